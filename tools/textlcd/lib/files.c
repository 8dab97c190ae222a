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

#define TEXT_MAX	(256 * 1024)
#define BACKUP		".before-textlcd"
#define NEW_DRAFT	".textlcd-new"
#define BACKUP_DRAFT	".textlcd-old"

char *load_text(const char *path)
{
	char *text = calloc(1, TEXT_MAX + 1);
	ssize_t length = text ? read_bytes(path, text, TEXT_MAX) : -ENOMEM;

	if (length == -ENOENT)
		return text;
	if (length < 0)
		die("cannot read %s: %s; check that file", path, strerror(-length));
	if (length == TEXT_MAX)
		die("%s is too big to be what its name says; check that file", path);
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

/* Starts from NULL, and ends with it. */
static bool next_changed(const struct changes *changes, const struct file_change **file)
{
	for (int i = *file ? *file - changes->files + 1 : 0; i < changes->count; i++) {
		*file = &changes->files[i];
		if ((*file)->edit.summary[0])
			return true;
	}
	*file = NULL;

	return false;
}

bool changes_show(const struct changes *changes)
{
	const struct file_change *file = NULL;

	while (next_changed(changes, &file))
		printf("\nIn %s:\n%s", file->path, file->edit.summary);

	return next_changed(changes, &file);
}

static char *folder_of(const struct file_change *file, char folder[PATH_MAX])
{
	return dirname(make_path(folder, "%s", file->path));
}

/* Returns 0 or an errno. */
static int sync_path(const char *path)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	int err = fd < 0 || (fsync(fd) && errno != EINVAL) ? errno : 0;

	close(fd);

	return err;
}

static int write_draft(const struct file_change *file, const char *suffix, const char *text)
{
	struct stat like = { .st_mode = 0644 };
	char path[PATH_MAX];
	ssize_t written = 0;
	int fd, err;

	unlink(make_path(path, "%s%s", file->path, suffix));
	fd = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
	if (fd < 0)
		return errno;

	/* A folder that has just grown must reach the disk before the table that points to it. */
	sync_path(folder_of(file, path));

	/* FAT has no owners or modes, and may refuse them. */
	stat(file->path, &like);
	if (fchown(fd, like.st_uid, like.st_gid) && errno != EPERM)
		written = -1;
	fchmod(fd, like.st_mode & 07777);

	while (written >= 0 && *(text += written))
		written = write(fd, text, strlen(text));
	err = written < 0 || fsync(fd) ? errno : 0;

	return close(fd) && !err ? errno : err;
}

static int write_drafts(const struct file_change *file)
{
	char path[PATH_MAX];
	struct stat backup;
	int err = 0;

	/* The first backup is the user's own file, and stays. A power cut can leave an empty one. */
	if (!exists("%s", file->path) && !mkdir(folder_of(file, path), 0755))
		chmod(path, 0755);
	else if (*file->old && (stat(make_path(path, "%s" BACKUP, file->path), &backup) ||
				!backup.st_size))
		err = write_draft(file, BACKUP_DRAFT, file->old);

	return err ?: write_draft(file, NEW_DRAFT, file->edit.text);
}

static noreturn void give_up(const struct changes *changes, const char *path, int err,
			     const char *outcome)
{
	const struct file_change *file = NULL;
	const char *cure = "check that disk";
	char draft[PATH_MAX];

	while (next_changed(changes, &file)) {
		unlink(make_path(draft, "%s" NEW_DRAFT, file->path));
		unlink(make_path(draft, "%s" BACKUP_DRAFT, file->path));
	}

	if (err == ENOSPC || err == EDQUOT)
		cure = "that partition is full: make room, and try again";
	else if (err == EROFS)
		cure = "mount it writable ('sudo mount -o remount,rw'), and try again";
	die("cannot write %s (%s), so %s; %s", path, strerror(err), outcome, cure);
}

/*
 * On FAT, a file's size and first cluster are in its entry in the folder, and only an fsync() of
 * the file writes them. Until then the entry points at the old text, which is held open so that
 * its clusters are not freed. The folder goes first, so that two entries never share the new text.
 */
static int replace(const struct file_change *file, const char *draft, const char *path)
{
	int old = open(path, O_RDONLY | O_CLOEXEC), err;
	char folder[PATH_MAX];

	err = rename(draft, path) ? errno : sync_path(folder_of(file, folder));
	err = err ?: sync_path(path);
	close(old);

	/* This writes that the old clusters are free. */
	return err ?: sync_path(path);
}

static int put_in_place(const struct file_change *file)
{
	char draft[PATH_MAX], path[PATH_MAX];
	int err;

	if (exists("%s", make_path(draft, "%s" BACKUP_DRAFT, file->path))) {
		err = replace(file, draft, make_path(path, "%s" BACKUP, file->path));
		if (err)
			return err;
		printf("The old file is kept as %s.\n", path);
	}

	return replace(file, make_path(draft, "%s" NEW_DRAFT, file->path), file->path);
}

void changes_commit(const struct changes *changes)
{
	const char *outcome = "nothing was changed";
	const struct file_change *file = NULL;
	int err;

	while (next_changed(changes, &file)) {
		char *now = load_text(file->path);

		if (strcmp(now, file->old))
			die("%s has been edited meanwhile, so %s; start again", file->path,
			    outcome);
		free(now);
	}

	/* Whatever needs room is written before any file is replaced. */
	while (next_changed(changes, &file)) {
		err = write_drafts(file);
		if (err)
			give_up(changes, file->path, err, outcome);
	}

	while (next_changed(changes, &file)) {
		err = put_in_place(file);
		if (err)
			give_up(changes, file->path, err, outcome);
		outcome = "only the files before it were changed";
	}
}
