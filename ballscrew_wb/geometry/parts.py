"""The solids of any one part, in its own coordinates."""

import pkgutil
from functools import lru_cache
from importlib import import_module

import cadquery as cq

from ballscrew_wb.catalog.part import THREADS, Record
from ballscrew_wb.errors import BuildError, InputError, nearest_hint
from ballscrew_wb.geometry import builders
from ballscrew_wb.geometry.stock import Body, bodies_of
from ballscrew_wb.text import tr

for _module in pkgutil.iter_modules(builders.__path__):  # each registers its builder
    import_module(f"{builders.__name__}.{_module.name}")


def part_bodies(record: Record, thread: str = "plain") -> tuple[Body, ...]:
    """Raises `BuildError` if the record's dimensions make no part."""
    if thread not in THREADS:
        raise InputError(tr('thread is "{value}"; {hint}', value=thread, hint=nearest_hint(thread, THREADS)))
    return _bodies(record, thread if record.threaded else "plain")


@lru_cache(maxsize=8)
def _bodies(record: Record, thread: str) -> tuple[Body, ...]:
    try:
        return tuple(bodies_of(record, thread))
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
