# SPDX-License-Identifier: GPL-2.0
"""`make lint`: each linter must have nothing to say."""

import hashlib
import os
import re
import subprocess
import unittest
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import layers
from harness import kernels, needs, products
from harness.host import BUILD, CACHE, JOBS, ROOT, run

SPDX = r"SPDX-License-Identifier: \(?GPL-2"
# Their formats have no comments.
WITHOUT_SPDX = ("COPYING", "*.png", "ABI/testing/*", "debian/changelog",
                "debian/source/format", "py.typed")


def setUpModule():
    needs.install(*needs.GROUPS["lint"], *needs.GROUPS["docs"])


def head(path):
    with open(ROOT / path, errors="replace") as file:
        return file.read(400)


def sources(*patterns, start=None):
    """Return the files that match a pattern, or begin as `start` says."""
    listed = run("git", "ls-files", "-co", "--exclude-standard", cwd=ROOT)
    return [name for name in listed.splitlines() if (ROOT / name).is_file() and
            (any(map((ROOT / name).match, patterns)) or
             start and re.match(start, head(name)))]


def python_sources():
    return sources("*.py", start=r"#!.*python")


def complaints(*command):
    done = subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, errors="replace")
    return done.stdout or (f"{command[0]} failed" if done.returncode else "")


class Lint(unittest.TestCase):
    def assert_silent(self, output):
        if output:
            self.fail(f"\n{output}")

    def test_checkpatch(self):
        """It is slow, so the cache remembers each file that has passed."""
        script = kernels.source() / "scripts/checkpatch.pl"
        checkpatch = (script, "--strict", "--no-tree", "--quiet", "--terse",
                      "--no-summary", "--show-types", "--file")
        judge = repr(checkpatch).encode() + script.read_bytes()
        passed = CACHE / "checkpatch-passed"
        passed.mkdir(exist_ok=True)

        def check(name):
            key = judge + f"{name}\0".encode() + (ROOT / name).read_bytes()
            mark = passed / hashlib.sha256(key).hexdigest()
            # Given a bare "Kconfig", it takes each source line for that name.
            said = ("" if mark.exists() else
                    complaints(*checkpatch, ROOT / name))
            if not said:
                mark.touch()
            return said

        files = sources("*.[ch]", "*.dts", "*.dtsi", "Kconfig")
        self.assertIn("tools/textlcd/main.c", files)
        with ThreadPoolExecutor(JOBS) as pool:
            self.assert_silent("".join(pool.map(check, files)))

    def test_sparse(self):
        """C=2 checks files that are compiled already, as CI's are with W=1."""
        target = kernels.get("test")
        if os.environ.get("W") != "1":
            target = replace(target, name="sparse")
        warnings = products.make_modules(target, "W=1")
        self.assert_silent(warnings + run(
            "make", "-s", f"-j{JOBS}", "-C", target.kdir, *target.options,
            f"M={products.modules_dir(target)}", "TEXTLCD_TESTS=y", "C=2",
            "W=1", "modules"))

    def test_includes(self):
        self.assert_silent(layers.forbidden_includes())

    def test_circles(self):
        self.assert_silent(layers.circle_of_calls())

    def test_shellcheck(self):
        scripts = sources("*.sh", start=r"#!.*\b(ba)?sh\b")
        self.assert_silent(complaints("shellcheck", "-x", "-fgcc", *scripts))

    def test_flake8(self):
        self.assert_silent(complaints("flake8", *python_sources()))

    def test_mypy(self):
        typed = [name for name in python_sources()
                 if not name.startswith("tests/host/")]
        self.assert_silent(complaints(
            "env", "MYPYPATH=tools:tools/python:tests:tests/bench", "mypy",
            "--strict", "--no-error-summary", "--explicit-package-bases",
            "--scripts-are-modules", f"--cache-dir={BUILD}/mypy", *typed))

    def test_man_pages(self):
        pages = sources("*.1")
        self.assertTrue(pages)
        self.assert_silent("".join(
            complaints("groff", "-man", "-t", "-Kutf8", "-Tutf8", "-ww", "-z",
                       page) for page in pages))

    def test_sphinx(self):
        self.assert_silent(complaints("sphinx-build", "-q", "-W", "-E",
                                      "--keep-going", "Documentation",
                                      BUILD / "html"))

    def test_spdx(self):
        files = set(sources("*")) - set(sources(*WITHOUT_SPDX))
        self.assert_silent("\n".join(
            name for name in sorted(files)
            if not re.search(SPDX, head(name))))
