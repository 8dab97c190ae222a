# SPDX-License-Identifier: GPL-2.0
"""`make demo` and `make test` set themselves up on another apt system.

A 32-bit Debian root poses as Raspberry Pi OS. Like that, it runs on a 64-bit
kernel, and its apt offers no Debian kernel, arm64 compiler or arm64 QEMU.
"""

import platform
import tempfile
import unittest
from pathlib import Path

from harness import debian, kernels, needs, toolchain
from harness.host import CACHE, ROOT, locked, run, staged

ARCH = {"x86_64": "i386", "aarch64": "armhf"}[platform.machine()]
POSE = {
    "etc/os-release": "ID=raspbian\nID_LIKE=debian\nVERSION_CODENAME=other\n",
    "etc/apt/preferences": (
        "Package: linux-image-* linux-headers-* linux-kbuild-* linux-source-* "
        "busybox* qemu-* *-aarch64-linux-gnu *-arm64-cross\n"
        "Pin: version *\nPin-Priority: -1\n"),
    "etc/sudoers.d/pi": "Defaults !fqdn\npi ALL=NOPASSWD: ALL\n",
}
# Linked in from our cache, since they take long. The root fetches the rest.
SHARED = "linux-headers-arm64", "linux-image-*_arm64", "*+portable_a??64"
HELLO = 'int puts(const char *); int main(void) { return !puts("built"); }'


def pristine_root():
    root = CACHE / f"other-system-{debian.TRIXIE}-{ARCH}"
    with locked(root):
        if not root.exists():
            needs.install("arch-test", *needs.GROUPS["roots"])
            with staged(root) as partial:
                # One source is not enough for the harness to find Debian by.
                run("mmdebstrap", "--mode=root", "--variant=apt",
                    f"--arch={ARCH}", "--dpkgopt=force-unsafe-io",
                    "--include=gcc,libc6-dev,make,passwd,python3,sudo",
                    debian.TRIXIE, partial, debian.sources()[0])
                run("chroot", partial, "useradd", "-m", "pi")
    return root


class PosingRoot(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        # Not in /tmp, where sudo and hard links to the cache may not work.
        cls.root = Path(cls.enterClassContext(
            tempfile.TemporaryDirectory(dir=CACHE)))
        run("cp", "-aT", "--reflink=auto", pristine_root(), cls.root)
        for name, text in POSE.items():
            (cls.root / name).write_text(text)
        # A booted system mounts this. The pool of jobs keeps its locks there.
        (cls.root / "dev/shm").chmod(0o1777)
        cls.share_cache()

        checkout = cls.root / "home/pi/textlcd"
        checkout.mkdir()
        names = run("git", "ls-files", "-co", "--exclude-standard", cwd=ROOT)
        run("cp", "--parents", "-t", checkout, *(
            name for name in names.splitlines() if (ROOT / name).is_file()),
            cwd=ROOT)
        run("chroot", cls.root, "chown", "-R", "pi", "/home/pi")
        cls.demo = cls.as_user("make demo")

    @classmethod
    def share_cache(cls):
        """At the same path, which the cached files have written in them."""
        kernels.get("stock")
        toolchain.debian_commands()
        packages = CACHE / "packages" / debian.TRIXIE
        inside = cls.root / packages.relative_to("/")
        inside.mkdir(parents=True)
        run("cp", "-al", "-t", inside,
            *(path for pattern in SHARED for path in packages.glob(pattern)))
        for folder in CACHE.parents:
            (cls.root / folder.relative_to("/")).chmod(0o755)
        run("chroot", cls.root, "chown", "pi", CACHE, packages.parent,
            packages)

    @classmethod
    def as_user(cls, command):
        return run("unshare", "--pid", "--kill-child", "--mount-proc",
                   f"--root={cls.root}", "/usr/bin/env", "-i", "/sbin/runuser",
                   "-u", "pi", "--", "/usr/bin/env", "-C", "/home/pi/textlcd",
                   "PATH=/usr/bin", f"XDG_CACHE_HOME={CACHE.parent}",
                   "sh", "-c", command)

    def test_the_demo_shows_its_text(self):
        self.assertIn("│ Hello, world!    │", self.demo)
        self.assertIn("No timing violations", self.demo)

    def test_it_set_itself_up(self):
        self.assertRegex(self.demo, "sudo apt-get: .*device-tree-compiler")
        self.assertRegex(self.demo, "sudo apt-get: .*mmdebstrap")
        self.assertIn("Fetching busybox-static (arm64) from Debian", self.demo)

    def test_make_test_runs_guests(self):
        output = self.as_user(
            "tools/run install test && "
            "make test KERNEL=stock TESTS=test_harness.Guest")
        self.assertRegex(output, r"\n[1-9]\d* passed, 0 failed\n")

    def test_programs_for_the_guest_build(self):
        (self.root / "tmp/hello.c").write_text(HELLO)
        output = self.as_user(
            "tools/run guest --kernel stock --program /tmp/hello.c hello")
        self.assertEqual(output, "built\n")
