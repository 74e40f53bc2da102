"""How long work says where it has got to, and gives way to other viewers' quick work.

The core marks its steps. They do nothing unless the caller is `watching`.
"""

import sys
import threading
import time
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import NamedTuple, TypeVar

Item = TypeVar("Item")

# Seconds of a thread's own CPU time, which a busy server does not stretch.
_QUICK, _STINT = 0.5, 0.02
_PAUSE = 0.25  # seconds at most, so that long work still advances on a server that is never idle
# Between its steps, long work holds up another thread for this long whenever that one calls NumPy.
_USUAL_TURN, _SHORT_TURN = sys.getswitchinterval(), 0.001


class Progress(NamedTuple):
    doing: str
    share: float | None = None
    """From 0 to 1, where the end is known."""


@dataclass(eq=False)
class _Job:
    watcher: Callable[[Progress], None]
    gives_way_at: float = field(default_factory=lambda: time.thread_time() + _QUICK)
    outermost: Progress | None = None


_JOB: ContextVar[_Job | None] = ContextVar("job", default=None)
_QUICK_JOBS: set[_Job] = set()
_LONG_JOBS: set[_Job] = set()
_JOBS_CHANGED = threading.Condition()


@contextmanager
def watching(watcher: Callable[[Progress], None]) -> Iterator[None]:
    """Call `watcher` at each step of the work inside. It stops that work by raising."""
    if job := _JOB.get():
        outer, job.watcher = job.watcher, watcher
        try:
            yield
        finally:
            job.watcher = outer
        return
    job = _Job(watcher)
    token = _JOB.set(job)
    _QUICK_JOBS.add(job)
    try:
        yield
    finally:
        _JOB.reset(token)
        _no_longer_quick(job, goes_on=False)


def report(doing: str, share: float | None = None) -> None:
    """This may pause or raise, so hold no lock and leave nothing shared half done."""
    if job := _JOB.get():
        job.watcher(job.outermost or Progress(doing, share))
        if time.thread_time() > job.gives_way_at:
            _give_way(job)


@contextmanager
def step(doing: str, share: float | None = None) -> Iterator[None]:
    """Report, and keep to these words through whatever is reported inside."""
    report(doing, share)
    if (job := _JOB.get()) is None or job.outermost:
        yield
        return
    job.outermost = Progress(doing, share)
    try:
        yield
    finally:
        job.outermost = None


def counted(items: Collection[Item], doing: str) -> Iterator[Item]:
    """The items, each reported as "Reading row 3 of 20"."""
    for done, item in enumerate(items):
        report(f"{doing} {done + 1} of {len(items)}", done / len(items))
        yield item


def expect_long_work() -> None:
    """From here on, no other work gives way to the caller's."""
    if job := _JOB.get():
        _no_longer_quick(job, goes_on=True)


def _no_longer_quick(job: _Job, *, goes_on: bool) -> None:
    with _JOBS_CHANGED:
        _QUICK_JOBS.discard(job)
        (_LONG_JOBS.add if goes_on else _LONG_JOBS.discard)(job)
        sys.setswitchinterval(_SHORT_TURN if _LONG_JOBS else _USUAL_TURN)
        _JOBS_CHANGED.notify_all()


def _give_way(job: _Job) -> None:
    """Python runs one thread at a time, so any long job would slow every edit several times."""
    expect_long_work()
    with _JOBS_CHANGED:
        _JOBS_CHANGED.wait_for(lambda: not _QUICK_JOBS, _PAUSE * len(_LONG_JOBS))
    job.gives_way_at = time.thread_time() + _STINT
