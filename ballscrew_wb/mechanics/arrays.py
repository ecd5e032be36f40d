"""The type of the arrays that formulas take."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
