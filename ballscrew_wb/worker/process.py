"""One child process whose lines can be awaited without blocking a front end."""

import os
import signal
import subprocess
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Sequence
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import IO

from ballscrew_wb.text import tr
from ballscrew_wb.worker.interpreters import Interpreter
from ballscrew_wb.worker.waiting import POLL_S

#: Keeps Windows from opening a console for a child process.
_NO_CONSOLE: int = getattr(subprocess, "CREATE_NO_WINDOW", 0)
_LOG_LINE = 4096


class Child:
    def __init__(self, interpreter: Interpreter, arguments: Sequence[str], **variables: str) -> None:
        """Start Python with `arguments`. Raises `OSError` if it cannot run."""
        self._process = subprocess.Popen(
            [interpreter.python, *arguments],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            env={**interpreter.environment(), **variables},
            encoding="utf-8",
            errors="replace",
            creationflags=_NO_CONSOLE,
            start_new_session=True,  # so that it can be ended together with its own children
        )
        self.pid = self._process.pid
        self._ended = False
        self._lines: SimpleQueue[str] = SimpleQueue()
        self._requests: SimpleQueue[str] = SimpleQueue()
        self._log: deque[str] = deque(maxlen=20)
        _in_background(_feed, self._process.stdin, self._requests)
        _in_background(_drain, self._process.stdout, self._lines.put, -1)
        self._logger = _in_background(_drain, self._process.stderr, self._log.append, _LOG_LINE)

    @property
    def running(self) -> bool:
        if self._process.poll() is not None:
            self.stop()  # at once: later, its number may belong to another process
        return not self._ended

    def send(self, line: str) -> None:
        """Never waits. If the process has ended, the next `read` says so."""
        self._requests.put(line + "\n")

    def read(self, deadline: float, tick: Callable[[], None]) -> str:
        """The next line, or "" once the output has ended. Raises `TimeoutError` after `deadline`."""
        while time.monotonic() < deadline:
            try:
                return self._lines.get(timeout=POLL_S)
            except Empty:
                if self._process.poll() is not None:
                    self.stop()  # a child of its own may be keeping the output open
                tick()
        raise TimeoutError

    def stop(self, grace_s: float = 0.0) -> int:
        """End the process and all that it started, and return its exit status."""
        if not self._ended:
            self._ended = True
            with suppress(subprocess.TimeoutExpired):
                self._process.wait(grace_s)
            with suppress(OSError):
                self._end_family()
            self._process.kill()
            self._requests.put("")
        return self._process.wait()

    def last_words(self) -> str:
        """Why the stopped process ended: a signal, the last line that it logged, or its exit status."""
        self._logger.join(1)
        if (status := self._process.returncode) < 0:
            return tr("ended by signal {number}", number=-status)
        said = [line.strip() for line in list(self._log) if line.strip()]
        return said[-1][:300] if said else tr("exit status {status}", status=status)

    def _end_family(self) -> None:
        if sys.platform != "win32":
            os.killpg(self.pid, signal.SIGKILL)
        elif self._process.poll() is None:
            taskkill = os.path.join(os.environ.get("SYSTEMROOT", "C:/Windows"), "System32", "taskkill.exe")
            subprocess.run(
                [taskkill, "/F", "/T", "/PID", str(self.pid)], capture_output=True, creationflags=_NO_CONSOLE
            )


def _in_background(work: Callable[..., None], *arguments: object) -> threading.Thread:
    thread = threading.Thread(target=work, args=arguments, daemon=True)
    thread.start()
    return thread


def _feed(stream: IO[str], lines: SimpleQueue[str]) -> None:
    with suppress(OSError), stream:
        while line := lines.get():
            stream.write(line)
            stream.flush()


def _drain(stream: IO[str], keep: Callable[[str], None], longest: int) -> None:
    with stream:
        while line := stream.readline(longest):
            keep(line)
    keep("")
