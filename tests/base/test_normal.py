import numpy as np
import pytest
from scipy import special

from expert.base import normal

RANDOM = np.random.default_rng(5)
EDGES = [0.0, np.inf, -np.inf, np.nan]
X = [*RANDOM.uniform(-9, 9, 300), *RANDOM.uniform(-36, 36, 100), *EDGES]
P = [*RANDOM.random(200), *10 ** RANDOM.uniform(-300, 0, 200), 0, 1, 0.5, -0.1, 1.1, np.nan]
LOGS = [*-(10 ** RANDOM.uniform(-200, 2.8, 400)), *EDGES, 0.5, 1000]


@pytest.mark.parametrize("far", [[], [-38.0, -1e4]])
@pytest.mark.parametrize("copies", [1, 400])
@pytest.mark.parametrize(
    ("ours", "peer", "values"),
    [
        (normal.cdf, special.ndtr, X),
        (normal.log_cdf, special.log_ndtr, X),
        (normal.quantile, special.ndtri, P),
        (normal.quantile_of_log, special.ndtri_exp, LOGS),
        (normal.logistic, special.expit, X),
    ],
)
def test_each_function_agrees_with_scipy(ours, peer, values, copies, far):
    given = np.tile([*values, *far], (copies, 1))
    np.testing.assert_allclose(ours(given), peer(given), rtol=1e-12, atol=1e-305)


def test_logit_agrees_with_scipy():
    given = P[:403]
    np.testing.assert_allclose(normal.logit(given), special.logit(given), rtol=1e-12)


def test_a_single_number_keeps_its_shape():
    assert normal.cdf(0).shape == normal.quantile_of_log(-1).shape == ()
