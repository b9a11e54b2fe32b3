import numpy as np
import pytest
from scipy.stats import binomtest

from expert.api.repairs import repair_cycles
from expert.base.errors import AnalysisError
from expert.files.datafolders import DataFolders
from expert.forecast.reader import read_cycle_data
from expert.forecast.repaircycles import (
    RatingCurve,
    RepairRule,
    exact_repairs,
    fit_rating_curve,
    simulate_repairs,
)

KNOWN = read_cycle_data(DataFolders())
STEEL = KNOWN.curves["steel_girder"]


def test_the_steel_girder_matches_the_recomputed_table_to_its_last_digit():
    found = [
        (round(100 * r.probability, 3), round(r.mean_year, 3), round(r.sd_year, 3))
        for r in repair_cycles("steel_girder", years=30).repairs
    ]
    assert found == [(99.829, 13.892, 5.824), (66.470, 25.500, 3.680), (2.769, 29.333, 0.885)]


def test_the_curves_reach_one_where_they_should():
    ends = sorted(round(curve.end, 1) for curve in KNOWN.curves.values())
    assert (len(ends), ends[0], ends[-2], ends[-1]) == (5, 25.9, 33.6, 37.4)


def test_past_its_end_a_curve_is_held_and_warned_of():
    found = repair_cycles("steel_girder", years=100)
    assert found.ratings[38:].tolist() == [1] * 63
    assert [w.code for w in found.warnings] == ["deterioration.past_curve"]
    assert not repair_cycles("steel_girder", years=37).warnings


def test_a_level_rating_gives_a_geometric_year():
    (only,) = exact_repairs(np.full(300, 4.0), RepairRule(a=1.25, b=1, gain=1))
    assert (only.probability, only.mean_year, only.sd_year) == pytest.approx((1, 4, 12**0.5))


def test_a_worse_rating_today_brings_the_repair_nearer():
    years = [repair_cycles("slab", rating=r).repairs[0].mean_year for r in (5, 4, 3, 2, 1)]
    assert years == sorted(years, reverse=True)
    assert years[-1] == 1


def test_the_simulations_intervals_cover_the_exact_figures_as_often_as_they_claim():
    ratings = STEEL.ratings(30)
    third = exact_repairs(ratings, KNOWN.rule)[2]
    runs = [simulate_repairs(ratings, KNOWN.rule, 3000, seed).repairs[2] for seed in range(200)]
    means = np.mean([r.mean_interval[0] <= third.mean_year <= r.mean_interval[1] for r in runs])
    assert 0.9 <= means <= 0.99
    wilson = binomtest(runs[0].count, 3000).proportion_ci(method="wilson")
    assert runs[0].probability_interval == pytest.approx(tuple(wilson))


def test_sample_paths_are_seeded_and_follow_the_rule():
    first, again, other = (
        repair_cycles("steel_girder", simulate=50, paths=20, seed=seed).simulation
        for seed in (1, 1, 2)
    )
    assert first.repairs == again.repairs != other.repairs
    assert len(first.paths) == 20
    for path in first.paths:
        done = [sum(path.repair_years < year) for year in range(31)]
        assert path.ratings == pytest.approx(np.minimum(5, STEEL.ratings(30) + done))


def test_a_curve_is_fitted_back_from_its_own_ratings(tmp_path):
    assert fit_rating_curve(range(31), STEEL.ratings(30)) == pytest.approx(STEEL.coefficients)
    file = tmp_path / "curve.csv"
    file.write_text("age,rating\n" + "".join(f"{a},{r}\n" for a, r in enumerate(STEEL.ratings(30))))
    assert repair_cycles(fit=file).repairs[0].mean_year == pytest.approx(13.892, abs=1e-3)


def test_too_few_ages_give_no_curve():
    with pytest.raises(AnalysisError):
        fit_rating_curve([0, 5, 10], [5, 4, 3])


def test_a_cubic_that_turns_upward_is_held_at_its_lowest():
    curve = RatingCurve(label="bowl", coefficients=(0, 0.005, -0.2))
    assert curve.end == pytest.approx(20, abs=0.1)
    assert curve.ratings(60)[20:] == pytest.approx(3)
