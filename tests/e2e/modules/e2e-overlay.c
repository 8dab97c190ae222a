// SPDX-License-Identifier: GPL-2.0
/*
 * Lets a test change the device tree without a reboot, as Raspberry Pi's
 * dtoverlay command does. In debugfs, e2e-overlay/apply takes the path of a
 * .dtbo, and a write to e2e-overlay/remove takes every overlay out again. A
 * write to e2e-overlay/pop takes out only the last.
 */

#include <linux/debugfs.h>
#include <linux/kernel_read_file.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/vmalloc.h>

#include "test-compat.h"

static struct dentry *directory;
static int overlay_ids[8];
static unsigned int overlay_count;

static ssize_t apply_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	void *blob = NULL;
	ssize_t size;
	char *path;
	int ret;

	if (overlay_count == ARRAY_SIZE(overlay_ids))
		return -ENOSPC;

	path = memdup_user_nul(buf, count);
	if (IS_ERR(path))
		return PTR_ERR(path);

	size = kernel_read_file_from_path(strim(path), 0, &blob, SZ_1M, NULL, READING_FIRMWARE);
	kfree(path);
	if (size < 0)
		return size;

	ret = of_overlay_fdt_apply(blob, size, &overlay_ids[overlay_count++], NULL);
	vfree(blob);

	return ret ?: count;
}

static ssize_t remove_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	int ret = 0;

	/* of_overlay_remove_all() leaves what it frees on its list. */
	while (overlay_count && !ret)
		ret = of_overlay_remove(&overlay_ids[--overlay_count]);

	return ret ?: count;
}

static ssize_t pop_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	if (!overlay_count)
		return -ENOENT;

	return of_overlay_remove(&overlay_ids[--overlay_count]) ?: count;
}

static const struct file_operations apply_fops = {
	.owner = THIS_MODULE,
	.write = apply_write,
};

static const struct file_operations remove_fops = {
	.owner = THIS_MODULE,
	.write = remove_write,
};

static const struct file_operations pop_fops = {
	.owner = THIS_MODULE,
	.write = pop_write,
};

static int __init e2e_overlay_init(void)
{
	directory = debugfs_create_dir("e2e-overlay", NULL);
	debugfs_create_file("apply", 0200, directory, NULL, &apply_fops);
	debugfs_create_file("remove", 0200, directory, NULL, &remove_fops);
	debugfs_create_file("pop", 0200, directory, NULL, &pop_fops);

	return 0;
}
module_init(e2e_overlay_init);

static void __exit e2e_overlay_exit(void)
{
	debugfs_remove(directory);
}
module_exit(e2e_overlay_exit);

MODULE_DESCRIPTION("Device tree overlays at run time, for the textlcd tests");
MODULE_LICENSE("GPL");
