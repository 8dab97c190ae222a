/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXT_LINES_H
#define TEXT_LINES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* With its NUL. The rest of a longer line is dropped. */
#define LINE_SIZE	1024

enum reader_encoding {
	READER_BYTES,
	READER_UTF16_LE,
	READER_UTF16_BE,
};

enum reader_state {
	READER_TEXT,
	READER_ESCAPE,
	READER_ESCAPE_MORE,
	READER_CSI,
	READER_CSI_MORE,
	READER_CHARLCD,
	READER_CHARLCD_MORE,
	READER_STRING,
};

/*
 * Cuts a stream into lines that have no controls and no escape sequences. UTF-16 becomes UTF-8, and
 * other bytes stay as they are, for decode_line(). Set @take and @context, and zero the rest.
 */
struct reader {
	void (*take)(void *context, const char *line);
	void *context;

	enum reader_encoding encoding;
	/* The first byte of a UTF-16 unit, or of what may be its mark */
	bool holding;
	uint8_t held;
	uint16_t surrogate;

	enum reader_state state;
	/* How many CRs came last */
	unsigned int returns;
	size_t length;
	char line[LINE_SIZE];
};

void reader_feed(struct reader *reader, const char *bytes, size_t count);
void reader_finish(struct reader *reader);

#endif
