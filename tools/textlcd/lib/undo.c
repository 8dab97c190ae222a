// SPDX-License-Identifier: GPL-2.0
/* The one way back from a change that cannot be finished. */

#include <stdlib.h>
#include <string.h>
#include <sys/select.h>
#include <unistd.h>

#include "undo.h"

#define MAX_STEPS	256

static struct step {
	void (*run)(void *context);
	void *context;
} steps[MAX_STEPS];
static int count, spared = -1;

void undo_add(void (*step)(void *context), const void *context, size_t size)
{
	void *copy = count < MAX_STEPS ? malloc(size + 1) : NULL;

	/* With no room to remember the step, the only safe way is back. */
	if (!copy) {
		step((void *)context);
		undo_all();
		abort();
	}
	if (size)
		memcpy(copy, context, size);
	steps[count++] = (struct step) { step, copy };
}

void undo_back_to(int mark)
{
	/* The kernel takes an I2C bus away only when its last file has been closed. */
	for (int fd = STDERR_FILENO + 1; count > mark && fd < FD_SETSIZE; fd++)
		if (fd != spared)
			close(fd);

	/* A step is off the list when it runs. So if it calls die(), that goes on with the rest. */
	while (count > mark) {
		struct step step = steps[--count];

		step.run(step.context);
		free(step.context);
	}
}

void undo_all(void)
{
	undo_back_to(0);
}

int undo_mark(void)
{
	return count;
}

void undo_spare(int fd)
{
	spared = fd;
}

void undo_forget(void)
{
	while (count)
		free(steps[--count].context);
}
