"""What the worker can be asked to do. Only the worker's process imports this."""

from pathlib import Path

from ballscrew_wb.geometry import exchange
from ballscrew_wb.geometry.parts import part_bodies, part_shape
from ballscrew_wb.geometry.step import write_step
from ballscrew_wb.worker.protocol import Json, unpack_piece, unpack_record
from ballscrew_wb.worker.trial import build_trial_part


def version() -> str:
    return exchange.CADQUERY_VERSION


def run(request: Json) -> Json:
    return {"build": _build, "step": _step, "trial": _trial}[request["job"]](request)


def _build(request: Json) -> Json:
    record, thread = unpack_record(request["record"]), request["thread"]
    colours = [body.colour for body in part_bodies(record, thread)]
    return {"brep": exchange.brep_text(part_shape(record, thread)), "colours": colours}


def _trial(request: Json) -> Json:
    build_trial_part()
    return {}


def _step(request: Json) -> Json:
    paths = write_step(
        [unpack_piece(piece) for piece in request["pieces"]],
        Path(request["path"]),
        request["name"],
        thread=request["thread"],
        split=request["split"],
        frame=exchange.frame_location(*request["frame"]),
    )
    return {"paths": [str(path) for path in paths]}
