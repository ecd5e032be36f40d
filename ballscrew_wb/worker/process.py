"""One child process whose lines can be awaited without blocking a front end."""

import subprocess
import threading
import time
from collections import deque
from collections.abc import Callable, Sequence
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import IO

from ballscrew_wb.worker.interpreters import NO_CONSOLE, Interpreter
from ballscrew_wb.worker.waiting import POLL_S


class Child:
    def __init__(self, interpreter: Interpreter, arguments: Sequence[str], **variables: str) -> None:
        """Start Python with `arguments`. Raises `OSError` if it cannot run."""
        self._process = subprocess.Popen(
            # -P: a module in the working folder, which may be anyone's, must not be imported.
            [interpreter.python, "-P", *arguments],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            env={**interpreter.environment(), **variables},
            encoding="utf-8",
            errors="replace",
            creationflags=NO_CONSOLE,
        )
        self.pid = self._process.pid
        self._lines: SimpleQueue[str] = SimpleQueue()
        self._log: deque[str] = deque(maxlen=20)
        self._readers = [
            threading.Thread(target=_drain, args=stream, daemon=True)
            for stream in ((self._process.stdout, self._lines.put), (self._process.stderr, self._log.append))
        ]
        for reader in self._readers:
            reader.start()

    @property
    def running(self) -> bool:
        return self._process.poll() is None

    def send(self, line: str) -> None:
        """If the process has ended, the next `read` says so."""
        assert self._process.stdin
        with suppress(OSError):
            self._process.stdin.write(line + "\n")
            self._process.stdin.flush()

    def read(self, deadline: float, tick: Callable[[], None]) -> str:
        """The next line, or "" once the output has ended. Raises `TimeoutError` after `deadline`."""
        while time.monotonic() < deadline:
            try:
                return self._lines.get(timeout=POLL_S)
            except Empty:
                tick()
        raise TimeoutError

    def stop(self, grace_s: float = 0.0) -> int:
        """End the process and return its exit status."""
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(grace_s)
        self._process.kill()
        assert self._process.stdin
        with suppress(OSError):
            self._process.stdin.close()
        return self._process.wait()

    def last_words(self) -> str:
        """The last line that the stopped process logged, or else its exit status."""
        self._readers[1].join(1)
        said = [line.strip() for line in list(self._log) if line.strip()]
        return said[-1][:300] if said else f"exit status {self._process.returncode}"


def _drain(stream: IO[str], keep: Callable[[str], None]) -> None:
    with stream:
        for line in stream:
            keep(line)
    keep("")
