/* SPDX-License-Identifier: GPL-2.0 */
#ifndef BOOT_STORE_H
#define BOOT_STORE_H

#include "displays-file.h"
#include "firmware.h"

#define MAX_SAVED	64
#define PLACE_MAX	(BUS_ID_MAX + 16)

enum fate {
	FATE_KEEP,
	FATE_WRITE,
	FATE_REMOVE,
};

/**
 * struct saved - a display in one of the files
 * @entry: what the file says, or will say. A new one's line is -1.
 * @config: the one that it is in, or NULL for DISPLAYS_FILE
 * @bus_id: as DISPLAYS_FILE has it
 * @overridden: those of its parameters under filters that must give way
 * @fate: what store_plan() will do with it
 */
struct saved {
	struct config_display entry;
	struct config *config;
	char bus_id[BUS_ID_MAX];
	struct parameters overridden;
	enum fate fate;
};

/**
 * struct store - the displays that the machine will have after a boot
 * @changes: the files, and after store_plan() their new texts
 * @configs: those of the firmware
 * @config_count: 0 on a machine with no overlays
 * @file: DISPLAYS_FILE
 * @has_bad_line: that file has one, and the user has been told
 * @saved: the displays, in the order of the files
 * @count: of @saved
 */
struct store {
	struct changes changes;
	struct config configs[MAX_CONFIGS];
	int config_count;
	struct file_change *file;
	bool has_bad_line;
	struct saved saved[MAX_SAVED];
	int count;
};

/* Keeps other commands from changing the displays until this one ends. Waits for them, or exits. */
void store_lock(void);
/* These add the displays of the first @count of its configs, and of DISPLAYS_FILE; or exit. */
void store_add_configs(struct store *store, int count);
void store_read_file(struct store *store);

/*
 * place.c. Two displays in one place cannot both work. A place is the kernel's name for the device,
 * such as 1-0027, spi0.0 or auxdisplay; while its bus is off, it is some other text.
 */
const char *place_of(const struct choice *choice, int bus, char place[PLACE_MAX]);
const char *saved_place(const struct saved *saved, char place[PLACE_MAX]);
/* The I2C bus that a display is saved for, or NO_BUS if that is not there */
int saved_bus(const struct saved *saved);

/* Returns the next display at @place after @previous, or NULL. */
struct saved *store_next_at(struct store *store, const char *place, struct saved *previous);
/* Changes a line where it stands. @stated are parameters that the user has just given, or NULL. */
void saved_amend(struct saved *saved, const struct choice *choice, const struct parameters *stated);
/* These leave one line for @choice, which counts on every machine. @bus is for a display on I2C. */
void store_put_in_config(struct store *store, const struct choice *choice, int bus,
			 const struct parameters *stated);
void store_put_in_file(struct store *store, const struct choice *choice, int bus);
void store_forget(struct store *store, const char *place);
/* Works out the files' new texts, and changes none. */
void store_plan(struct store *store);

#endif
