# SPDX-License-Identifier: GPL-2.0
"""A display's device and its files in sysfs. All I/O is here."""

from __future__ import annotations

import errno
import fcntl
import os
import signal
import stat

_CURES = {
    errno.ENOENT: "no display; run 'sudo textlcd setup', or give device=",
    errno.EACCES: "no permission; run 'sudo usermod -aG video $USER' and "
                  "log in again",
}


class Display:
    _fd = -1
    _sysfs: str | None = None

    def __init__(self, device: str | os.PathLike[str] | None) -> None:
        self.path = os.fspath(device or os.environ.get("LCD") or "/dev/lcd")
        if "/" not in self.path and not os.path.exists(self.path):
            self.path = f"/dev/{self.path}"
        info = os.fstat(self._open())
        # The number finds the folder, whatever the device is called.
        self._sysfs = (f"/sys/dev/char/{os.major(info.st_rdev)}:"
                       f"{os.minor(info.st_rdev)}"
                       if stat.S_ISCHR(info.st_mode) else None)

    def _open(self) -> int:
        if self._fd < 0:
            try:
                self._fd = os.open(self.path,
                                   os.O_WRONLY | os.O_APPEND | os.O_NOCTTY)
            except OSError as error:
                error.strerror = _CURES.get(error.errno or 0, error.strerror)
                raise
        return self._fd

    def close(self) -> None:
        fd, self._fd = self._fd, -1
        if fd < 0:
            return
        try:
            # No more text will follow, so a clear that is held back shows now.
            if self._sysfs:
                os.fsync(fd)
        except OSError as error:
            if error.errno != errno.EINVAL:
                raise
        finally:
            os.close(fd)

    def __del__(self) -> None:
        # Each write has reported its own error, and Python may be ending.
        try:
            self.close()
        except Exception:
            pass

    def write(self, data: bytes) -> None:
        fd = self._open()
        while data:
            data = data[os.write(fd, data):]
        # Closing waits for the glass. Unlike fsync(), it lets the driver hold
        # a clear back, so that the text which follows does not blink.
        os.close(os.dup(fd))

    def geometry(self) -> tuple[int, int, bool] | None:
        """Return the columns, the rows, and whether one row is split."""
        text = self.get("geometry")
        if not text:
            return None
        size, _, split = text.partition("-")
        cols, rows = size.split("x")
        return int(cols), int(rows), bool(split)

    def size_by_reading(self) -> tuple[int, int]:
        """Return the columns and rows, where there is no sysfs."""
        rows = []
        if self._sysfs:
            with open(self.path, "rb", buffering=0) as device:
                rows = device.read(4096).decode(errors="replace").split("\n")
        if not 2 <= len(rows) <= 5:
            raise ValueError(f"{self.path} does not tell its size; "
                             "give cols= and rows=")
        return len(rows[0]), len(rows) - 1

    def _file(self, name: str) -> str:
        if not self._sysfs:
            raise FileNotFoundError(errno.ENOENT, f"no file '{name}' in /sys "
                                    "belongs to this device", self.path)
        return f"{self._sysfs}/{name}"

    def get(self, name: str) -> str | None:
        try:
            with open(self._file(name), "rb") as file:
                return file.read().decode().strip()
        except OSError:
            return None

    def can_set(self, name: str) -> bool:
        return bool(self._sysfs) and os.access(self._file(name), os.W_OK)

    def set(self, name: str, text: str) -> None:
        fd = os.open(self._file(name), os.O_WRONLY)
        try:
            os.write(fd, text.encode(errors="replace"))
        finally:
            os.close(fd)

    def alert(self, message: str, ms: int | None) -> None:
        """The driver reads alert_ms at once, so it can then be put back."""
        # The textlcd command takes the same lock.
        with open(self._file("alert"), "rb") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            if ms is None:
                self.set("alert", message)
                return
            usual = self.get("alert_ms")
            mask = signal.pthread_sigmask(signal.SIG_BLOCK,
                                          signal.valid_signals())
            try:
                self.set("alert_ms", str(ms))
                self.set("alert", message)
            finally:
                try:
                    self.set("alert_ms", str(usual))
                finally:
                    signal.pthread_sigmask(signal.SIG_SETMASK, mask)
