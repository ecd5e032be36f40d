"""What the ways of mounting are called. Documents hold the keys, so never change one."""

from ballscrew_wb.text import Text

_SUPPORTS = {
    "block": Text("a block on a face"),
    "flange": Text("a flange unit in a plate"),
    "plate": Text("a block on a plate"),
}
#: By the field of `Ways`.
WAYS = {
    "motor": {
        "plate": Text("on a plate of the frame"),
        "mount": Text("on a compact mount to make"),
        "stand-offs": Text("on stand-offs"),
        "one-piece": Text("on a one-piece mount"),
        "bracket": Text("on a bracket of two bars"),
    },
    "drive": {**_SUPPORTS, "motor bearing": Text("the motor's own bearing")},
    "far": {**_SUPPORTS, "bearing": Text("a plain bearing in a bore"), "free": Text("a free end")},
    "nut": {
        "bore": Text("in a bore that is there"),
        "plate": Text("through a cross plate"),
        "housing": Text("in a stock housing"),
        "angle": Text("on an angle to make"),
    },
}
