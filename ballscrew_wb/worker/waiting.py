"""Lets a front end show progress, and offer to cancel, while another process works."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager

#: Called many times a second with the latest detail. It may raise `Cancelled`.
Tick = Callable[[str], None]
#: Opened with a title for as long as the wait lasts.
Watcher = Callable[[str], AbstractContextManager[Tick]]

POLL_S = 0.03


@contextmanager
def unwatched(title: str) -> Iterator[Tick]:
    yield lambda detail: None
