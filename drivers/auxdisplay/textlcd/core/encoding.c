// SPDX-License-Identifier: GPL-2.0
/* Turns the name of an encoding into a table for the parser. */

#include <linux/errno.h>
#include <linux/nls.h>
#include <linux/string.h>
#include <linux/string_helpers.h>

#include "../display.h"

/* A valid second byte in every multi-byte code page, used to detect and refuse those. */
#define SECOND_BYTE	0xa1

static int copy_code_page(struct textlcd_encoding *encoding, const struct nls_table *nls)
{
	for (int i = 0; i < ARRAY_SIZE(encoding->upper_half); i++) {
		const u8 bytes[] = { 0x80 + i, SECOND_BYTE };
		wchar_t ch;
		int length = nls->char2uni(bytes, sizeof(bytes), &ch);

		if (length > 1)
			return -EINVAL;
		if (length == 1)
			encoding->upper_half[i] = ch;
	}

	return 0;
}

/* The table is copied, so that the code page's kernel module can be unloaded. */
static int load_code_page(struct textlcd_encoding *encoding)
{
	const char *name = encoding->name;
	struct nls_table *nls;
	int err;

	/* load_nls() hands the name to modprobe, which would expand a pattern. */
	if (!IS_REACHABLE(CONFIG_NLS) || !*name ||
	    name[strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-")])
		return -EINVAL;

	nls = load_nls(name);
	if (!nls)
		return -EINVAL;

	encoding->kind = TEXTLCD_ENCODING_CODE_PAGE;
	err = copy_code_page(encoding, nls);
	unload_nls(nls);

	return err;
}

/* @name may be in either case. */
int textlcd_encoding_load(struct textlcd_encoding *encoding, const char *name)
{
	if (!strcasecmp(name, "utf-8"))
		name = "utf8";

	memset(encoding, 0, sizeof(*encoding));
	if (strscpy(encoding->name, name, sizeof(encoding->name)) < 0)
		return -EINVAL;
	string_lower(encoding->name, encoding->name);

	if (!strcmp(encoding->name, "utf8"))
		encoding->kind = TEXTLCD_ENCODING_UTF8;
	else if (!strcmp(encoding->name, "raw"))
		encoding->kind = TEXTLCD_ENCODING_RAW;
	else
		return load_code_page(encoding);

	return 0;
}
