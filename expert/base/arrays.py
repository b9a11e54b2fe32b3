"""Names for the array types that the methods pass around."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

__all__ = ["ArrayLike", "BoolArray", "FloatArray", "IntArray", "as_floats", "distinct"]

FloatArray = NDArray[np.float64]
IntArray = NDArray[np.intp]
BoolArray = NDArray[np.bool_]


def as_floats(values: ArrayLike) -> FloatArray:
    """Return `values` as a float64 array, without a copy where it is one already."""
    return np.asarray(values, dtype=np.float64)


def distinct(values: ArrayLike) -> NDArray[Any]:
    """Return the values in order, each once. A plain `np.unique` loads all of `numpy.ma` first."""
    return np.unique(values, return_counts=True)[0]
