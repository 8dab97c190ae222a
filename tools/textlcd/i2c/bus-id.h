/* SPDX-License-Identifier: GPL-2.0 */
#ifndef I2C_BUS_ID_H
#define I2C_BUS_ID_H

#define BUS_ID_MAX	512

/* From the adapter's name, and the path of its parent below /sys/devices */
void make_bus_id(char id[BUS_ID_MAX], const char *parent, const char *name);

#endif
