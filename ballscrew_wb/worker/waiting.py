"""Lets a front end show progress, and offer to cancel, while long work is done elsewhere."""

import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Future, wait
from contextlib import AbstractContextManager, contextmanager
from typing import TypeVar

#: Called many times a second with the latest detail. It may raise `Cancelled`.
Tick = Callable[[str], None]
#: Opened with a title for as long as the wait lasts.
Watcher = Callable[[str], AbstractContextManager[Tick]]

POLL_S = 0.03
T = TypeVar("T")


class Progress(str):
    """A detail that also knows how far the work has come, for a front end with a bar."""

    share = 0.0

    def at(self, share: float) -> "Progress":
        self.share = min(share, 1.0)
        return self


@contextmanager
def unwatched(title: str) -> Iterator[Tick]:
    yield lambda detail: None


def in_background(work: Callable[[], T], watcher: Watcher, title: str) -> T:
    """Run pure Python `work` in a thread while the front end stays alive. Cancelled, it runs out unheeded."""
    result: Future[T] = Future()

    def run() -> None:
        try:
            result.set_result(work())
        except Exception as error:  # noqa: BLE001  (it is raised again in the caller's thread)
            result.set_exception(error)

    threading.Thread(target=run, daemon=True).start()
    with watcher(title) as tick:
        while not wait([result], POLL_S).done:
            tick("")
    return result.result()
