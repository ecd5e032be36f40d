"""The worker process. It ends when its input closes, so it cannot outlive FreeCAD."""

import faulthandler
import json
import os
import sys
import threading
from queue import SimpleQueue
from typing import Any

from ballscrew_wb.errors import BallScrewError
from ballscrew_wb.worker.unused_imports import stand_in_if_lean

_GRACE_S = 5
Json = dict[str, Any]  # not that of `protocol`, whose imports fail in a broken install


def serve() -> None:
    # Answers get a pipe of their own; whatever a library prints goes to the log.
    answers = os.fdopen(os.dup(1), "w", encoding="ascii")
    os.dup2(2, 1)

    def answer(data: dict[str, object]) -> None:
        answers.write("\n" + json.dumps(data) + "\n")  # the line break ends any noise from start-up
        answers.flush()

    try:
        stand_in_if_lean()
        from ballscrew_wb.worker.jobs import run, version
    except Exception as error:  # noqa: BLE001  (a broken install fails in many ways)
        answer({"worker": False, "error": f"{type(error).__name__}: {error}"})
        return
    requests: SimpleQueue[str] = SimpleQueue()
    threading.Thread(target=_listen, args=(requests,), daemon=True).start()
    answer({"worker": True, "cadquery": version()})

    def result(request: Json, timeout_s: float) -> Json:
        # Stuck inside OCCT, no Python thread would notice that FreeCAD is gone. This timer needs none.
        faulthandler.dump_traceback_later(timeout_s + _GRACE_S, exit=True)
        try:
            return run(request)
        except BallScrewError as error:
            return {"error": str(error)}
        finally:
            faulthandler.cancel_dump_traceback_later()

    expected: dict[str, Json | None] = {}  # by request, its result once there was time for it
    while True:
        request = json.loads(requests.get())
        timeout_s = request.pop("timeout_s")
        if request["job"] == "expect":
            expected = {key: expected.get(key) for key in map(json.dumps, request["requests"])}
        else:
            answer({"worker": True, **(expected.pop(json.dumps(request), None) or result(request, timeout_s))})
        for key in expected:
            if not expected[key] and requests.empty():
                expected[key] = result(json.loads(key), timeout_s)


def _listen(requests: SimpleQueue[str]) -> None:
    for line in sys.stdin:
        requests.put(line)
    os._exit(0)
