"""A motor's torque curve as one line of text: `0: 1.8; 900: 0.6`."""

from ballscrew_wb.errors import InputError, excerpt
from ballscrew_wb.inputs.quantities.quantity import parse_quantity
from ballscrew_wb.text import tr

Points = tuple[tuple[float, float], ...]


def read_curve(text: str) -> Points:
    """The message of its `InputError` follows the name of the setting."""
    pairs = [point.split(":") for point in text.split(";") if point.strip()]
    if any(len(pair) != 2 for pair in pairs):
        raise InputError(
            tr('is "{value}"; expected rpm and N m in pairs, such as 0: 1.8; 900: 0.6', value=excerpt(text))
        )
    return tuple((parse_quantity(rpm, "rpm"), parse_quantity(torque, "torque", high=500)) for rpm, torque in pairs)


def curve_text(points: Points) -> str:
    """With four decimals where three could be read as thousands."""

    def number(value: float) -> str:
        text = f"{value:.12g}"
        return text + "0" if len(text.partition(".")[2]) == 3 else text

    return "; ".join(f"{number(rpm)}: {number(torque)}" for rpm, torque in points)
