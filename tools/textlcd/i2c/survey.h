/* SPDX-License-Identifier: GPL-2.0 */
#ifndef I2C_SURVEY_H
#define I2C_SURVEY_H

/* The bus on a Raspberry Pi's header. It exits if there is none. */
int default_bus(void);

/* These return the exit status. Only the second sends data to a chip. */
int list_addresses(int bus);
int identify_address(int bus, int address);

#endif
