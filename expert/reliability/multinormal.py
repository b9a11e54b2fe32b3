"""Orthant probabilities of the multivariate normal, with relative accuracy in the far tail."""

import sys
from functools import cache, lru_cache

import numpy as np
import scipy
from scipy import special

from expert.base.arrays import ArrayLike, FloatArray, as_floats
from expert.base.cache import cached

__all__ = ["both_exceed", "log_all_exceed", "log_all_exceed_equicorrelated", "log_any_exceeds"]

_FAR = 60.0  # a limit beyond this is as good as infinite
_POINTS_LOG2 = 13
_SINGULAR = 1e-10


@cache
def _nodes() -> list[tuple[float, float]]:
    return list(zip(*np.polynomial.legendre.leggauss(96), strict=True))


def both_exceed(a: ArrayLike, b: ArrayLike, rho: ArrayLike) -> FloatArray:
    """Return P(Z1 > a, Z2 > b) for standard normals with correlation `rho`.

    Integrates the density over the correlation, from 0 or from −1, so that nothing cancels.

    >>> round(float(both_exceed(0, 0, 0.5)), 9)  # 1/4 + asin(ρ)/2π
    0.333333333
    """
    x, y, r = np.broadcast_arrays(np.clip(a, -_FAR, _FAR), np.clip(b, -_FAR, _FAR), as_floats(rho))
    p, q = special.ndtr(-x), special.ndtr(-y)
    start, end = np.where(r < 0, -np.pi / 2, 0.0), np.arcsin(np.clip(r, -1, 1))
    total = np.where(r < 0, np.maximum(p - special.ndtr(y), 0), p * q)
    for node, weight in _nodes():
        angle = start + (end - start) * (node + 1) / 2
        exponent = ((x - y * np.sin(angle)) / np.cos(angle)) ** 2 + y * y
        total = total + weight * (end - start) / (4 * np.pi) * np.exp(-exponent / 2)
    return as_floats(np.where(r >= 1, np.minimum(p, q), np.minimum(total, np.minimum(p, q))))


