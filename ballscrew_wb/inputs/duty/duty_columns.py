"""The columns of a duty table, and whether its times are durations or the readings of a clock."""

from collections.abc import Sequence
from itertools import pairwise

from ballscrew_wb.inputs.quantities.numerals import read_numeral
from ballscrew_wb.inputs.tables.headers import Field, Vocabulary
from ballscrew_wb.inputs.tables.table import Table
from ballscrew_wb.text import tr

DUTY = Vocabulary(
    {
        "force": Field(
            "force",
            "load, axial force, axial load, thrust, actual force, F, Fa",
            "fuerza, carga, esfuerzo, empuje, fuerza axial, carga axial, esfuerzo axial",
        ),
        "speed": Field(
            "speed",
            "velocity, feed, feed rate, linear speed, actual speed, actual velocity, vel, v",
            "velocidad, velocidad lineal, velocidad de avance, avance",
            twin="rpm",
        ),
        "rpm": Field(
            "rpm",
            "screw speed, rotational speed, rotation speed, n",
            "revoluciones, velocidad de giro, velocidad de rotación, giro",
            twin="speed",
        ),
        "share": Field(
            "percent",
            "time share, share of time, percent, percentage, q, %",
            "porcentaje, porcentaje de tiempo, proporción, fracción, fracción de tiempo, % de tiempo",
            high=100,
        ),
        "time": Field("seconds", "t", "tiempo", twin="share"),
        "duration": Field("seconds", "dt", "duración", twin="share"),
        "timestamp": Field("seconds", "elapsed, elapsed time, clock", "instante, marca de tiempo, tiempo transcurrido"),
        "position": Field("length", "actual position, displacement, pos, x", "posición, desplazamiento"),
        "extension": Field("length"),
    },
    example="force [N], speed [mm/s], time [s]",
    weighty="force fuerza load carga mass masa weight peso repeat repeats repetitions repeticiones cycles ciclos veces",
)

#: By chance, a few durations rise one after the other; many do not.
_FEW, _MANY = 7, 19


def take_extension(table: Table) -> None:
    """A test rig's extension is its position. Beside a speed or a position it may be the specimen's."""
    if not (column := table.columns.pop("extension", None)):
        return
    if table.columns.keys().isdisjoint(("speed", "rpm", "position")):
        column.key, table.columns["position"] = "position", column
    else:
        table.unknown[column.index] = column.title


def rename_by_units(table: Table) -> None:
    """Follow a unit that stands below the heading or in the cells."""
    for key, column in list(table.columns.items()):
        first = column.cells[0] if column.cells else ""
        numeral = read_numeral(first) if isinstance(first, str) else first
        if (twin := DUTY.key_for(key, column.unit or (numeral.unit if numeral else ""))) not in table.columns:
            column.key = twin
            table.columns[twin] = table.columns.pop(key)


def is_clock(table: Table, times: Sequence[float]) -> bool:
    """Whether a column that is only called "time" belongs to a recording. Raises if it may be either."""
    steps = [later - earlier for earlier, later in pairwise(times)]
    rising, falling = sum(step > 0 for step in steps), sum(step < 0 for step in steps)
    if rising < 2:
        return False
    from_zero = times[0] <= 0  # no phase lasts that long
    if not falling and ((from_zero and rising > 2) or rising == len(steps) >= _MANY or "position" in table.columns):
        return True
    if falling > rising / (5 if from_zero else 15) or (rising < _FEW and not from_zero):
        return False
    cause = tr(
        'the times mostly rise, so they may be a recording; name the column "timestamp" if so, and "duration" if not'
    )
    raise table.sheet.fault(cause, table.header_row, table.columns["time"].index)
