# SPDX-License-Identifier: GPL-2.0
"""Run jobs, one to a CPU and the longest first, and count their tests.

Kernels are built in the same pool, and a job waits only for its own kernel.
"""

import json
import math
import multiprocessing
import os
import time
import traceback
from collections.abc import Callable, Sequence
from concurrent.futures import (FIRST_COMPLETED, Future, ProcessPoolExecutor,
                                wait)
from dataclasses import dataclass, field
from typing import NamedTuple

from .host import CACHE, JOBS, Error, locked, say

_TIMES = CACHE / "job-seconds.json"


@dataclass
class Tally:
    passed: int = 0
    failures: list[tuple[str, str]] = field(default_factory=list)

    def add(self, other: "Tally") -> None:
        self.passed += other.passed
        self.failures += other.failures

    def __str__(self) -> str:
        return f"{self.passed} passed, {len(self.failures)} failed"

    def finish(self) -> int:
        """Print the total as the last line, and return the exit status."""
        for name, _ in self.failures:
            print(f"FAILED {name}")
        print(self, flush=True)
        return int(bool(self.failures) or not self.passed)


class Job(NamedTuple):
    name: str
    kernel: str
    run: Callable[[], Tally]

    def on_kernel(self, name: str) -> str:
        return name if self.kernel == "test" else f"{name} [{self.kernel}]"

    @property
    def title(self) -> str:
        return self.on_kernel(self.name)


class Build(NamedTuple):
    """It precedes a kernel's jobs, and returns those that only it can list."""

    kernel: str
    run: Callable[[], Sequence[Job]]

    @property
    def title(self) -> str:
        return f"the build [{self.kernel}]"


class _Outcome(NamedTuple):
    tally: Tally
    more: Sequence[Job]
    seconds: float
    cpu_seconds: float


# Workers inherit these by fork(), so only a job that a build returns must be
# picklable.
_inherited: list[Job | Build] = []


def _cpu_seconds() -> float:
    """Return the CPU time of this process and of its finished children."""
    return sum(os.times()[:4])


def _work(which: int | Job | Build) -> _Outcome:
    task = _inherited[which] if isinstance(which, int) else which
    os.environ["KERNEL"] = task.kernel
    start, cpu_start = time.monotonic(), _cpu_seconds()
    tally = Tally()
    more: Sequence[Job] = ()
    try:
        if isinstance(task, Build):
            more = task.run()
        else:
            tally = task.run()
            tally.failures = [(task.on_kernel(name), why)
                              for name, why in tally.failures]
    except (Error, AssertionError) as error:
        tally = Tally(0, [(task.title, str(error))])
    except Exception:
        tally = Tally(0, [(task.title, traceback.format_exc())])
    return _Outcome(tally, more, time.monotonic() - start,
                    _cpu_seconds() - cpu_start)


def _known_times() -> dict[str, float]:
    try:
        return dict(json.loads(_TIMES.read_text()))
    except (OSError, ValueError):
        return {}


def longest_first(jobs: Sequence[Job], times: dict[str, float]) -> list[Job]:
    """Jobs that have never run may be long: they go first, as given."""
    return sorted(jobs, key=lambda job: -times.get(job.title, math.inf))


class _Queue:
    """What has not started: the builds in their order, and then the jobs."""

    def __init__(self, jobs: Sequence[Job], builds: Sequence[Build]) -> None:
        self.times = _known_times()
        self.jobs = longest_first(jobs, self.times)
        self.builds = list(builds)
        self.unbuilt = {build.kernel for build in builds}

    def __len__(self) -> int:
        return len(self.builds) + len(self.jobs)

    def take(self) -> Job | Build | None:
        if self.builds:
            return self.builds.pop(0)
        for index, job in enumerate(self.jobs):
            if job.kernel not in self.unbuilt:
                return self.jobs.pop(index)
        return None

    def built(self, kernel: str, outcome: _Outcome) -> None:
        self.unbuilt.remove(kernel)
        if outcome.tally.failures:
            # Each of its jobs would only try the build again.
            self.jobs = [job for job in self.jobs if job.kernel != kernel]
        self.jobs = longest_first([*outcome.more, *self.jobs], self.times)


def _report(task: Job | Build, outcome: _Outcome, progress: str) -> None:
    tally = outcome.tally
    verdict = "FAIL" if tally.failures else "ok"
    count = ("" if isinstance(task, Build) else
             f"{tally.passed + len(tally.failures)} tests, ")
    print(f"[{progress}] {verdict:4} {task.title} ({count}"
          f"{outcome.seconds:.0f} s, CPU {outcome.cpu_seconds:.0f} s)",
          flush=True)
    for name, why in tally.failures:
        print(f"--- {name}\n{why}", flush=True)


def _remember(title: str, cpu_seconds: float) -> None:
    with locked(_TIMES):
        times = _known_times() | {title: round(cpu_seconds, 1)}
        _TIMES.write_text(json.dumps(times, indent=0))


def run(jobs: Sequence[Job], builds: Sequence[Build] = ()) -> Tally:
    _inherited[:] = [*builds, *jobs]
    places = {id(task): index for index, task in enumerate(_inherited)}
    queue, total, finished = _Queue(jobs, builds), Tally(), 0
    running: dict[Future[_Outcome], Job | Build] = {}
    say(f"Running {len(queue)} jobs, {JOBS} at a time")
    fork = multiprocessing.get_context("fork")
    with ProcessPoolExecutor(JOBS, fork) as pool:
        while queue or running:
            while len(running) < JOBS and (task := queue.take()):
                running[pool.submit(_work, places.get(id(task), task))] = task
            done = wait(running, return_when=FIRST_COMPLETED).done.pop()
            task, outcome = running.pop(done), done.result()
            if isinstance(task, Build):
                queue.built(task.kernel, outcome)
            finished += 1
            _report(task, outcome,
                    f"{finished:2}/{finished + len(running) + len(queue)}")
            total.add(outcome.tally)
            _remember(task.title, outcome.cpu_seconds)
    return total
