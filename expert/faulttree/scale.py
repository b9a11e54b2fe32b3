"""The scale of failure possibility, from 0 (sound) to 1 (failed).

Lee, Na, Sohn and Park, "The Condition and Safety Assessment using Fuzzy Fault Tree Analysis for
Bridge System", eqs. 1 and 2.
"""

from dataclasses import dataclass

import numpy as np

from expert.base import normal
from expert.base.arrays import ArrayLike, FloatArray, as_floats

__all__ = ["PossibilityScale"]

_POWER = 3  # of eq. 2


@dataclass(frozen=True)
class PossibilityScale:
    """The state index X0 = 1 / (1 + (ln Pf / ln Pf0)³), with Pf0 = Φ(−`target_beta`).

    >>> scale = PossibilityScale(target_beta=3, spread=20)
    >>> scale.state_index([5, 3, 1]).round(3).tolist()
    [0.078, 0.5, 0.979]
    """

    target_beta: float
    spread: float

    def log_odds(self, beta: ArrayLike) -> FloatArray:
        """Return ln(X0 / (1 − X0)), which keeps its precision at both ends of the scale."""
        ratio = normal.log_cdf(-as_floats(beta)) / normal.log_cdf(-self.target_beta)
        with np.errstate(divide="ignore"):
            return as_floats(-_POWER * np.log(ratio))

    def beta_of_log_odds(self, log_odds: ArrayLike) -> FloatArray:
        """Return the inverse of `log_odds`."""
        log_pf = normal.log_cdf(-self.target_beta) * np.exp(-as_floats(log_odds) / _POWER)
        return as_floats(-normal.quantile_of_log(log_pf))

    def state_index(self, beta: ArrayLike) -> FloatArray:
        """Return X0 (eq. 2)."""
        return normal.logistic(self.log_odds(beta))

    def beta(self, state_index: ArrayLike) -> FloatArray:
        """Return the index at a state: infinite at and beyond the ends of the scale."""
        return self.beta_of_log_odds(normal.logit(np.clip(state_index, 0, 1)))

    def possibility(self, x: ArrayLike, state_index: ArrayLike, fuzziness: ArrayLike) -> FloatArray:
        """Return μ(X) = 1 / (1 + spread · |X − X0|^m) (eq. 1)."""
        distance = np.abs(as_floats(x) - as_floats(state_index))
        return as_floats(1 / (1 + self.spread * distance ** as_floats(fuzziness)))

    def half_width(self, level: ArrayLike, fuzziness: ArrayLike) -> FloatArray:
        """Return how far from X0 the possibility falls to `level`: half of the α-cut."""
        return as_floats(((1 / as_floats(level) - 1) / self.spread) ** (1 / as_floats(fuzziness)))
