# SPDX-License-Identifier: GPL-2.0
"""Boot Debian 13's arm64 kernel, with its udev, and its systemd if wanted.

The guest's root is a folder of the host, so a test can read and change its
files between boots.
"""

import shutil
import tempfile
from collections import namedtuple
from pathlib import Path

import overlay
from debian_root import FIRMWARE, add_kernel_modules, bootstrap, cached
from harness import guest, host, kernels, needs, products

PACKAGES = ("acl,coreutils,dash,diffutils,findutils,grep,hostname,i2c-tools,"
            "kmod,mount,python3,sed,systemd,udev,util-linux")
# Where an installation puts what a running system uses.
INSTALLED = ("boot", "etc/systemd/system/*.wants/textlcd*", "usr/bin/textlcd*",
             "usr/lib/modprobe.d", "usr/lib/modules",
             "usr/lib/python3/dist-packages/textlcd",
             "usr/lib/systemd/system/textlcd*",
             "usr/lib/udev/rules.d/*textlcd*", "usr/share/textlcd")
# A node as Raspberry Pi's own hd44780-lcd overlay makes it.
STOCK_OVERLAY = host.ROOT / "tests/e2e/in-tree.dts"

GROUPS = ("adm audio cdrom dialout disk i2c input kmem kvm lp render sgx "
          "systemd-journal tape tty utmp")
# Each costs seconds under emulation, and none has to do with a display.
MASKED = ("getty.target", "ldconfig.service", "systemd-firstboot.service",
          "systemd-hwdb-update.service", "systemd-logind.service",
          "systemd-journal-catalog-update.service", "systemd-sysusers.service",
          "systemd-journal-flush.service", "systemd-random-seed.service",
          "systemd-sysctl.service", "systemd-update-done.service",
          "systemd-tmpfiles-setup.service", "modprobe@.service",
          "systemd-tmpfiles-setup-dev.service", "systemd-remount-fs.service",
          "systemd-tmpfiles-setup-dev-early.service", "timers.target",
          "systemd-udev-load-credentials.service", "dev-hugepages.mount",
          "dev-mqueue.mount", "sys-kernel-tracing.mount", "run-lock.mount",
          "systemd-user-sessions.service", "tmp.mount")
FILES = {
    "etc/passwd": "root:x:0:0::/root:/bin/sh\npi:x:1000:1000::/:/bin/sh\n"
                  "visitor:x:1001:1001::/:/bin/sh\n"
                  "nobody:x:65534:65534::/:/bin/sh\n",
    "etc/group": "root:x:0:\nvideo:x:44:pi\npi:x:1000:\nvisitor:x:1001:\n"
                 "nogroup:x:65534:\n" + "".join(
                     f"{name}:x:{number}:\n"
                     for number, name in enumerate(GROUPS.split(), 100)),
    "etc/hostname": "debian\n",
    "etc/machine-id": "1" * 32 + "\n",
    "etc/os-release": "ID=debian\n",
    "etc/systemd/system/test.service": """
[Unit]
Requires=multi-user.target
After=multi-user.target
[Service]
ExecStartPre=udevadm settle
ExecStart=/test
StandardOutput=tty
""",
    # The hundreds of other devices would take a minute.
    "etc/systemd/system/systemd-udev-trigger.service.d/few.conf": """
[Service]
ExecStart=
ExecStart=udevadm trigger -c add -s platform -s spi -s i2c -s misc -s gpio
""",
}

SCRIPT = """#!/bin/sh
export PATH=/usr/sbin:/usr/bin
SIM=/sys/kernel/debug/textlcd-sim
panel() {{ echo "add $*" > $SIM/control; }}
step() {{ name=$1; shift; "$@" > /out/$name 2>&1; echo $? > /out/$name.rc; }}
as() {{ setpriv --reuid=$1 --regid=$1 --init-groups sh -c "$2"; }}
start_udev() {{
    /lib/systemd/systemd-udevd --daemon
    udevadm trigger --action=add -s platform -s spi -s i2c
    udevadm settle
}}
(
{script}
) </dev/null
sync
echo o > /proc/sysrq-trigger
while :; do :; done
"""

Step = namedtuple("Step", "status output")


def _extract_user_space(folder):
    bootstrap(folder, "--variant=extract", "--arch=arm64",
              f"--include={PACKAGES}",
              '--setup-hook=for d in bin lib sbin; do '
              'mkdir -p "$1/usr/$d"; ln -s usr/$d "$1/$d"; done')
    for unused in ("dev", "usr/share", "usr/lib/aarch64-linux-gnu/gconv",
                   "usr/lib/systemd/system-generators", "usr/lib/udev/hwdb.d",
                   "var"):
        shutil.rmtree(folder / unused)


