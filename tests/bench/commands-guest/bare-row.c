// SPDX-License-Identifier: GPL-2.0
/* The least that a program can do to write its argument to a row */

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	return argc != 2 ||
	       write(open("/sys/class/misc/lcd/row1", O_WRONLY), argv[1], strlen(argv[1])) < 0;
}
