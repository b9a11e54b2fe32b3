"""The standard normal distribution and the logistic curve, over arrays.

scipy.special takes longer to load than a small bridge takes to grade. So a short array goes through
the standard library, and scipy takes long arrays and the far tails. They agree to 12 digits.
"""

import math
from collections.abc import Callable
from statistics import NormalDist

import numpy as np

from expert.base.arrays import ArrayLike, FloatArray, as_floats

__all__ = ["cdf", "log_cdf", "logistic", "logit", "quantile", "quantile_of_log"]

_SHORT = 2**17  # this many take a tenth of the time that scipy.special takes to load
_FEW = 256
_LEAST_X, _LEAST_LOG = -37.0, -700.0  # below these, the probability is too small for a float
_STANDARD = NormalDist()


def _each(function: Callable[[float], float], values: FloatArray) -> FloatArray:
    flat, where = values.ravel(), None
    if values.size > _FEW:  # samples of a forecast take few values
        flat, where = np.unique(flat, return_inverse=True)
    found = np.fromiter(map(function, flat.tolist()), float, flat.size)
    return (found if where is None else found[where]).reshape(values.shape)


def _by_scipy(function: str, values: FloatArray) -> FloatArray:
    from scipy import special

    return as_floats(getattr(special, function)(values))


def _is_plain(values: FloatArray, least: float) -> bool:
    return values.size <= _SHORT and not ((values < least) & (values > -np.inf)).any()


def _quantile(p: float) -> float:
    if 0 < p < 1:
        return _STANDARD.inv_cdf(p)
    return -math.inf if p == 0 else math.inf if p == 1 else math.nan


def _log_cdf(x: float) -> float:
    tail = math.erfc(abs(x) / math.sqrt(2)) / 2
    return math.log1p(-tail) if x > 0 else math.log(tail) if tail else -math.inf


def _quantile_of_log(y: float) -> float:
    return -_quantile(-math.expm1(min(y, 1))) if y > -math.log(2) else _quantile(math.exp(y))


def cdf(x: ArrayLike) -> FloatArray:
    """Return Φ(x)."""
    x = as_floats(x)
    if x.size > _SHORT:
        return _by_scipy("ndtr", x)
    return as_floats(_each(math.erfc, -x / math.sqrt(2)) / 2)


def log_cdf(x: ArrayLike) -> FloatArray:
    """Return ln Φ(x), which keeps its precision in both tails."""
    x = as_floats(x)
    return _each(_log_cdf, x) if _is_plain(x, _LEAST_X) else _by_scipy("log_ndtr", x)


def quantile(p: ArrayLike) -> FloatArray:
    """Return Φ⁻¹(p): infinite at 0 and 1, and NaN beyond them."""
    p = as_floats(p)
    return _each(_quantile, p) if p.size <= _SHORT else _by_scipy("ndtri", p)


def quantile_of_log(log_p: ArrayLike) -> FloatArray:
    """Return the inverse of `log_cdf`."""
    y = as_floats(log_p)
    if _is_plain(y, _LEAST_LOG):
        return _each(_quantile_of_log, y)
    return _by_scipy("ndtri_exp", y)


def logistic(log_odds: ArrayLike) -> FloatArray:
    """Return the probability that has these log-odds."""
    with np.errstate(over="ignore"):
        return as_floats(1 / (1 + np.exp(-as_floats(log_odds))))


def logit(p: ArrayLike) -> FloatArray:
    """Return ln(p / (1 − p))."""
    p = as_floats(p)
    with np.errstate(divide="ignore"):
        return as_floats(np.log(p / (1 - p)))
