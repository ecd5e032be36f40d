"""The worker process. It ends when its input closes, so it cannot outlive FreeCAD."""

import faulthandler
import json
import os
import sys
import threading
from queue import SimpleQueue

from ballscrew_wb.errors import BallScrewError

_GRACE_S = 5


def serve() -> None:
    # Answers get a pipe of their own; whatever a library prints goes to the log.
    answers = os.fdopen(os.dup(1), "w", encoding="ascii")
    os.dup2(2, 1)

    def answer(data: dict[str, object]) -> None:
        answers.write("\n" + json.dumps(data) + "\n")  # the line break ends any noise from start-up
        answers.flush()

    try:
        from ballscrew_wb.worker.jobs import run, version
    except Exception as error:  # noqa: BLE001  (a broken install fails in many ways)
        answer({"worker": False, "error": f"{type(error).__name__}: {error}"})
        return
    requests: SimpleQueue[str] = SimpleQueue()
    threading.Thread(target=_listen, args=(requests,), daemon=True).start()
    answer({"worker": True, "cadquery": version()})
    while True:
        request = json.loads(requests.get())
        # Stuck inside OCCT, no Python thread would notice that FreeCAD is gone. This timer needs none.
        faulthandler.dump_traceback_later(request["timeout_s"] + _GRACE_S, exit=True)
        try:
            answer({"worker": True, **run(request)})
        except BallScrewError as error:
            answer({"worker": True, "error": str(error)})
        faulthandler.cancel_dump_traceback_later()


def _listen(requests: SimpleQueue[str]) -> None:
    for line in sys.stdin:
        requests.put(line)
    os._exit(0)
