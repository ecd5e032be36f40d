"""The solids of any one part, in its own coordinates."""

from functools import lru_cache

import cadquery as cq

from ballscrew_wb.catalog.bushings import Bushing
from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.catalog.supports import Support
from ballscrew_wb.errors import BuildError, InputError, nearest_hint
from ballscrew_wb.geometry.bushing import bushing_bodies
from ballscrew_wb.geometry.cover import cover_bodies
from ballscrew_wb.geometry.nut import nut_bodies
from ballscrew_wb.geometry.screw import screw_bodies
from ballscrew_wb.geometry.stock import Body
from ballscrew_wb.geometry.support import support_bodies
from ballscrew_wb.sizing.layout import THREADS, OpenCover, Record, Shaft
from ballscrew_wb.text import tr


def part_bodies(record: Record, thread: str = "plain") -> tuple[Body, ...]:
    """Raises `BuildError` if the record's dimensions make no part."""
    if thread not in THREADS:
        raise InputError(tr('thread is "{value}"; {hint}', value=thread, hint=nearest_hint(thread, THREADS)))
    return _bodies(record, thread if isinstance(record, Shaft | Nut) else "plain")


@lru_cache(maxsize=8)
def _bodies(record: Record, thread: str) -> tuple[Body, ...]:
    try:
        return tuple(_build(record, thread))
    except (InputError, BuildError):
        raise
    except Exception as error:  # OCCT's errors have no base of their own
        raise BuildError(
            tr(
                "{part} cannot be modelled ({cause}); check its dimensions",
                part=record.part,
                cause=repr(error),
            )
        ) from error


def part_shape(record: Record, thread: str = "plain") -> cq.Shape:
    """A solid, or a compound of the solids in the order of `part_bodies`."""
    solids = [body.solid for body in part_bodies(record, thread)]
    return solids[0] if len(solids) == 1 else cq.Compound.makeCompound(solids)


def _build(record: Record, thread: str) -> list[Body]:
    if isinstance(record, Nut):
        return nut_bodies(record, thread)
    if isinstance(record, Support):
        return support_bodies(record)
    if isinstance(record, Bushing):
        return bushing_bodies(record)
    if isinstance(record, OpenCover):
        return cover_bodies(record)
    return screw_bodies(record, thread)
