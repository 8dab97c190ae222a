// SPDX-License-Identifier: GPL-2.0
/*
 * fail-call N COMMAND...: runs COMMAND on arm64, and has the Nth of its system calls that change
 * something fail with EIO. It exits as COMMAND does, or with 99 if there was no Nth call.
 */

#include <elf.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ptrace.h>
#include <sys/syscall.h>
#include <sys/uio.h>
#include <sys/user.h>
#include <sys/wait.h>
#include <unistd.h>

/* Identifying a backpack takes a thousand transfers. The first few count, and then one in this. */
#define FIRST_TRANSFERS	8
#define TRANSFER_STEP	97

static bool changes_something(const struct user_regs_struct *regs)
{
	static int transfers;

	switch (regs->regs[8]) {
	case SYS_openat:
		return regs->regs[2] & (O_WRONLY | O_RDWR);
	case SYS_write:
		return regs->regs[0] > STDERR_FILENO;
	case SYS_ioctl:
		return regs->regs[1] == I2C_SMBUS &&
		       (++transfers <= FIRST_TRANSFERS || transfers % TRANSFER_STEP == 0);
	case SYS_clone:
	case SYS_clone3:
	case SYS_fchmod:
	case SYS_fchmodat:
	case SYS_fchown:
	case SYS_flock:
	case SYS_fsync:
	case SYS_mkdirat:
	case SYS_mknodat:
	case SYS_renameat:
	case SYS_renameat2:
	case SYS_symlinkat:
	case SYS_unlinkat:
		return true;
	default:
		return false;
	}
}

static void registers(int request, pid_t child, long set, void *values, size_t size)
{
	ptrace(request, child, set, &(struct iovec) { values, size });
}

/* Returns false when the child has ended. Its signals reach it. */
static bool next_stop(pid_t child, int *status)
{
	long signal = 0;

	do {
		ptrace(PTRACE_SYSCALL, child, 0, signal);
		if (waitpid(child, status, 0) < 0 || !WIFSTOPPED(*status))
			return false;
		signal = WSTOPSIG(*status);
	} while (!(signal & 0x80));

	return true;
}

int main(int argc, char **argv)
{
	int left = argc > 2 ? atoi(argv[1]) : 0, no_call = -1, status;
	struct user_regs_struct regs;
	pid_t child = fork();

	if (!child) {
		ptrace(PTRACE_TRACEME, 0, 0, 0);
		execvp(argv[2], argv + 2);
		_exit(127);
	}
	waitpid(child, &status, 0);
	ptrace(PTRACE_SETOPTIONS, child, 0, PTRACE_O_TRACESYSGOOD);

	/* Each call stops twice: on its way in, and on its way out. */
	while (next_stop(child, &status)) {
		registers(PTRACE_GETREGSET, child, NT_PRSTATUS, &regs, sizeof(regs));
		if (!changes_something(&regs) || --left) {
			if (next_stop(child, &status))
				continue;
			break;
		}

		printf("fail-call: system call %lld fails\n", regs.regs[8]);
		fflush(stdout);
		registers(PTRACE_SETREGSET, child, NT_ARM_SYSTEM_CALL, &no_call, sizeof(no_call));
		next_stop(child, &status);
		registers(PTRACE_GETREGSET, child, NT_PRSTATUS, &regs, sizeof(regs));
		regs.regs[0] = -EIO;
		registers(PTRACE_SETREGSET, child, NT_PRSTATUS, &regs, sizeof(regs));
		ptrace(PTRACE_DETACH, child, 0, 0);
		waitpid(child, &status, 0);

		return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
	}

	return 99;
}
