# SPDX-License-Identifier: GPL-2.0
# Targets that the top Makefile includes.

MODULES_ORDER := $(MODULES_DIR)/modules.order
DEB_SOURCE := $(BUILD)/deb/textlcd
DEB_NEEDS := build-essential debhelper device-tree-compiler
DEB_OPTIONS := --build=binary --no-sign --no-check-builddeps \
	$(if $(CROSS_COMPILE),--host-type=$(patsubst %-,%,$(notdir $(CROSS_COMPILE))))

.PHONY: modules_install install uninstall deb board-table

# kbuild installs what modules.order lists, so the simulator is left off that list meanwhile.
modules_install: $(if $(wildcard $(MODULES_ORDER)),$(filter modules,$(MAKECMDGOALS)),modules)
	@mv $(MODULES_ORDER) $(MODULES_ORDER).all && \
	trap 'mv -f $(MODULES_ORDER).all $(MODULES_ORDER)' EXIT && trap 'exit 1' HUP INT TERM && \
	grep drivers/auxdisplay/textlcd/ $(MODULES_ORDER).all >$(MODULES_ORDER) && \
	$(MAKE) -C $(KDIR) M=$(abspath $(MODULES_DIR)) modules_install

install uninstall: export KDIR := $(KDIR)
install uninstall:
	@packaging/install $@

# dpkg-buildpackage writes in its source tree and beside it, so it gets a copy.
deb:
	@dpkg-checkbuilddeps || { echo "make deb needs: sudo apt install $(DEB_NEEDS)"; exit 1; } >&2
	rm -rf $(BUILD)/deb $(BUILD)/*textlcd*.deb
	mkdir -p $(DEB_SOURCE)
	cp -R Makefile Kbuild Documentation debian drivers dts packaging tools $(DEB_SOURCE)
	cd $(DEB_SOURCE) && env -u MAKEFLAGS -u BUILD -u DESTDIR dpkg-buildpackage $(DEB_OPTIONS)
	mv $(BUILD)/deb/*.deb $(BUILD)

# The table is committed, because textlcd-dkms is built without running a compiler.
board-table:
	@$(MAKE) -s -C tests/setup BUILD=$(abspath $(BUILD)) $(abspath $(BUILD))/setup/board-table
	$(BUILD)/setup/board-table >packaging/lib/i2c-boards
