# SPDX-License-Identifier: GPL-2.0
"""Left to itself, `make demo` boots Debian's kernel and builds none."""

import test_demo


class StockKernel(test_demo.Demo):
    def test_parallel(self):
        done = test_demo.demo("RUN=uname -v | grep -o Debian >/dev/lcd",
                              kernel="")
        self.assert_shows(done, 16, "Debian", "")

    def test_spi(self):
        done = test_demo.demo("MODULE=amc0802br-spi", kernel="")
        self.assert_shows(done, 8, "Hello!", "SPI ✓")
