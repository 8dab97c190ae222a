# SPDX-License-Identifier: GPL-2.0
# "make tools" runs this from the top of the checkout.

ifeq ($(origin CC),default)
CC := $(if $(CROSS_COMPILE),$(CROSS_COMPILE)gcc,cc)
endif
CFLAGS ?= -O2 -g

OBJECTS_DIR := $(BUILD)/tools
SOURCES := $(sort $(shell find tools/textlcd -name '*.c'))
OBJECTS := $(SOURCES:tools/textlcd/%.c=$(OBJECTS_DIR)/%.o)
COMPILE := $(CC) -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -D_TIME_BITS=64 \
	$(CPPFLAGS) $(CFLAGS)

# Another compiler, flag or list of files makes everything again.
RECIPE := $(strip $(COMPILE) $(LDFLAGS) $(SOURCES))
ifneq ($(RECIPE),$(file <$(OBJECTS_DIR)/recipe))
$(shell mkdir -p $(OBJECTS_DIR))
$(file >$(OBJECTS_DIR)/recipe,$(RECIPE))
endif

.DELETE_ON_ERROR:

$(BUILD)/textlcd: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(OBJECTS)

$(OBJECTS_DIR)/%.o: tools/textlcd/%.c $(OBJECTS_DIR)/recipe
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c -o $@ $<

-include $(OBJECTS:.o=.d)