def log_all_exceed_equicorrelated(limits: FloatArray, rho: float) -> tuple[FloatArray, FloatArray]:
    """Return ln P and ln (1 − P), P being that every Z on the last axis exceeds its limit.

    Given the part that they share, equally correlated variables are independent, which leaves
    one integral. The trapezoid rule is exact to rounding once it resolves the integrand's edge.
    """
    limits = np.clip(limits, -_FAR, _FAR)
    if rho == 0:
        return _log_all_and_not(limits)
    shared, own = np.sqrt(rho), np.sqrt(1 - rho)
    step = 0.6 / np.sqrt(1 + limits.shape[-1] * rho / (1 - rho))
    reach = 8 + np.abs(limits.max(axis=-1)).max(initial=0) / max(shared, 0.25)
    nodes = np.arange(-np.ceil(reach / step), np.ceil(reach / step) + 1) * step
    log_weights = np.log(step / np.sqrt(2 * np.pi)) - nodes**2 / 2
    total = np.full((2, *limits.shape[:-1]), -np.inf)
    block = max(1, 2**18 // max(limits.size, 1))
    for i in range(0, nodes.size, block):
        given = (limits[..., None, :] - shared * nodes[i : i + block, None]) / own
        terms = np.stack(_log_all_and_not(given)) + log_weights[i : i + block]
        total = np.logaddexp(total, np.logaddexp.reduce(terms, axis=-1))
    return total[0], total[1]


def _log_all_and_not(limits: FloatArray) -> tuple[FloatArray, FloatArray]:
    """The same pair for independent variables."""
    log_all = special.log_ndtr(-limits).sum(axis=-1)
    with np.errstate(divide="ignore"):
        log_not = np.log(-np.expm1(log_all))
    # Where every term underflows, the likeliest miss is all of 1 − P.
    return log_all, np.maximum(log_not, special.log_ndtr(limits.max(axis=-1)))


@lru_cache(maxsize=64)
def _log_points(dimension: int) -> FloatArray:
    """Kept on disk too, since scipy.stats takes longer to load than the integral takes."""

    def draw() -> bytes:
        from scipy.stats import qmc

        return bytes(qmc.Sobol(dimension, seed=0).random_base2(_POINTS_LOG2).tobytes())

    source = f"{scipy.__version__} {np.__version__} {sys.byteorder} {dimension} {_POINTS_LOG2}"
    points = np.frombuffer(cached("sobol1", source, draw)).reshape(-1, dimension)
    return as_floats(np.log(np.maximum(points.T, 1e-300)))


def _ordered_factor(limits: FloatArray, matrix: FloatArray) -> tuple[FloatArray, FloatArray]:
    """Return limits and Cholesky factor, with the hardest condition first at each stage."""
    n = limits.size
    factor, expected, order = np.zeros((n, n)), np.zeros(n), []
    for k in range(n):
        spread = np.sqrt(np.maximum(1 - (factor**2).sum(axis=1), _SINGULAR**2))
        needed = (limits - factor @ expected) / spread
        free = [i for i in range(n) if i not in order]
        random = [i for i in free if spread[i] ** 2 > _SINGULAR]
        pivot = max(random or free, key=needed.__getitem__)
        order.append(pivot)
        if random:
            factor[free, k] = (matrix[free, pivot] - factor[free] @ factor[pivot]) / spread[pivot]
            expected[k] = _hazard(needed[pivot])
        factor[pivot, k] = spread[pivot]
    return limits[order], factor[order]


def _hazard(limit: FloatArray) -> FloatArray:
    """Return the mean of a standard normal, given that it exceeds `limit`."""
    return as_floats(np.sqrt(2 / np.pi) / special.erfcx(limit / np.sqrt(2)))


def _tilt(limits: FloatArray, factor: FloatArray) -> FloatArray:
    """Return the shifts of the sampling means that flatten the integrand (minimax tilting)."""
    from scipy import optimize

    n, diagonal = limits.size, np.diag(factor)
    lower = np.tril(factor, -1) / diagonal[:, None]

    def saddle(both: FloatArray) -> FloatArray:
        point, shift = both[:n], both[n:]
        hazard = _hazard(limits / diagonal - lower @ point - shift)
        return np.concatenate([shift - point + hazard, lower.T @ hazard - shift])

    if diagonal.min() ** 2 <= _SINGULAR:
        return np.zeros(n)
    found = optimize.root(saddle, np.zeros(2 * n))
    return as_floats(found.x[n:]) if found.success else np.zeros(n)


def log_all_exceed(limits: FloatArray, matrix: FloatArray) -> float:
    """Return ln P(Z > limits) for one correlation `matrix`, which may be singular.

    Each variable is drawn given the earlier ones and its own limit (Genz's separation of
    variables), on a fixed set of Sobol points.
    """
    limits, factor = _ordered_factor(np.clip(limits, -_FAR, _FAR), matrix)
    log_points, shifts = _log_points(limits.size), _tilt(limits, factor)
    drawn, log_weight = np.zeros(log_points.shape), np.zeros(log_points.shape[1])
    for k, shift in enumerate(shifts):
        needed = (limits[k] - factor[k, :k] @ drawn[:k]) / factor[k, k]
        log_mass = special.log_ndtr(shift - needed)
        drawn[k] = shift - special.ndtri_exp(log_mass + log_points[k])
        log_weight += log_mass + shift * (shift / 2 - drawn[k])
    return min(0.0, float(special.logsumexp(log_weight) - np.log(log_weight.size)))


def log_any_exceeds(limits: FloatArray, matrix: FloatArray) -> float:
    """Return ln P(some Z exceeds its limit), summed over which is the first to do so."""
    order = np.argsort(limits)
    limits, matrix = limits[order], matrix[np.ix_(order, order)]
    singles = special.log_ndtr(-limits)
    terms = [singles[0]]
    for k in range(1, limits.size):
        if singles[k] > singles[0] - 20:  # what is less likely than this adds nothing
            signs = np.append(-np.ones(k), 1.0)
            flipped = matrix[: k + 1, : k + 1] * np.outer(signs, signs)
            terms.append(log_all_exceed(signs * limits[: k + 1], flipped))
    return min(0.0, float(np.logaddexp.reduce(terms)))
