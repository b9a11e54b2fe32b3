"""Corrosion, the extreme load and the limit states, against closed forms and direct simulation."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy import optimize, stats

from expert.design.evaluation import evaluate, strength_beta
from expert.design.lifetime.corrosion import Corrosion, Histories
from expert.design.lifetime.demands import demands
from expert.design.lifetime.safety import LimitStates, Service, annual_probability
from expert.design.lifetime.traffic import Traffic, extreme_load
from expert.design.structure.girder import Girder
from expert.reliability.index import beta_from_pf

LAST = np.array([74])


def states_of(study, designs=None, **case):
    girder = Girder(study)
    designs = girder.as_given[None] if designs is None else np.atleast_2d(designs)
    return LimitStates(girder, Service.of(study, study.case(**case)), girder.respond(designs))


def test_depth_at_the_means_of_the_severe_environment():
    mean = Histories(*np.array([[80.0], [0.593], [15.0], [20.0]]))
    depths = [mean.depth(year)[0] for year in (15, 18, 20, 38, 75)]
    assert depths == approx([0, 153.5, 207.8, 361.2, 623.3], abs=0.06)


@given(st.floats(0, 300), st.floats(0, 1.5), st.floats(0, 40), st.floats(1, 50))
def test_lost_steel_stays_lost(rate, exponent, initiation, repainting):
    one = Histories(*np.array([[rate], [exponent], [initiation], [repainting]]))
    depths = np.array([one.depth(year)[0] for year in range(100)])
    assert depths[0] == 0
    assert (np.diff(depths) >= -1e-9 * depths[-1]).all()


def test_the_samples_follow_table_8_and_are_cut_off(box):
    drawn = Histories.sample(box, "ENV-U")
    assert drawn.rate.size == 50_000
    assert min(drawn.rate.min(), drawn.exponent.min(), drawn.repainting.min() - 1) >= 0
    assert drawn.rate.mean() == approx(
        stats.truncnorm(-1 / 0.42, np.inf, 80, 33.6).mean(), rel=0.01
    )
    assert (drawn.initiation.mean(), drawn.initiation.std()) == approx((15, 4.5), rel=0.02)
    assert np.array_equal(drawn.rate, Histories.sample(box, "ENV-U").rate)
    repaintings = Corrosion.of(drawn, 25).repaintings
    assert repaintings.sum() == approx(stats.norm(20, 5).cdf([25, 12.5, 25 / 3]).sum(), abs=0.02)


def test_extreme_load_of_a_standard_normal():
    mean, sd = extreme_load(0, 1, [1e3, 1e6, 1e8])
    assert mean == approx([3.2718, 4.8758, 5.7163], abs=1e-4)
    assert sd == approx([0.3451, 0.2440, 0.2113], abs=1e-4)
    assert np.isfinite(extreme_load(1, 0.1, [0, 1])).all()


def test_traffic_is_interpolated_and_then_level(box):
    trucks = Traffic.of(box, box.case(), 75).trucks / 365
    assert trucks[[0, 2, 4, 20, 74]] == approx([10360, (10360 + 12347) / 2, 12347, 16723, 16723])


@given(st.lists(st.floats(0, 1), min_size=1, max_size=30))
def test_annual_probabilities_are_probabilities_and_multiply_back(cumulative):
    annual = annual_probability(beta_from_pf(np.array(cumulative)))
    assert ((annual >= 0) & (annual <= 1)).all()
    assert 1 - np.prod(1 - annual) == approx(max(cumulative), abs=1e-9)


def test_flexure_matches_eq_8_written_out(study_of):
    """With no corrosion, and each of Table 8's variables by itself."""
    study = study_of("myeonggok", initiation_years={"mean": 500, "cov": 0})
    states = states_of(study)
    response, pier = states.response, states.girder.beam.supports[1]
    dead = response.dead_stress(response.stages)
    parts = [-s[1, 0, pier, 0] for s in (dead.steel, dead.deck + dead.barriers, dead.asphalt)]
    live = -response.live_stress(response.stages, response.reference)[1, 1, 0, pier, 0]
    mean, sd = extreme_load(1, 0.089, states.service.traffic.trucks.sum())
    scale = sd * np.sqrt(6) / np.pi
    means = np.array([315e6 * 1.11, 1.11, 1.03, 1.05, 1.0, 0.926, 0.88])
    covs = np.array([0.12, 0.11, 0.078, 0.10, 0.25, 0.124, 0.10])

    def g(u):
        fy, model, *weights, df, impact = means * (1 + covs * u[:7])
        truck = stats.gumbel_r.isf(stats.norm.sf(u[7]), mean - np.euler_gamma * scale, scale)
        return (fy * model - np.dot(weights, parts) - live * truck * df * impact) / 1e8

    nearest = optimize.minimize(lambda u: u @ u, np.zeros(8), constraints={"type": "eq", "fun": g})
    row = [str(limit) for limit in states.limits].index("flexure (bottom flange, group 4)")
    assert states.beta(LAST)[0, row, 0] == approx(np.sqrt(nearest.fun), abs=0.002)


