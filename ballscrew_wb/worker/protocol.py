"""What goes over the worker's pipes: one JSON object on each line.

A request has a "job" and its "timeout_s". An answer has the job's result, or an "error" for the user.
The job "expect" has no answer. It lists the requests that may come next, in place of any earlier list.
"""

from dataclasses import fields
from typing import Any, cast

from ballscrew_wb.catalog.part import Record
from ballscrew_wb.records import from_json, to_json
from ballscrew_wb.sizing.layout.piece import Piece

Json = dict[str, Any]


def pack_record(record: Record) -> Json:
    """Without the fields that are not compared. They do not decide the solid, so a saved one stays valid."""
    packed = {item.name: to_json(getattr(record, item.name)) for item in fields(cast(Any, record)) if item.compare}
    return {"type": type(record).__name__, "fields": packed}


def unpack_record(data: Json) -> Record:
    kind = next(kind for kind in _kinds(Record) if kind.__name__ == data["type"])
    return from_json(kind, data["fields"])


def _kinds(base: type[Record]) -> list[type[Record]]:
    return [kind for child in base.__subclasses__() for kind in (child, *_kinds(child))]


def build_request(record: Record, thread: str) -> Json:
    """The request for one part. Parts without a thread do not depend on how threads are drawn."""
    return {"job": "build", "record": pack_record(record), "thread": thread if record.threaded else "plain"}


def pack_piece(piece: Piece) -> Json:
    place = {item.name: getattr(piece, item.name) for item in fields(piece) if item.compare}
    return {**place, "record": pack_record(piece.record)}


def unpack_piece(data: Json) -> Piece:
    return Piece(**{**data, "record": unpack_record(data["record"])})
