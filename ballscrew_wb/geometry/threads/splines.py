"""B-splines over the parameters 0 to 1, with poles that are computed rather than searched for."""

from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray
from OCP.Geom import Geom_BSplineCurve, Geom_BSplineSurface
from OCP.Geom2d import Geom2d_BSplineCurve
from OCP.gp import gp_Pnt, gp_Pnt2d
from OCP.TColgp import TColgp_Array1OfPnt, TColgp_Array1OfPnt2d, TColgp_Array2OfPnt
from OCP.TColStd import TColStd_Array1OfInteger, TColStd_Array1OfReal, TColStd_Array2OfReal

Array = NDArray[np.float64]
Poles = Array | Sequence[Sequence[float]]

# Every pole is written to STEP once for each turn, so these weigh the file's size against ERROR.
_DEGREE, _SPANS = 5, 10
#: How far a spline through a whole turn of a helix strays from it at most, as a share of the radius.
ERROR = 1e-5

_KNOTS = np.clip(np.arange(-_DEGREE, _SPANS + _DEGREE + 1) / _SPANS, 0, 1)
#: The parameters at which `poles_through` wants its points (Greville's abscissae).
STATIONS: Array = np.array([_KNOTS[n + 1 : n + 1 + _DEGREE].mean() for n in range(_SPANS + _DEGREE)])


def poles_through(*coordinates: Array) -> Array:
    """The poles of the spline that has these coordinates at the `STATIONS`."""
    return _inverse_basis() @ np.column_stack(coordinates)


def curve(poles: Poles, weights: Sequence[float] = ()) -> Any:
    points = _array(TColgp_Array1OfPnt, [gp_Pnt(*pole) for pole in poles])
    rational = [_array(TColStd_Array1OfReal, weights)] if weights else []
    return Geom_BSplineCurve(points, *rational, *_knots(len(poles)))


def flat_curve(poles: Poles, first: float = 0.0, last: float = 1.0) -> Any:
    """A curve in a surface's parameters."""
    points = _array(TColgp_Array1OfPnt2d, [gp_Pnt2d(*pole) for pole in poles])
    return Geom2d_BSplineCurve(points, *_knots(len(poles), first, last))


def surface(rails: Sequence[Array], weights: Sequence[float]) -> Any:
    """U runs along the rails, and V across them, with one weight for each."""
    size = (1, len(STATIONS), 1, len(rails))
    points, net = TColgp_Array2OfPnt(*size), TColStd_Array2OfReal(*size)
    for column, (rail, weight) in enumerate(zip(rails, weights, strict=True), start=1):
        for row, pole in enumerate(rail.tolist(), start=1):
            points.SetValue(row, column, gp_Pnt(*pole))
            net.SetValue(row, column, weight)
    along, across = _knots(len(STATIONS)), _knots(len(rails))
    return Geom_BSplineSurface(points, net, *(item for pair in zip(along, across, strict=True) for item in pair))


@cache
def _inverse_basis() -> Array:
    """By the recurrence of Cox and de Boor."""
    at = np.minimum(STATIONS, np.nextafter(1, 0))[:, None]
    basis = ((_KNOTS[:-1] <= at) & (at < _KNOTS[1:])).astype(float)
    for degree in range(1, _DEGREE + 1):
        width = _KNOTS[degree:] - _KNOTS[:-degree]
        share = (at - _KNOTS[:-degree]) / np.where(width > 0, width, 1)
        basis = (share * basis)[:, :-1] + ((1 - share) * basis)[:, 1:]
    return np.linalg.inv(basis)


def _knots(poles: int, first: float = 0.0, last: float = 1.0) -> tuple[Any, Any, int]:
    """The knots, their multiplicities and the degree. A few poles make one Bézier span."""
    degree = min(poles - 1, _DEGREE)
    spans = poles - degree
    knots = _array(TColStd_Array1OfReal, [first + (last - first) * n / spans for n in range(spans + 1)])
    return knots, _array(TColStd_Array1OfInteger, [degree + 1, *[1] * (spans - 1), degree + 1]), degree


def _array(kind: Any, items: Sequence[Any]) -> Any:
    array = kind(1, len(items))
    for index, item in enumerate(items, start=1):
        array.SetValue(index, item)
    return array