class Machine:
    """Debian's programs and two users: pi, who is in video, and visitor."""

    def __init__(self, enter_context):
        self.path = Path(enter_context(tempfile.TemporaryDirectory()))
        host.run("cp", "-aT", cached("debian-guest-arm64", PACKAGES,
                                     _extract_user_space), self.path)
        for name in "dev", "proc", "root", "run", "sys", "tmp", "var/tmp":
            (self.path / name).mkdir(parents=True, exist_ok=True)
        (self.path / "tmp").chmod(0o1777)
        for name, text in FILES.items():
            self.write(name, text)
        for unit in MASKED:
            (self.path / "etc/systemd/system" / unit).symlink_to("/dev/null")

    def write(self, name, text, mode=0o644):
        file = self.path / name
        file.parent.mkdir(parents=True, exist_ok=True)
        file.unlink(missing_ok=True)
        file.write_text(text)
        file.chmod(mode)

    def _tree(self, overlays, dtb):
        shutil.copy(products.device_tree([]), dtb)
        for line in overlays:
            if isinstance(line, Path) or line.startswith("/dts-v1/"):
                dtbo, parameters = products.compile_dts(line), []
            else:
                name, *parameters = line.split(",")
                dtbo = self.path / FIRMWARE / "overlays" / f"{name}.dtbo"
            overlay.apply(dtb, dtbo, parameters, dtb)
        return dtb

    def boot(self, script, overlays=(), panels=(), systemd=False):
        """Run a script; return the status and output of each of its steps.

        An overlay is a line of config.txt, which names a file on the firmware
        partition, or a source: its path, or its text. The panels are wired
        before anything starts. Without systemd, nothing runs but the script.
        """
        out = self.path / "out"
        shutil.rmtree(out, ignore_errors=True)
        out.mkdir()
        self.write("test", SCRIPT.format(script=script), 0o755)
        first = ("/lib/systemd/systemd systemd.unit=test.service "
                 "systemd.show_status=no" if systemd else "/test")
        with tempfile.TemporaryDirectory() as folder:
            result = guest.run(
                "".join(f"{panel}\n" for panel in panels),
                kernel=kernels.get("stock"), icount=False, check=False,
                dtb=self._tree(overlays, Path(folder, "tree.dtb")),
                files={"/init": Path(__file__).with_name("debian-init.sh")},
                modules=("virtio_mmio", "9pnet_virtio", "9p"), timeout=900,
                # At fixed addresses, QEMU translates each program only once.
                append=f"norandmaps first={first}",
                qemu=("-device", "virtio-9p-device,fsdev=root,mount_tag=root",
                      "-fsdev", f"local,id=root,path={self.path},"
                      "security_model=passthrough"))
        self.console = result.output + result.log
        return {status.stem: Step(int(status.read_text()),
                                  (out / status.stem).read_text())
                for status in out.glob("*.rc")}


def copy_of(root, enter_context):
    """Return a machine with what was installed in a Debian root."""
    machine = Machine(enter_context)
    host.run("cp", "-a", "--parents",
             *(path.relative_to(root.path) for pattern in INSTALLED
               for path in root.path.glob(pattern)),
             machine.path, cwd=root.path)
    return machine


def installed(enter_context):
    """Return a Pi with all of textlcd, and modules that other tests built."""
    needs.install(*needs.GROUPS["roots"])
    machine, kernel = Machine(enter_context), kernels.get("stock")
    add_kernel_modules(machine.path)
    updates = machine.path / "usr/lib/modules" / kernel.release / "updates"
    updates.mkdir()
    for module in products.modules(kernel).values():
        if "drivers" in module.relative_to(products.modules_dir(kernel)).parts:
            shutil.copy(module, updates)
    host.run("/sbin/depmod", "-b", machine.path, kernel.release)
    machine.write(f"{FIRMWARE}/config.txt", "dtparam=audio=off\n")
    machine.write(f"{FIRMWARE}/overlays/hd44780-lcd.dtbo", "")
    for part in (["driver-files"], ["command-files", products.command()],
                 ["python-files"]):
        host.run("env", f"DESTDIR={machine.path}", "packaging/install", *part,
                 cwd=host.ROOT)
    host.run(host.ROOT / "packaging/firmware-overlays", "add", machine.path)
    return machine


def rows(step):
    """Return the rows in a step that read a panel's `text`."""
    return [row.rstrip() for row in step.output.splitlines()]
