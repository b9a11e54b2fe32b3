"""Between the reliability index β and the probability of failure."""

from expert.base import normal
from expert.base.arrays import ArrayLike, FloatArray, as_floats

__all__ = ["beta_from_pf", "pf_from_beta"]


def pf_from_beta(beta: ArrayLike) -> FloatArray:
    """Return Φ(−β)."""
    return normal.cdf(-as_floats(beta))


def beta_from_pf(pf: ArrayLike) -> FloatArray:
    """Return −Φ⁻¹(Pf), which is negative where failure is more likely than not.

    >>> round(float(beta_from_pf(0.00135)), 2)
    3.0
    """
    return as_floats(-normal.quantile(as_floats(pf)))
