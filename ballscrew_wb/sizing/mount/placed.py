"""Turns the stations that the fitter has found into the record that a layout holds."""

from dataclasses import replace
from statistics import fmean

from ballscrew_wb.catalog.nut_housings import NutHousing
from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.sizing.arrange.kept import KeptParts
from ballscrew_wb.sizing.layout.fitted import Fitted, FittedNut, Lane
from ballscrew_wb.sizing.layout.piece import Piece
from ballscrew_wb.sizing.mount.fitter import Station
from ballscrew_wb.sizing.mount.prisms import run_among


def fitted_of(stations: tuple[Station, ...]) -> Fitted:
    first = stations[0]
    drive, far, flange = first.drive, first.far, first.nut.flange_z
    x, y = (round(fmean(station.line[n] for station in stations), 6) for n in (0, 1))

    def moved(piece: Piece, station: Station, z: float) -> Piece:
        beside, above = (
            round(value - own, 6) + 0.0 for value, own in zip((piece.x, piece.y), station.line, strict=True)
        )
        return replace(piece, x=beside, y=above, z=round(piece.z - z, 6) + 0.0)

    lanes = (
        Lane(
            round(station.line[0] - x, 6),
            round(station.line[1] - y, 6),
            tuple(moved(piece, station, drive.z) for piece in (*station.drive.pieces, *station.far.pieces)),
            tuple(moved(piece, station, flange) for piece in station.nut.pieces),
        )
        for station in stations
    )
    nut, *holders = (piece.record for piece in first.nut.pieces)
    assert isinstance(nut, Nut)
    reach = flange - min(s.nut.start for s in stations), max(s.nut.stop for s in stations) - flange
    housing = next((record for record in holders if isinstance(record, NutHousing)), None)
    return Fitted(
        origin=(x, y, drive.z),
        span=round(far.z - drive.z, 6),
        supports=(drive.parts.support, far.parts.support),
        buried=(max(_buried(s, -1) for s in stations), max(_buried(s, 1) for s in stations)),
        faces=(drive.face, far.face),
        nut=FittedNut(nut, housing, (round(reach[0], 6), round(reach[1], 6))),
        lanes=tuple(lanes),
        flange_z=round(flange - drive.z, 6) if first.nut.plane else None,
        ways=first.ways,
        notes=tuple(drive.notes),
    )


def _buried(station: Station, way: int) -> float:
    """Of the span at one end. An adapter may reach in under the nut's holder."""
    nut, end = station.nut, station.far if way > 0 else station.drive
    run, gap = run_among(nut.prisms, end.prisms), way * (end.z - (nut.stop if way > 0 else nut.start))
    return max(end.buried, round(gap - run[way > 0], 6)) if run.is_clear else end.buried


def kept_with(kept: KeptParts, station: Station, fitted: Fitted) -> KeptParts:
    """With the supports, the ends and the coupling that the station has."""
    drive, far, housing = station.drive.parts, station.far.parts, fitted.nut.housing
    coupling = drive.drivetrain.coupling if drive.drivetrain and not drive.support else None
    return replace(
        kept,
        drive_support=drive.support.part if drive.support else "",
        end_support=far.support.part if far.support else "",
        drive_end=drive.end,
        far_end=far.end,
        nut_housing=housing.part if housing else "",
        coupling=coupling.part if coupling else kept.coupling,
        clamped=coupling.screw_bore if coupling else 0.0,
    )
