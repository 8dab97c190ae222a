# SPDX-License-Identifier: GPL-2.0
#
# Setup's readers and editors on the host, under ASan and UBSan.
#   make fuzz               a short pass, the same every time
#   make fuzz SECONDS=600   a longer search

BUILD ?= ../../build
OUT := $(BUILD)/setup
TOOL := ../../tools/textlcd
PARTS := wish.c $(wildcard $(addprefix $(TOOL)/,lib/*.c boards/*.c boot/*.c i2c/*.c)) \
	$(TOOL)/display/display.c $(TOOL)/display/settings.c
HEADERS := wish.h $(wildcard $(TOOL)/*/*.h)
FLAGS := -std=gnu11 -g -O1 -Wall -Werror -D_GNU_SOURCE -I$(TOOL) -fno-sanitize-recover=all

.PHONY: fuzz
fuzz: $(OUT)/fuzz-config
	$< -dict=config.dict -max_len=400 -len_control=0 -timeout=10 -artifact_prefix=$(OUT)/ \
		$(if $(SECONDS),-max_total_time=$(SECONDS),-seed=1 -runs=40000)

$(OUT)/fuzz-config: fuzz-config.c $(PARTS) $(HEADERS)
	mkdir -p $(OUT)
	clang $(FLAGS) -fsanitize=fuzzer,address,undefined -o $@ $(filter %.c,$^)

$(OUT)/edit-text: edit-text.c $(PARTS) $(HEADERS)
	mkdir -p $(OUT)
	gcc $(FLAGS) -fsanitize=address,undefined -o $@ $(filter %.c,$^)

$(OUT)/board-table: board-table.c $(TOOL)/boards/boards.c $(HEADERS)
	mkdir -p $(OUT)
	gcc $(FLAGS) -o $@ $(filter %.c,$^)
