"""The type of the arrays that formulas take."""

from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

#: A figure of one design, or a column with that of many.
Figure = TypeVar("Figure", float, Array)
