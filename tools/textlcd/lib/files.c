// SPDX-License-Identifier: GPL-2.0
/* Replaces files so that a full disk or a power cut leaves either the old text or the new. */

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "files.h"
#include "system.h"
#include "undo.h"

#define TEXT_MAX	(256 * 1024)
#define BACKUP		".before-textlcd"
#define DRAFT		".textlcd-new"

/* A file to write. It gets the owner and mode of @like. @old is NULL if it does not exist yet. */
struct replacement {
	char path[PATH_MAX];
	const char *like, *old, *text;
	bool is_backup;
};

static char *load_text(const char *path)
{
	char *text = resize(NULL, TEXT_MAX + 1);
	ssize_t length = read_bytes(path, text, TEXT_MAX);

	if (length < 0 && length != -ENOENT)
		die("cannot read %s: %s; check that file", path, strerror(-length));
	if (length == TEXT_MAX)
		die("%s is too big to be what its name says; check that file", path);

	length = length < 0 ? 0 : length;
	text[length] = '\0';
	if (strlen(text) != (size_t)length)
		die("%s is not plain text, and may be UTF-16; save it as UTF-8", path);

	return text;
}

struct file_change *changes_add(struct changes *changes, const char *path)
{
	struct file_change *file = &changes->files[changes->count];

	if (changes->count == MAX_FILES)
		die("%s is one included file too many; 'textlcd detect' gives the line to add",
		    path);

	/* A link stays a link. */
	if (!realpath(path, file->path))
		make_path(file->path, "%s", path);
	for (int i = 0; i < changes->count; i++)
		if (!strcmp(changes->files[i].path, file->path))
			return NULL;

	file->old = load_text(file->path);
	changes->count++;

	return file;
}

static bool has_changed(const struct file_change *file)
{
	return file->edit.summary && file->edit.summary[0];
}

/* The first backup is the user's own file, and stays. A power cut can leave an empty one. */
static bool needs_backup(const struct file_change *file)
{
	char path[PATH_MAX];
	struct stat backup;

	return *file->old &&
	       (stat(make_path(path, "%s" BACKUP, file->path), &backup) || !backup.st_size);
}

bool changes_any(const struct changes *changes)
{
	for (int i = 0; i < changes->count; i++)
		if (has_changed(&changes->files[i]))
			return true;

	return false;
}

void changes_show(const struct changes *changes)
{
	for (const struct file_change *file = changes->files;
	     file < changes->files + changes->count; file++) {
		if (!has_changed(file))
			continue;

		printf("\nIn %s:\n%s", file->path, file->edit.summary);
		if (needs_backup(file))
			printf("The old file is kept as %s" BACKUP ".\n", file->path);
	}
}

static char *folder_of(const char *path, char folder[PATH_MAX])
{
	return dirname(make_path(folder, "%s", path));
}

/* These return 0 or an errno. */
static int sync_path(const char *path)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	int err = fd < 0 || (fsync(fd) && errno != EINVAL) ? errno : 0;

	close(fd);

	return err;
}

static int sync_folder_of(const char *path)
{
	char folder[PATH_MAX];

	return sync_path(folder_of(path, folder));
}

static int fill_draft(int fd, const struct replacement *file, const char *text)
{
	struct stat like = { .st_mode = 0644 };

	/* FAT has no owners or modes, and may refuse them. */
	stat(file->like, &like);
	if (fchown(fd, like.st_uid, like.st_gid) && errno != EPERM)
		return errno;
	if (fchmod(fd, like.st_mode & 07777) && errno != EPERM)
		return errno;

	for (ssize_t written; *text; text += written) {
		written = write(fd, text, strlen(text));
		if (written < 0)
			return errno;
	}

	return 0;
}

