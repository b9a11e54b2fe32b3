from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import optimize, stats

from expert.base.text import Text
from expert.capacity.buckling import critical_stress
from expert.capacity.conventional import rate_conventionally
from expert.capacity.elements import Element
from expert.capacity.equivalent import equivalent_capacity, fit_curve
from expert.capacity.inputs import Buckling
from expert.capacity.limitstates import Model, System
from expert.capacity.settings import Distributions
from validation.capacity import sections

NORMAL = Distributions(resistance="normal", dead_load="normal", live_load="normal")
FLANGE = Element(Text(en="f", ko="f"), "stress", "steel", "strength", 400, 20, 0, 50, 0.3)


@pytest.fixture(scope="module")
def model(factors):
    return Model(0.8, factors.equivalent.uncertainty, NORMAL, 0.0, 0.0)


def test_the_papers_tables_agree_but_for_its_misprint_and_its_extrapolations():
    differing = {row.figure for row in sections()[0].rows if not row.agrees}
    beyond = {f"Table 11, c.o.v. {c}: {b}" for b in ("I", "II", "III") for c in ("0.25", "0.30")}
    assert differing == {"Table 8, capacity in t: II", *beyond}


def test_normal_variables_give_the_closed_form(model):
    resistance = 400 * 0.8 * 1.095

    def beta(ratio):
        spread = np.linalg.norm([resistance * 0.075, resistance * 0.2, 20.6 * 0.08, 15 * ratio])
        return (resistance - 20.6 - 50 * ratio) / spread

    result = equivalent_capacity([FLANGE], model, 100, 3.0)
    assert result.beta == pytest.approx(beta(1), abs=1e-4)
    assert result.capacity == pytest.approx(
        100 * optimize.brentq(lambda r: beta(r) - 3, 0, 9), rel=1e-4
    )


def test_the_conventional_model_divides_by_the_response_ratio(model):
    element = replace(FLANGE, computed_live=78, response_ratio=1.3)
    resistance = 400 * 0.8 * 1.095
    parts = [*(resistance * np.array([0.075, 0.2, 0.06, 0.05])), 20.6 * 0.08, 20.6 * 0.05, 60 * 0.3]
    result = equivalent_capacity([element], model, 100, 3.0, measured=False)
    assert result.beta == pytest.approx((resistance - 20.6 - 60) / np.linalg.norm(parts), abs=1e-4)


def test_correlation_runs_from_independence_to_the_weakest_element(model):
    elements = [FLANGE, replace(FLANGE, strength=420), replace(FLANGE, strength=450)]
    alike = [replace(model, resistance_correlation=r, load_correlation=r) for r in (0, 0.7, 1)]
    results = [equivalent_capacity(elements, one, 100, 3.0) for one in alike]
    betas = np.array([element.beta for element in results[0].elements])
    assert results[0].beta == pytest.approx(stats.norm.ppf(stats.norm.cdf(betas).prod()))
    assert results[2].beta == pytest.approx(betas.min(), abs=0.01)
    assert results[0].capacity < results[1].capacity < results[2].capacity
    assert results[1].system.indices(results[1].rating_factor).system() == pytest.approx(
        3, abs=2e-3
    )


def test_the_correlated_system_agrees_with_sampling(model):
    system = System.of([FLANGE] * 3, [replace(model, resistance_correlation=0.6)], measured=True)
    rng, resistance = np.random.default_rng(0), 400 * 0.8 * 1.095
    own, shared = rng.normal(size=(3, 400_000, 3)), rng.normal(size=(400_000, 1))
    strengths = resistance * (1 + np.hypot(0.075, 0.2) * (0.6**0.5 * shared + 0.4**0.5 * own[0]))
    fails = strengths < 20.6 * (1 + 0.08 * own[1]) + 150 * (1 + 0.3 * own[2])
    assert system.indices(3.0).system()[0] == pytest.approx(
        -stats.norm.ppf(fails.any(1).mean()), abs=0.015
    )


