"""Finds the best line and mounts for one design."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, islice, product
from typing import NamedTuple

from ballscrew_wb.axis.survey import Plane, Ways
from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.sizing.mount import costs
from ballscrew_wb.sizing.mount.ends import FREE, EndFit, EndParts, end_fits
from ballscrew_wb.sizing.mount.ground import Ground, Line
from ballscrew_wb.sizing.mount.intent import SURE, intents
from ballscrew_wb.sizing.mount.lines import free_lines
from ballscrew_wb.sizing.mount.names import WAYS
from ballscrew_wb.sizing.mount.nuts import InAHousing, InAWall, NutFit, OnAnAngle, nut_alone, nut_fits
from ballscrew_wb.sizing.mount.prisms import Prism, Run, disc, run_among
from ballscrew_wb.text import Text

_ENOUGH_LINES, _MOST_LINES = 8, 120  # that fit, and that are tried
_FURTHER = 0.3  # in cost, that lines are tried beyond the first that fits
_LEAST_SHARE = 0.3  # of the travel that the carriage has without a drive
_BEST = 4  # of the ways at one place, that are tried with those at the others
_SUITS_MM = 0.5  # by which a screw of a given length may miss; the floating bearing takes that up
#: Why nothing fits, from the first step that can fail to the last.
CAUSES = (
    Text("nothing leaves it a free line"),
    Text("its nut finds no place on the carriage"),
    Text("its fixed support and motor find no place"),
    Text("its far support finds no place"),
    Text("something lies in the screw's way, or the carriage is drawn where a support must be"),
    Text("its parts leave the carriage no room to travel"),
)


class Job(NamedTuple):
    """All that the fit of a design depends on."""

    nut: Nut
    is_housed: bool
    drives: tuple[EndParts, ...]  # any of which will do
    fars: tuple[EndParts, ...]
    ways: Ways
    cover: tuple[float, float]  # its diameter, and its length when it is closed
    travel: float  # that a given stroke needs; else 0
    length: float  # of the screw, if that is given; else 0
    screws: int
    spacing: float  # 0 if it is not given


class Station(NamedTuple):
    """One screw in its place."""

    line: Line
    drive: EndFit
    far: EndFit
    nut: NutFit
    run: Run  # of the carriage
    cost: float

    @property
    def ways(self) -> Ways:
        return Ways(self.drive.motor_way, self.drive.way, self.far.way, self.nut.way)


class Placing(NamedTuple):
    stations: tuple[Station, ...] = ()  # none if it does not fit
    cause: Text | None = None
    short_mm: float = 0.0  # of a given stroke

    @property
    def fits(self) -> bool:
        return bool(self.stations) and not self.short_mm


def place(ground: Ground, job: Job, on_intent: bool, most_lines: int = _MOST_LINES) -> Placing:
    """With `on_intent`, only on a line that the owner has drawn. Ask through `Ground.remembered`."""
    search = _Search(ground, job)
    fitting: list[tuple[float, tuple[Station, ...]]] = []
    dearest = math.inf
    for row, cost in islice(_rows(ground, job, on_intent), most_lines if ground.survey.moving else _ENOUGH_LINES):
        if len(fitting) == _ENOUGH_LINES or cost > dearest:
            break
        if stations := search.row(row):
            fitting.append((cost + sum(station.cost for station in stations) / len(stations), stations))
            dearest = min(dearest, cost + _FURTHER) if not on_intent else dearest
    if not fitting:
        return Placing(cause=CAUSES[search.reached])
    stations = min(fitting, key=lambda item: round(item[0], 6))[1]
    short = max(round(search.needed - sum(_shared_run(stations)), 2), 0.0) if job.travel else 0.0
    return Placing(stations if short else search.shortened(stations), short_mm=short)


def other_ways(ground: Ground, job: Job, line: Line) -> dict[str, list[str]]:
    """For each mount, the ways that fit on one line."""
    found = {}
    for key, names in WAYS.items():
        trials = {way: job._replace(ways=job.ways._replace(**{key: way})) for way in names}
        found[key] = [way for way, trial in trials.items() if _Search(ground, trial).station(line)]
    return found


def _rows(ground: Ground, job: Job, on_intent: bool) -> Iterator[tuple[tuple[Line, ...], float]]:
    """The lines of all screws, and their cost."""
    drawn = [intent for intent in ground.remembered(intents) if intent.votes >= SURE]
    if on_intent and job.screws == 1:
        yield from (((i.line,), 2.0 * (drawn[0].votes - i.votes)) for i in drawn[:4] if 2 * i.votes > drawn[0].votes)
    elif on_intent and len(drawn) >= job.screws:
        yield tuple(sorted(intent.line for intent in drawn[: job.screws])), 0.0
    elif not on_intent:
        height = max(
            (parts.support.centre_height for parts in (*job.drives[:1], *job.drives) if parts.support),
            key=bool,
            default=0.0,
        )
        offsets = [(number - (job.screws - 1) / 2) * job.spacing for number in range(job.screws)]
        for (x, y), cost in free_lines(ground, job.nut, height, is_alone=job.screws == 1):
            yield tuple((round(x + offset, 4), y) for offset in offsets), cost


def _shared_run(stations: Iterable[Station]) -> Run:
    run = Run()
    for station in stations:
        run &= station.run
    return run


class _Search:
    def __init__(self, ground: Ground, job: Job) -> None:
        self.ground, self.job, survey = ground, job, ground.survey
        self.reached = 0  # the furthest of CAUSES
        lengths = [solid.box[:, 2] for solid in survey.moving if not survey.screw_travels]
        carriage = max(z[1] for z in lengths) - min(z[0] for z in lengths) if lengths else 0.0
        #: The travel that the frame allows. What it does not allow is no fault of a design.
        self._possible = min(sum(survey.travel), max(survey.length - carriage, 0.3 * survey.length))
        self.needed = min(job.travel, sum(survey.travel))

    def row(self, lines: Sequence[Line]) -> tuple[Station, ...]:
        """All screws have the same parts, and their ends lie level."""
        stations: list[Station] = []
        for line in lines:
            if not (station := self.station(line, like=stations[0] if stations else None)):
                return ()
            stations.append(station)
        room = [[*s.drive.prisms, *s.far.prisms, *s.nut.prisms] for s in stations]
        return tuple(stations) if all(run_among(*pair).is_clear for pair in combinations(room, 2)) else ()

    def options(
        self, line: Line, limits: tuple[float, float] = (math.inf, math.inf)
    ) -> tuple[list[NutFit], list[EndFit], list[EndFit]]:
        """Those that the user's choices leave. Each is looked for only if the one before it is found."""
        ground, job, (motor_face, far_face, nut_face) = self.ground, self.job, self.ground.survey.faces
        nuts = [
            n
            for n in self._nuts(line)
            if n.run.is_clear and job.ways.nut in ("", n.way) and _is_on(nut_face, [n.plane])
        ]
        drives = [
            fit
            for parts in (job.drives if nuts else ())
            for fit in ground.remembered(end_fits, True, line, parts, limits[0])
            if job.ways.drive in ("", fit.way)
            and job.ways.motor in ("", fit.motor_way)
            and _is_on(motor_face, fit.planes)
        ]
        fars = [
            fit
            for parts in (job.fars if drives else ())
            for limit in ({self._far_z(drive, parts) for drive in drives} if job.length else [limits[1]])
            for fit in ground.remembered(end_fits, False, line, parts, limit)
            if job.ways.far in ("", fit.way) and _is_on(far_face, fit.planes)
        ]
        self.reached = max(self.reached, 1 + bool(nuts) + bool(drives) + bool(fars))
        return nuts, drives, fars

    def station(
        self, line: Line, limits: tuple[float, float] = (math.inf, math.inf), like: Station | None = None
    ) -> Station | None:
        nuts, drives, fars = self.options(line, limits)
        if like:
            nuts = [nut for nut in nuts if _records(nut) == _records(like.nut)]
            drives, fars = (
                [f for f in fits if _is_like(f, own)] for fits, own in ((drives, like.drive), (fars, like.far))
            )
        found = []
        for nut in sorted(nuts, key=lambda fit: round(fit.cost, 6))[: 3 * _BEST]:
            ends = []
            for fits, way in ((drives, -1), (fars, 1)):
                runs = ((fit, self._run(nut, fit, way)) for fit in fits)
                ranked = sorted(
                    ((f, run) for f, run in runs if run.is_clear),
                    key=lambda pair: self._end_cost(nut, pair[0], pair[1], way),
                )
                ends.append(ranked if self.job.length else ranked[:_BEST])
            for (drive, back), (far, forward) in product(*ends):
                run = back & forward & nut.run & Run(*self.ground.survey.travel)
                if not self._joins(line, drive, far):
                    continue
                self.reached = len(CAUSES) - 1
                if (cost := self._travel_cost(sum(run))) is not None:
                    found.append(Station(line, drive, far, nut, run, nut.cost + drive.cost + far.cost + cost))
        return min(found, key=lambda station: round(station.cost, 6), default=None)

    def shortened(self, stations: tuple[Station, ...]) -> tuple[Station, ...]:
        """Supports that are free to do so come in, until the screw is no longer than its stroke needs."""
        first, run = stations[0], _shared_run(stations)
        if self.job.length or not (self.job.travel or (first.far.way == FREE and self.ground.survey.moving)):
            return stations
        needed = self.needed or sum(run)
        own = _shared_run(s._replace(run=self._run(s.nut, s.drive, -1) & self._run(s.nut, s.far, 1)) for s in stations)
        # The stroke lies in the middle of the travel, as far as the carriage then lies within it.
        middle = min(max((needed + run.back - run.forward) / 2, 0.0), needed)
        for back in [middle] * first.drive.is_movable + [run.back]:
            spare = own.back - back, own.forward - max(needed - back, 0.0)
            near, far = (
                way * fit.z - math.floor(gap - 0.5) if fit.is_movable and gap > 2 else math.inf
                for fit, gap, way in zip((first.drive, first.far), spare, (-1, 1), strict=True)
            )
            search = _Search(self.ground, self.job._replace(ways=first.ways))
            found = [search.station(first.line, (near, far))]
            found += [search.station(s.line, (near, far), found[0]) for s in stations[1:] if found[0]]
            shorter = tuple(filter(None, found))
            if len(shorter) == len(stations) and sum(_shared_run(shorter)) >= needed - 1e-6:
                return shorter
        return stations

    def _nuts(self, line: Line) -> Iterator[NutFit]:
        """An angle is designed only where no simpler way lets the carriage travel."""
        ground, job = self.ground, self.job
        if not ground.survey.moving:
            yield nut_alone(ground, line, job.nut, job.is_housed)
            return
        for kind in (InAHousing,) if job.is_housed else (InAWall, InAHousing, OnAnAngle):
            yield from (found := ground.remembered(nut_fits, line, job.nut, kind))
            is_ample = any(sum(fit.run) >= self._possible and fit.cost < 2 for fit in found)
            if is_ample and not job.ways.nut and not ground.survey.faces[2]:
                return

    def _run(self, nut: NutFit, end: EndFit, way: int) -> Run:
        """That one end leaves the carriage and the nut. Without a carriage, the nut goes wherever there is room."""
        gap = way * (end.z - (nut.stop if way > 0 else nut.start)) - end.buried - self.job.cover[1]
        if not nut.plane:
            return Run(forward=max(gap, 0.0)) if way > 0 else Run(back=max(gap, 0.0))
        own = Run(forward=gap) if way > 0 else Run(back=gap)
        return own & end.run & run_among(nut.prisms, end.prisms)

    def _end_cost(self, nut: NutFit, end: EndFit, run: Run, way: int) -> float:
        reach = min(run[way > 0], nut.run[way > 0], self.ground.survey.travel[way > 0])
        return round(end.cost - costs.WHOLE_STROKE * reach / self.ground.survey.length, 6)

    def _travel_cost(self, travel: float) -> float | None:
        """None if it is too little to be of use."""
        if travel < min(_LEAST_SHARE * self._possible, self.needed or math.inf):
            return None
        if self.job.travel:
            return 0.0 if travel >= self.needed - 0.005 else 100 + self.needed - travel
        return -costs.WHOLE_STROKE * travel / self.ground.survey.length

    def _joins(self, line: Line, drive: EndFit, far: EndFit) -> bool:
        """Whether the screw can run from the one to the other."""
        job, room = self.job, self.ground.frame.room
        if job.length and abs(far.z - self._far_z(drive, far.parts)) > _SUITS_MM:
            return False
        near, beyond = (end.parts.support.inset if end.parts.support else 0.0 for end in (drive, far))
        screw, start, stop = disc(*line, job.nut.screw.outer_diameter), drive.z - near, far.z + beyond
        if not self.ground.survey.moving:  # what lies between may be the carriage, which is yet to be named
            ends = Prism(screw, start, drive.z + drive.buried), Prism(screw, far.z - far.buried, stop)
            return room.run(ends, [*drive.openings, *far.openings]).is_clear
        prisms = [Prism(screw, start, stop)]
        prisms += [Prism(disc(*line, job.cover[0]), drive.z + drive.buried, far.z - far.buried)] if job.cover[0] else []
        return room.run(prisms, [*drive.openings, *far.openings]).is_clear

    def _far_z(self, drive: EndFit, far: EndParts) -> float:
        """Where a screw of the given length has its far support."""
        ends = (
            (parts.support.inset if parts.support else 0.0) + (parts.end.length if parts.end else 0.0)
            for parts in (drive.parts, far)
        )
        return round(drive.z + self.job.length - sum(ends), 4)


def _is_on(wanted: Plane | None, planes: Sequence[Plane | None]) -> bool:
    return not wanted or any(p and p[:2] == wanted[:2] and abs(p.level - wanted.level) < 0.01 for p in planes)


def _records(fit: NutFit | EndFit) -> list[object]:
    return [piece.record for piece in fit.pieces]


def _is_like(fit: EndFit, other: EndFit) -> bool:
    return abs(fit.z - other.z) < 0.005 and fit.parts == other.parts and _records(fit) == _records(other)
