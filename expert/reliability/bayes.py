"""Fuzzy-Bayes updating of a computed probability of failure by inspection findings.

Lee, Na, Sohn and Park, "The Condition and Safety Assessment using Fuzzy Fault Tree Analysis for
Bridge System", eqs. 1 and 2 and Table 1. The paper does not define Cf and Cs; here they are the
probabilities of the fuzzy finding given failure and given survival.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from expert.base import normal
from expert.base.arrays import ArrayLike, FloatArray, as_floats
from expert.base.errors import AnalysisError, InputError
from expert.base.messages import message

__all__ = [
    "Update",
    "finding_likelihoods",
    "fuzziness",
    "fuzzy_probability",
    "update",
    "update_with_finding",
]

_SCALE = np.linspace(0, 1, 401)


@dataclass(frozen=True)
class Update:
    """Prior, evidence and result of one inspection."""

    prior_beta: FloatArray
    cf: FloatArray
    """The probability of the finding, given failure."""
    cs: FloatArray
    """The probability of the finding, given survival."""
    posterior_beta: FloatArray


def fuzzy_probability(membership: ArrayLike, weights: ArrayLike) -> FloatArray:
    """Return the probability of a fuzzy event: its mean membership over the last axis.

    `weights` are proportional to the probabilities of the states.

    >>> float(fuzzy_probability([0, 0.5, 1], [1, 2, 1]))
    0.5
    """
    shares = as_floats(weights)
    return as_floats((as_floats(membership) * shares).sum(axis=-1) / shares.sum(axis=-1))


def update(prior_beta: ArrayLike, cf: ArrayLike, cs: ArrayLike) -> FloatArray:
    """Return the index of Pf' = Cf·Pf / (Cf·Pf + Cs·(1 − Pf)), worked in log-odds.

    Raises:
        InputError: Cf or Cs is not a probability, or a prior is NaN.
        AnalysisError: the finding is impossible under the prior.

    >>> round(float(normal.cdf(-update(0.0, cf=0.9, cs=0.1))), 6)
    0.9
    """
    beta, failed, survived = as_floats(prior_beta), as_floats(cf), as_floats(cs)
    if not np.all((failed >= 0) & (failed <= 1) & (survived >= 0) & (survived <= 1)):
        raise InputError(message("reliability.likelihood_range"))
    if np.isnan(beta).any():
        raise InputError(message("reliability.prior_not_a_number"))
    with np.errstate(divide="ignore", invalid="ignore"):
        odds = normal.log_cdf(-beta) - normal.log_cdf(beta) + np.log(failed / survived)
    if np.isnan(odds).any():
        raise AnalysisError(message("reliability.impossible_finding"))
    return as_floats(np.sign(odds) * normal.quantile_of_log(-np.logaddexp(0, np.abs(odds))))


@lru_cache(maxsize=64)
def _tabulated(m: float, sharpness: float) -> tuple[FloatArray, FloatArray]:
    """Return Cs and Cf/Cs for each X0 of the scale, where failure always shows."""
    x = (_SCALE[1:] + _SCALE[:-1]) / 2
    membership = 1 / (1 + 20 * np.abs(x - _SCALE[:, None]) ** m)
    cf = fuzzy_probability(membership, x ** (sharpness - 1))
    cs = fuzzy_probability(membership, (1 - x) ** (sharpness - 1))
    # The membership's heavy tails can make the ratio dip slightly at the ends of the scale.
    return cs, np.maximum.accumulate(cf / cs)


def finding_likelihoods(
    x0: ArrayLike, m: ArrayLike, *, sharpness: float, hidden: float
) -> tuple[FloatArray, FloatArray]:
    """Return (Cf, Cs) of the finding μ(X) = 1 / (1 + 20 |X − X0|^m). Cf/Cs never falls with X0.

    Each is ∫ μ(X) f(X) dX. The look X of a surviving member has the density s (1 − X)^(s − 1),
    with s = `sharpness`, and that of a failing one its mirror image; s = 1 makes an inspection
    worthless. The share `hidden` of failing members looks like the surviving ones, so no finding
    can bring the odds of failure below that share of what they were. X0 = 0.5 changes nothing.

    Raises:
        InputError: an argument is outside its range.
    """
    centre, power = np.broadcast_arrays(as_floats(x0), as_floats(m))
    if not np.all((centre >= 0) & (centre <= 1) & (power > 0)):
        raise InputError(message("reliability.finding_range"))
    if not (1 <= sharpness <= 100 and 0 <= hidden <= 1):
        raise InputError(message("reliability.sharpness_range"))
    cs, ratio = np.empty(centre.shape), np.empty(centre.shape)
    for value in np.unique(power):
        here = power == value
        table = _tabulated(float(value), sharpness)
        cs[here], ratio[here] = (np.interp(centre[here], _SCALE, column) for column in table)
    return np.minimum(cs * (hidden + (1 - hidden) * ratio), 1.0), cs


def update_with_finding(
    prior_beta: ArrayLike, x0: ArrayLike, m: ArrayLike, *, sharpness: float, hidden: float
) -> Update:
    """Update computed indices with findings (X0, m); see `finding_likelihoods`.

    A worse X0, or a worse prior, never gives a better result. The membership never falls below
    1/21, so one finding moves the odds at most 21-fold: a grave finding on a member with a high
    computed index must also be judged by itself.
    """
    cf, cs = finding_likelihoods(x0, m, sharpness=sharpness, hidden=hidden)
    return Update(*np.broadcast_arrays(as_floats(prior_beta), cf, cs, update(prior_beta, cf, cs)))


def fuzziness(
    lower: ArrayLike,
    mean: ArrayLike,
    upper: ArrayLike,
    *,
    ratios: Sequence[float],
    exponents: Sequence[float],
) -> FloatArray:
    """Return m for a fuzzy probability, by the greater of mean/lower and upper/mean (Table 1).

    `exponents[i]` holds up to and including `ratios[i]`, and the last one beyond them all.

    Raises:
        InputError: the probabilities are out of order, or the table is malformed.

    >>> float(fuzziness(1e-4, 4e-4, 8e-4, ratios=[3, 5, 10], exponents=[2, 2.5, 3, 3.5]))
    2.5
    """
    low, middle, high = as_floats(lower), as_floats(mean), as_floats(upper)
    if not np.all((low >= 0) & (low <= middle) & (middle <= high) & (high <= 1)):
        raise InputError(message("reliability.fuzzy_probability"))
    if len(exponents) != len(ratios) + 1 or np.any(np.diff(ratios) <= 0):
        raise InputError(message("reliability.fuzziness_table"))
    with np.errstate(divide="ignore", invalid="ignore"):
        k = np.nan_to_num(np.fmax(middle / low, high / middle), nan=1.0)
    # 3e-4 / 1e-4 is a hair over 3 in binary, and belongs in the row that ends at 3.
    return as_floats(as_floats(exponents)[np.searchsorted(ratios, k * (1 - 1e-12))])
