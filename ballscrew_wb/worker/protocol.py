"""What goes over the worker's pipes: one JSON object on each line.

A request has a "job" and its "timeout_s". An answer has the job's result, or an "error" for the user.
"""

from typing import Any, get_args

from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.records import from_json, to_json
from ballscrew_wb.sizing.layout import Piece, Record, Shaft

Json = dict[str, Any]

_RECORDS = {kind.__name__: kind for kind in get_args(Record)}


def pack_record(record: Record) -> Json:
    return {"type": type(record).__name__, "fields": to_json(record)}


def unpack_record(data: Json) -> Record:
    return from_json(_RECORDS[data["type"]], data["fields"])


def build_request(record: Record, thread: str) -> Json:
    """The request for one part. Parts without a thread do not depend on how threads are drawn."""
    threaded = isinstance(record, Shaft | Nut)
    return {"job": "build", "record": pack_record(record), "thread": thread if threaded else "plain"}


def pack_piece(piece: Piece) -> Json:
    return {**to_json(piece), "record": pack_record(piece.record)}


def unpack_piece(data: Json) -> Piece:
    return Piece(**{**data, "record": unpack_record(data["record"])})