@pytest.mark.parametrize("year", [30, 74])
def test_the_index_matches_a_direct_simulation_of_corrosion(box, year):
    """Each sampled depth gets its own section. By two moments the last index would be 4.57."""
    states = states_of(box)
    depths = np.sort(Histories.sample(box, "ENV-U").depth(year + 1)).astype(float) * 1e-6
    chosen = np.concatenate([depths[:-500:495], depths[-500:]])
    weights = np.concatenate([np.full(100, 495), np.ones(500)]) / depths.size
    terms = np.stack([demands(states.girder, states.response, d, 1.6) for d in chosen], axis=1)
    dead, dead_sd, live = terms[:, :, 0, 6:12, None]
    u = np.random.default_rng(0).standard_normal((5, 400))
    load = (
        dead + dead_sd * u[0] + live * 1.53 * 0.926 * (1 + 0.124 * u[1]) * 0.88 * (1 + 0.1 * u[2])
    )
    given_the_rest = stats.norm(1.11, 0.1332).cdf(load / (1.11 * (1 + 0.11 * u[3])))
    direct = -stats.norm.ppf((weights @ given_the_rest.mean(axis=-1)).max())
    assert states.beta(states.service.years)[0, 6:12, year].min() == approx(direct, abs=0.1)


def test_a_year_between_the_ends_is_as_if_solved_by_itself(box):
    states = states_of(box, environment="ENV-R")
    through = states.beta(states.service.years)
    for year in (3, 20, 50):
        assert through[0, :18, year] == approx(states.beta(np.array([year]))[0, :18, 0], abs=0.005)


def test_thin_plates_that_the_tail_of_corrosion_eats_are_not_feasible(study_of, box):
    """By corrosion's mean and sd this design has an index of 3.19, and would pass."""
    sizes = [(10, 10, 10), (10, 10, 12), (10, 10, 12), (15, 14, 17), (10, 10, 12), (10, 10, 10)]
    groups = [
        group.model_dump() | dict(zip(("top_mm", "web_mm", "bottom_mm"), plates, strict=True))
        for group, plates in zip(box.file.structure.groups, sizes, strict=True)
    ]
    study = study_of("myeonggok", structure__groups=groups, structure__web_height_mm=1840)
    severe = evaluate(study, study.case(), sensitivity=False)
    assert severe.governing.passed
    assert not severe.feasible
    assert severe.beta["flexure"] < 2.6
    assert evaluate(study, study.case(environment="ENV-R"), sensitivity=False).feasible


def test_fatigue_matches_eq_11(study_of):
    states = states_of(study_of("myeonggok", initiation_years={"mean": 500, "cov": 0}))
    response = states.response
    sagging, hogging = response.live_stress(response.stages, response.fatigue_truck)
    stress = (sagging - hogging)[1].max() / 1e6
    life = np.log10(2e6) + 2 * 0.0628 + 3.25 * np.log10(89.7 / stress)
    cycles = 0.5 * states.service.traffic.trucks.sum()
    assert states.fatigue_beta(LAST).min() == approx((life - np.log10(cycles)) / 0.1718, abs=0.001)


def test_nearby_designs_follow_from_the_first_design_points(box):
    sizes = Girder(box).as_given
    other = sizes * np.random.default_rng(2).uniform(0.98, 1.02, sizes.size)
    exact, guessed = (
        states_of(box, other).beta(LAST)[0],
        states_of(box, [sizes, other]).beta(LAST)[1],
    )
    assert guessed[exact < 7] == approx(exact[exact < 7], abs=0.01)


@pytest.mark.parametrize("name", ["myeonggok", "plate-girder"])
def test_worse_conditions_never_raise_an_index(study_of, name):
    study = study_of(name)
    mild = study.case(environment="ENV-R")
    base = evaluate(study, mild, sensitivity=False)
    for worse in (replace(mild, environment="ENV-U"), replace(mild, traffic_factor=3.0)):
        result = evaluate(study, worse, sensitivity=False)
        assert result.costs.total > base.costs.total
        assert all(
            result.beta[state] <= base.beta[state] + 1e-6
            for state in ("flexure", "shear", "fatigue")
        )
    assert base.reliability
    for row in base.reliability:
        assert (np.diff(row.beta) <= 0).all()
        assert (row.annual >= 0).all()


@settings(max_examples=12)
@given(st.integers(0, 10**6), st.booleans())
def test_any_plates_give_finite_results(study_of, seed, boxed):
    rng = np.random.default_rng(seed)
    study = study_of("myeonggok" if boxed else "plate-girder", life_years=40)
    count = Girder(study).as_given.size - 1
    sizes = [rng.uniform(400, 5000), *np.exp(rng.uniform(np.log(4), np.log(120), count))]
    states = states_of(study, sizes, environment="ENV-U")
    years = np.array([0, 39])
    assert np.isfinite(states.beta(years)).all()
    assert np.isfinite(states.fatigue_beta(years)).all()


def test_an_environment_that_eats_the_girder_gives_failure_and_no_overflow(study_of):
    rust = {"rate_um": {"mean": 5000, "cov": 0.3}, "exponent": {"mean": 30, "cov": 1}}
    study = study_of("plate-girder", environments={"acid": rust}, environment="acid")
    result = evaluate(study, study.case(), sensitivity=False)
    assert not result.feasible
    assert np.isfinite(result.costs.total)
    assert result.beta["flexure"] < 0


def test_the_index_for_a_diagnosis_falls_and_does_not_depend_on_the_horizon(box):
    later = strength_beta(box, 70, 10)
    assert later.shape == (11,)
    assert (np.diff(later) <= 0).all()
    assert strength_beta(box, 70, 0)[0] == later[0]
    least = evaluate(box, box.case(), sensitivity=False).beta
    assert later[5] == approx(min(least["flexure"], least["shear"]), abs=0.01)