def test_where_no_load_reaches_the_target_there_is_no_capacity(model):
    result = equivalent_capacity([replace(FLANGE, dead=200)], model, 100, 3.0)
    assert (result.capacity, result.reaches_target, result.fitted) == (0, False, None)


@settings(max_examples=15)
@given(
    st.sampled_from(["dead", "measured_live", "live_cov", "strength"]),
    st.floats(1.02, 3),
    st.sampled_from(["normal", "lognormal", "gumbel", "weibull"]),
    st.sampled_from(["normal", "lognormal", "weibull"]),
)
def test_a_worse_element_never_gives_more_capacity(model, name, times, live, resistance):
    families = Distributions(resistance=resistance, dead_load="normal", live_load=live)
    model = replace(model, distributions=families)
    worse = replace(
        FLANGE, **{name: getattr(FLANGE, name) * times ** (-1 if name == "strength" else 1)}
    )
    before, after = (equivalent_capacity([FLANGE, e], model, 100, 3.0) for e in (FLANGE, worse))
    assert after.capacity <= before.capacity


def test_eq_17_is_recovered_and_a_straight_line_is_called_degenerate():
    betas = np.array([3.3, 2.6, 2.0, 1.4, 1.0])
    fitted = fit_curve(1200 * np.exp(-0.3 * betas) - 250, betas, 3.0)
    assert (fitted.z, fitted.omega, fitted.c) == pytest.approx((1200, 0.3, 250), rel=1e-3)
    straight = fit_curve(900 - 200 * betas, betas, 3.0)
    assert (fitted.degenerate, straight.degenerate, round(straight.capacity)) == (False, True, 300)


@pytest.mark.parametrize(
    ("lateral", "flange", "gradient", "ksi"),
    [
        (30, 6, 1.0, 36),
        (88, 6, 1.0, 27),  # half way from 50.0 to 126.0
        (88, 6, 1.75, 36),
        (200, 6, 1.0, 286_000 / 200**2),
        (30, 40, 1.0, 26_200 * 0.4 / 40**2),
    ],
)
def test_critical_stress_of_a36_steel(factors, lateral, flange, gradient, ksi):
    shape = Buckling(
        lateral_slenderness=lateral,
        flange_slenderness=flange,
        web_slenderness=100,
        moment_gradient=gradient,
    )
    assert critical_stress(36, 29_000, shape, factors.buckling) == pytest.approx(ksi, rel=1e-3)


BEAM = Element(FLANGE.name, "moment", "concrete", "strength", 4000, 1000, 200, computed_live=650)


@pytest.mark.parametrize(
    ("grade", "system", "phi"),
    [("B", 1, 1), ("C", 1, 0.95), ("D", 1, 0.85), (None, 1, 0.85), ("C", 0.85, 0.85)],
)
def test_lrfr_and_strength_by_hand(factors, grade, system, phi):
    result = rate_conventionally([replace(BEAM, grade=grade)], factors, system_factor=system)
    spare = phi * 3400 - 1.25 * 800 - 1.5 * 200
    assert result.elements[0].rating_factors == pytest.approx(
        {
            "strength": (3400 - 1300) / (2.15 * 650),
            "lrfr_inventory": spare / (1.75 * 650),
            "lrfr_operating": spare / (1.35 * 650),
        }
    )
    assert result.safety_factor == pytest.approx(3400 / (1300 + 2.15 * 650))


def test_working_stress_by_hand_and_the_design_method_chooses(factors):
    element = replace(FLANGE, strength=240, allowable=140, computed_live=80)
    stated = rate_conventionally([element], factors, traffic="rail", design_method="working_stress")
    assert (stated.basic_rating_factor, stated.safety_factor, stated.relief) == pytest.approx(
        (1.5, 1.4, 1.6)
    )
    either = rate_conventionally([element], factors, traffic="rail")
    assert (either.safety_method, either.safety_factor) == ("strength", pytest.approx(240 / 175))


def test_a_measured_effect_above_the_computed_one_is_used(factors):
    rated = rate_conventionally([replace(FLANGE, allowable=140, computed_live=30)], factors)
    assert rated.elements[0].rating_factors["working_stress"] == pytest.approx(120 / 50)