static int write_draft(const struct replacement *file, const char *text)
{
	char draft[PATH_MAX];
	int fd, err;

	unlink(make_path(draft, "%s" DRAFT, file->path));
	fd = open(draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
	if (fd < 0)
		return errno;

	/* On FAT, this writes a grown folder and the cluster table before what points to them. */
	err = fill_draft(fd, file, text) ?: sync_folder_of(draft);
	if (!err && fsync(fd))
		err = errno;

	return close(fd) && !err ? errno : err;
}

/*
 * On FAT, a file's size and first cluster are in its entry in the folder, and only an fsync() of
 * the file writes them. Until then the entry points at the old text, which is held open so that
 * its clusters are not freed. The folder goes first, so that two entries never share the new text.
 */
static int put_in_place(const char *path)
{
	int old = open(path, O_RDONLY | O_CLOEXEC), err;
	char draft[PATH_MAX];

	if (old < 0 && errno != ENOENT)
		return errno;

	err = rename(make_path(draft, "%s" DRAFT, path), path) ? errno : sync_folder_of(path);
	err = err ?: sync_path(path);
	close(old);

	/* This writes that the old clusters are free. */
	return err ?: sync_path(path);
}

/* Goes by what is there now, since a failure may have come before the rename or after it. */
static void put_back(void *context)
{
	const struct replacement *file = context;
	char draft[PATH_MAX], *now;
	static bool backups_needed;
	int err = 0;

	unlink(make_path(draft, "%s" DRAFT, file->path));
	if (backups_needed && file->is_backup)
		return;

	now = load_text(file->path);
	if (!strcmp(now, file->text) && file->old)
		err = write_draft(file, file->old) ?: put_in_place(file->path);
	else if (!strcmp(now, file->text) && unlink(file->path))
		err = errno;
	free(now);

	unlink(draft);
	sync_folder_of(file->path);
	backups_needed |= err;
	if (err)
		fail("%s has been changed after all, and cannot be put back: %s; %s", file->path,
		     strerror(err), "check that disk, and keep any file that ends in " BACKUP);
}

static void remove_folder(void *folder)
{
	rmdir(folder);
}

static int make_folder_of(const char *path)
{
	char buffer[PATH_MAX], *folder = folder_of(path, buffer);

	if (exists("%s", folder))
		return 0;
	if (mkdir(folder, 0755))
		return errno;

	undo_add(remove_folder, folder, strlen(folder) + 1);

	return chmod(folder, 0755) ? errno : sync_folder_of(folder);
}

static void require_written(const char *path, int err)
{
	const char *cure = "check that disk";

	if (err == ENOSPC || err == EDQUOT)
		cure = "that partition is full: make room, and try again";
	else if (err == EROFS)
		cure = "mount it writable ('sudo mount -o remount,rw'), and try again";
	if (err)
		die("cannot write %s (%s), so nothing was changed; %s", path, strerror(err), cure);
}

static void prepare(struct replacement *new, const struct file_change *file, const char *suffix)
{
	make_path(new->path, "%s%s", file->path, suffix);
	new->like = file->path;
	new->is_backup = *suffix;
	new->text = *suffix ? file->old : file->edit.text;
	new->old = !*suffix && exists("%s", file->path) ? file->old : NULL;

	require_written(file->path, make_folder_of(file->path));
	undo_add(put_back, new, sizeof(*new));
	require_written(file->path, write_draft(new, new->text));
}

void changes_commit(const struct changes *changes)
{
	static struct replacement all[2 * MAX_FILES];
	int count = 0;

	/* Whatever needs room is written before any file is replaced. */
	for (const struct file_change *file = changes->files;
	     file < changes->files + changes->count; file++) {
		char *now;

		if (!has_changed(file))
			continue;

		now = load_text(file->path);
		if (strcmp(now, file->old))
			die("%s has been edited meanwhile, so nothing was changed; start again",
			    file->path);
		free(now);

		if (needs_backup(file))
			prepare(&all[count++], file, BACKUP);
		prepare(&all[count++], file, "");
	}

	for (int i = 0; i < count; i++)
		require_written(all[i].like, put_in_place(all[i].path));
}
