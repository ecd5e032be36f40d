"""Which channel of a log is which, and in what unit: as the user says, or else as its name does."""

import re
from typing import NamedTuple

from ballscrew_wb.axis.settings import LARGEST, UNITS
from ballscrew_wb.errors import InputError, SettingError, excerpt, nearest_hint
from ballscrew_wb.inputs.duty.duty_columns import DUTY
from ballscrew_wb.inputs.duty.log_layouts import Channel, Log
from ballscrew_wb.inputs.duty.log_settings import MEANINGS, LogSettings
from ballscrew_wb.inputs.quantities.numerals import read_numeral
from ballscrew_wb.inputs.quantities.quantity import quantity_of
from ballscrew_wb.inputs.quantities.units import unit_size
from ballscrew_wb.inputs.tables.headers import Field, Vocabulary, name_and_unit
from ballscrew_wb.inputs.tables.sheet import cell_text
from ballscrew_wb.text import tr

_NAMES = Vocabulary(
    {
        **{key: DUTY.fields[key] for key in ("force", "speed", "rpm", "timestamp", "position", "extension")},
        "time": DUTY.fields["time"]._replace(twin=""),
        "motor_speed": Field("rpm", "motor rpm, ActVelo", "velocidad del motor"),
        "ActPos": Field("length"),
        "torque": Field("torque", "motor torque, actual torque, ActTorque", "par, par motor, par del motor"),
    },
    example="",
)
_SAME = {"rpm": "speed", "motor_speed": "speed", "timestamp": "time", "extension": "position", "ActPos": "position"}
#: A log needs one of each, and the first is preferred.
_NEEDS = (("force", "torque"), ("speed", "position"), ("time",))


class Chosen(NamedTuple):
    channel: Channel
    dimension: str
    unit: str
    factor: float = 1.0  # of a unit such as "0.01 mm", for counts, amperes and shares of a rating


def named_channels(log: Log) -> dict[str, tuple[Channel, str]]:
    """Those whose names tell their meaning beyond doubt, each with the unit that the file states."""
    found: dict[str, list[tuple[Channel, str]]] = {}
    for channel in log.channels:
        if heading := _NAMES.heading(channel.title):
            meaning = _SAME.get(heading.key, heading.key)
            unit = channel.unit or heading.unit or ("rpm" if "rpm" in channel.title.lower() else "")
            if meaning == "time" and log.rows and ":" in cell_text([*log.rows[0][1], ""][: channel.index + 1][-1]):
                unit = "s"
            found.setdefault(meaning, []).append((channel, "" if channel.is_scaled else unit))
    firsts = (next((meaning for meaning in group if meaning in found), "") for group in _NEEDS[: 3 - log.has_clocks])
    return {meaning: found[meaning][0] for meaning in firsts if meaning and len(found[meaning]) == 1}


def choose(log: Log, given: LogSettings | None, notes: list[str]) -> dict[str, Chosen]:
    """By meaning. Without [log], the plain names of a duty table have their usual units, and a note says so."""
    named, chosen = named_channels(log), {}
    for group in _NEEDS:
        stated = next((meaning for meaning in group if getattr(given, meaning, None)), None)
        if group == ("time",) and log.has_clocks:
            if given and (stated or given.period):
                raise SettingError("log", stated or "period", tr("is not needed; each channel has its own times"))
        elif stated:
            channel, unit = _stated(log, stated, getattr(given, stated))
            own = next((own for known, own in named.values() if known == channel), channel.unit)
            chosen[stated] = _with_unit(stated, channel, unit or own)
            theirs = unit_size(own, chosen[stated].dimension)
            if own and theirs not in (None, unit_size(chosen[stated].unit, chosen[stated].dimension)):
                notes.append(
                    tr(
                        '"{name}" is read in {unit}, though the file says {own}.',
                        name=label(channel),
                        unit=unit,
                        own=own,
                    )
                )
        elif group == ("time",) and ((given and given.period) or (log.period and "time" not in named)):
            continue
        elif meaning := next((meaning for meaning in group if meaning in named), None):
            channel, unit = named[meaning]
            if not (unit or given or channel.is_scaled) and DUTY.heading(channel.title):
                unit = UNITS[MEANINGS[meaning][0]]
                notes.append(tr('"{name}" has no unit and is read in {unit}.', name=label(channel), unit=unit))
            chosen[meaning] = _with_unit(meaning, channel, unit)
        else:
            raise _missing(log, group)
    if len({choice.channel for choice in chosen.values()}) < len(chosen):
        raise SettingError("log", "", tr("gives one column two meanings; choose another for one of them"))
    return chosen


def label(channel: Channel) -> str:
    return excerpt(channel.title) or str(channel.index + 1)


def _missing(log: Log, group: tuple[str, ...]) -> SettingError:
    if group == ("time",):
        return SettingError("log", "time", tr('is missing; name its column, or give a period such as "1 ms"'))
    columns = ", ".join(f"{c.index + 1} {excerpt(c.title)}".strip() for c in log.channels[:16])
    problem = tr(
        'is missing; name its column and unit, as in {key} = "2 [{unit}]", or give {other}. The columns are: {columns}',
        key=group[0],
        unit=UNITS[MEANINGS[group[0]][0]],
        other=group[1],
        columns=columns,
    )
    return SettingError("log", group[0], problem)


def _stated(log: Log, meaning: str, text: str) -> tuple[Channel, str]:
    """A name may end in brackets of its own, so the whole text is tried first."""
    for name, unit in ((text, ""), name_and_unit(text)):
        name = name.strip().lower()
        if re.fullmatch("[0-9]{1,5}", name):
            found = [channel for channel in log.channels if channel.index + 1 == int(name)]
        else:
            found = [c for c in log.channels if name and c.title.lower() == name]
            found = found or [c for c in log.channels if name and name_and_unit(c.title)[0].strip().lower() == name]
        if len(found) == 1:
            return found[0], unit
        if found:
            raise SettingError("log", meaning, tr("fits several columns; give the number of one"))
    hint = nearest_hint(name, map(label, log.channels[:32]))
    raise SettingError("log", meaning, tr('is "{value}"; {hint}', value=excerpt(text), hint=hint))


def _with_unit(meaning: str, channel: Channel, text: str) -> Chosen:
    usual = UNITS[MEANINGS[meaning][0]]
    if not text:
        problem = tr('needs the unit of its column, as in "{name} [{unit}]"', name=label(channel), unit=usual)
        raise SettingError("log", meaning, problem)
    numeral = read_numeral(text)
    for dimension in MEANINGS[meaning]:
        if unit_size(text, dimension):
            return Chosen(channel, dimension, text)
        if numeral and numeral.unit and unit_size(numeral.unit, dimension):
            try:
                factor = quantity_of(numeral._replace(unit=""), text, "number", "", None)
            except InputError as error:
                raise SettingError("log", meaning, str(error)) from None
            if 0 < abs(factor) <= LARGEST:
                return Chosen(channel, dimension, numeral.unit, factor)
    problem = tr(
        'is in "{value}"; give a unit such as {unit}, or what 1 in that column stands for, such as "0.5 {unit}"',
        value=excerpt(text),
        unit=usual,
    )
    raise SettingError("log", meaning, problem)
