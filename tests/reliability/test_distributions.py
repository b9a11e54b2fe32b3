import numpy as np
import pytest
from scipy import stats

from expert.base.errors import InputError
from expert.reliability.distributions import (
    FAMILIES,
    Gumbel,
    Lognormal,
    Normal,
    Truncated,
    Uniform,
    Weibull,
)
from expert.reliability.nataf import copula_factor
from expert.reliability.space import StandardSpace

U = np.array([-8.0, -3.0, -0.4, 0.0, 1.3, 5.0, 8.0])


def quantiles(peer):
    return np.where(U < 0, peer.ppf(stats.norm.cdf(U)), peer.isf(stats.norm.sf(U)))


@pytest.mark.parametrize(
    ("family", "peer"),
    [
        (Normal, stats.norm(3, 2)),
        (Lognormal, stats.lognorm(0.4, scale=7)),
        (Gumbel, stats.gumbel_r(10, 2)),
        (Weibull, stats.weibull_min(12, scale=40)),
        (Weibull, stats.weibull_min(0.4, scale=2)),
        (Uniform, stats.uniform(2, 5)),
    ],
)
def test_quantiles_match_scipy_out_to_eight_sigma(family, peer):
    variable = family(peer.mean(), peer.std())
    np.testing.assert_allclose(variable.from_standard(U), quantiles(peer), rtol=1e-9)
    np.testing.assert_allclose(variable.to_standard(quantiles(peer))[1:-1], U[1:-1], atol=1e-7)


@pytest.mark.parametrize("bounds", [(0, np.inf), (-np.inf, 2), (1, 4), (15, 30)])
def test_truncation_matches_scipy(bounds):
    peer = stats.truncnorm(*(np.array(bounds) - 1.5) / 2, loc=1.5, scale=2)
    variable = Truncated(Normal(1.5, 2), *bounds)
    inner = quantiles(peer)[1:-1]
    np.testing.assert_allclose(variable.from_standard(U)[1:-1], inner, rtol=1e-7)
    np.testing.assert_allclose(variable.to_standard(inner), U[1:-1], atol=1e-5)
    assert (variable.mean, variable.sd) == pytest.approx((peer.mean(), peer.std()), rel=1e-5)


def test_a_bound_on_one_side_leaves_the_other_tail_accurate():
    x = Truncated(Normal(0, 1), lower=0).from_standard(np.array(8.0))
    assert 2 * stats.norm.sf(x) == pytest.approx(stats.norm.sf(8), rel=1e-9, abs=0)


@pytest.mark.parametrize("family", FAMILIES.values())
def test_no_spread_gives_a_constant(family):
    for variable in (family(4, 0), Truncated(family(4, 0), lower=4)):
        np.testing.assert_allclose(variable.from_standard(U), 4)


@pytest.mark.parametrize(
    "build",
    [
        lambda: Normal(1, -1),
        lambda: Normal([1, np.nan], 1),
        lambda: Lognormal(-1, 1),
        lambda: Weibull(0, 1),
        lambda: Weibull(1e-200, 1),
        lambda: Lognormal(1e300, 1),
        lambda: Truncated(Normal(0, 1), 2, 1),
        lambda: Truncated(Lognormal(1, 1), upper=-1),
    ],
)
def test_impossible_parameters_are_refused(build):
    with pytest.raises(InputError):
        build()


def test_lognormal_correlation_has_its_closed_form():
    factor = copula_factor({"a": Lognormal(1, 0.5), "b": Lognormal(2, 1.6)}, {("a", "b"): 0.7})
    expected = np.log1p(0.7 * 0.5 * 0.8) / np.sqrt(np.log1p(0.25) * np.log1p(0.64))
    assert (factor[..., 0] @ factor[..., 0].T)[0, 1] == pytest.approx(expected, abs=1e-7)


def test_samples_have_the_correlation_that_was_asked_for():
    variables = {"a": Gumbel(5, 2), "b": Uniform(0, 1), "c": Truncated(Weibull(3, 2), upper=6)}
    space = StandardSpace.of(max, variables, correlation={("a", "b"): -0.6, ("c", "a"): 0.4})
    x = space.physical(np.random.default_rng(1).standard_normal((3, 200_000)))
    found = np.corrcoef(list(x.values()))[np.triu_indices(3, 1)]
    np.testing.assert_allclose(found, [-0.6, 0.4, 0], atol=0.01)


@pytest.mark.parametrize(
    ("correlation", "cause"),
    [
        ({("a", "b"): 0.9, ("b", "c"): 0.9}, "contradict"),
        ({("a", "skewed"): -0.9}, "so strongly"),
        ({("a", "x"): 0.1}, "not a variable"),
        ({("a", "a"): 0.1}, "itself"),
        ({("a", "b"): 0.1, ("b", "a"): 0.2}, "twice"),
        ({("a", "b"): 1.1}, "between -1 and 1"),
    ],
)
def test_impossible_correlations_are_refused(correlation, cause):
    variables = dict.fromkeys("abc", Normal(0, 1)) | {"skewed": Lognormal(1, 2)}
    with pytest.raises(InputError, match=cause):
        copula_factor(variables, correlation)
