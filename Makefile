# SPDX-License-Identifier: GPL-2.0

KVER ?= $(shell uname -r)
# Yocto names the kernel in KERNEL_SRC, and wants no simulator.
KDIR ?= $(or $(KERNEL_SRC),/lib/modules/$(KVER)/build)
TEXTLCD_TESTS ?= $(if $(KERNEL_SRC),n,y)
BUILD ?= build
MODULES_DIR ?= $(BUILD)/modules
PYTHON ?= python3

OVERLAYS := $(patsubst dts/%.dts,$(BUILD)/overlays/%.dtbo,$(wildcard dts/*.dts))
# Dormant fragments and the "label" parameter trip these two checks.
DTC_FLAGS := -Wno-unit_address_vs_reg -Wno-label_is_string
MODULE_SOURCES := $(wildcard Kbuild drivers sim kunit tests/e2e/modules)
TOOL_ENV := PYTHONPATH=tools:tests PYTHONDONTWRITEBYTECODE=1 BUILD=$(BUILD)
TOOL := $(TOOL_ENV) $(PYTHON) tools/run

# make has a LINT of its own, which "?=" would keep.
ifeq ($(origin LINT),default)
LINT :=
endif

# The user's own text reaches the tools unexpanded, through the environment.
override RUN := $(value RUN)
override MODULE := $(value MODULE)
override TREE := $(value TREE)
export RUN MODULE TREE

.PHONY: modules overlays tools demo shell test release-check bench font-picture fuzz lint docs \
	graft clean help
.DELETE_ON_ERROR:

# Before 6.13 kbuild writes beside the sources, so it gets a tree of links.
modules:
	@test -f $(KDIR)/Makefile || { \
		echo "No kernel headers in $(KDIR): install them, or set KDIR." >&2; \
		exit 1; }
	@test "$$(readlink $(MODULES_DIR)/.kernel)" = $(realpath $(KDIR)) || \
		rm -rf $(addprefix $(MODULES_DIR)/,$(MODULE_SOURCES))
	@mkdir -p $(addprefix $(MODULES_DIR)/,$(dir $(MODULE_SOURCES)))
	@ln -sfn $(realpath $(KDIR)) $(MODULES_DIR)/.kernel
	@find $(MODULES_DIR) -xtype l -delete
	@$(foreach source,$(MODULE_SOURCES), \
		cp -Rsf $(CURDIR)/$(source) $(MODULES_DIR)/$(dir $(source)) &&) true
	$(MAKE) -C $(KDIR) M=$(abspath $(MODULES_DIR)) TEXTLCD_TESTS=$(TEXTLCD_TESTS) modules

overlays: $(OVERLAYS)

$(BUILD)/overlays/%.dtbo: dts/%.dts $(wildcard dts/*.dtsi)
	@mkdir -p $(@D)
	dtc $(DTC_FLAGS) -I dts -O dtb -o $@ $<

tools:
	@$(MAKE) --no-print-directory -f tools/textlcd/Makefile BUILD=$(BUILD)

demo shell:
	@$(TOOL) $@ --module="$$MODULE" --run="$$RUN"

test:
	@$(TOOL) test $(TESTS)

release-check:
	@$(TOOL) $@

bench:
	@$(TOOL_ENV) $(PYTHON) tests/bench/bench.py $(ARGS)

font-picture:
	@$(TOOL_ENV) $(PYTHON) -m draw.font_picture

fuzz:
	@$(TOOL) install fuzz
	@$(MAKE) -C tests/fuzz BUILD=$(abspath $(BUILD)) fuzz

lint:
	@$(TOOL) test $(if $(LINT),$(LINT:%=lint.Lint.test_%),lint slow_binding)

docs:
	@$(TOOL) install docs
	sphinx-build -q -W -b html Documentation $(BUILD)/html

graft:
	@$(TOOL) graft "$$TREE"

clean:
	rm -rf $(BUILD)

help:
	@echo 'make            the modules [KDIR= ARCH= CROSS_COMPILE=]'
	@echo 'make overlays   the device tree overlays'
	@echo 'make tools      the textlcd command [CC= CROSS_COMPILE= CFLAGS= LDFLAGS=]'
	@echo 'make modules_install  the driver alone, after make [KERNEL_SRC= INSTALL_MOD_PATH=]'
	@echo 'make install    driver, overlays, command, services, Python package [DESTDIR=]'
	@echo 'make uninstall  remove them again'
	@echo 'make deb        textlcd-dkms, textlcd-tools and python3-textlcd [CROSS_COMPILE=]'
	@echo 'make demo       a simulated panel in QEMU [MODULE= RUN=]'
	@echo 'make shell      a prompt beside that panel [MODULE=]'
	@echo 'make test       KUnit and end-to-end tests [TESTS= KERNEL= W=]'
	@echo 'make release-check  the slow tests that .ci/run leaves out, and the benchmark; as root'
	@echo 'make bench      the benchmark, beside the in-tree driver [ARGS=]'
	@echo 'make fuzz       the fuzzer [SECONDS=]'
	@echo 'make lint       the linters [LINT=]'
	@echo 'make docs       the manual, in $(BUILD)/html'
	@echo 'make board-table   write the table of boards for the doctor'
	@echo 'make font-picture  redraw the font for the manual'
	@echo 'make graft      copy the driver into a kernel tree: TREE='
	@echo 'make clean      remove $(BUILD)'

include packaging/install.mk
