# SPDX-License-Identifier: GPL-2.0
#
# The driver's pure parts under libFuzzer, ASan and UBSan.
#   make fuzz               a short pass, the same every time
#   make fuzz SECONDS=600   a search that carries on from the last one

BUILD ?= ../../build
DRIVER := ../../drivers/auxdisplay/textlcd
PURE := $(wildcard $(DRIVER)/text/*.c $(DRIVER)/chip/*.c)
SHIM := ../shim
OUT := $(BUILD)/fuzz
CORPUS := $(OUT)/corpus
FUZZ := $(OUT)/fuzz -dict=sequences.dict -max_len=512 -timeout=10 -artifact_prefix=$(OUT)/

.PHONY: fuzz
fuzz: $(OUT)/fuzz
ifdef SECONDS
	mkdir -p $(CORPUS)
	$(FUZZ) -max_total_time=$(SECONDS) $(CORPUS)
else
	$(FUZZ) -seed=1 -runs=50000 -len_control=0
endif

$(OUT)/fuzz: fuzz.c $(PURE) $(wildcard $(DRIVER)/*.h $(DRIVER)/*/*.h) $(SHIM)/shim.h
	mkdir -p $(OUT)
	clang -std=gnu11 -g -O2 -Wall -Werror -Wno-pointer-sign -fshort-wchar \
		-fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
		-fno-sanitize-coverage=trace-cmp -I$(SHIM) -I$(DRIVER) -o $@ $(filter %.c,$^)
