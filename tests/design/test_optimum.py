"""The search on problems with known answers, and the optimum design's promises."""

from itertools import product

import numpy as np
import pytest
from pytest import approx

from expert.base.errors import AnalysisError, InputError
from expert.design.evaluation import CostedCase, evaluate
from expert.design.lifetime.appraisal import Appraiser
from expert.design.lifetime.safety import Service
from expert.design.optimum import optimize
from expert.design.search import Search
from expert.design.structure.checks import Limit, Ratios, design_checks
from expert.design.structure.girder import Girder


def search(needed, most=60.0, **options):
    """The least 3x + 2y + z whose product is `needed`."""

    def measure(sizes):
        ratios = Ratios((Limit("shear", "web", "1"),), needed / sizes.prod(axis=1)[:, None])
        return sizes @ [3.0, 2.0, 1.0], ratios

    return Search(measure, np.ones(3), np.full(3, most), np.ones(3), **options)


@pytest.mark.parametrize("needed", [36, 500, 4321, 20_000])
def test_the_search_finds_what_enumeration_finds(needed):
    grid = np.array(list(product(range(1, 61), repeat=3)))
    least = (grid[grid.prod(axis=1) >= needed] @ [3, 2, 1]).min()
    found = search(needed).best(np.full(3, 5.0))
    assert found.prod() >= needed
    assert found @ [3, 2, 1] == least


def test_the_errors_name_the_limit():
    with pytest.raises(AnalysisError, match=r"passes every check.*shear, web, group “1”"):
        search(1001, most=10.0).best(np.full(3, 5.0))
    with pytest.raises(AnalysisError, match=r"did not converge.*shear, web, group “1”"):
        search(500, moves=0).best(np.full(3, 5.0))


def sizes_of(design):
    plates = [(g.top_mm, g.web_mm, g.bottom_mm) for g in design.groups]
    return np.array([design.web_height_mm, *np.ravel(plates)], dtype=float)


@pytest.fixture(scope="module")
def optimum(box):
    stages = []
    found = optimize(
        box, box.case("ADTV-L"), sensitivity=False, progress=lambda *s: stages.append(s)
    )
    assert [stage[:2] for stage in stages] == [(done, 10) for done in range(10)]
    return found


def test_the_optimum_is_whole_feasible_and_no_dearer_than_the_sweep(optimum, study_of, box):
    assert [point.stress_ratio for point in optimum.sweep] == approx(np.arange(0.6, 1.01, 0.05))
    assert all(optimum.costs.total <= point.total for point in optimum.sweep)
    assert all(optimum.least_initial.costs.initial <= point.initial for point in optimum.sweep)
    assert (np.diff([point.initial for point in optimum.sweep]) <= 0).all()
    assert (sizes_of(optimum.design) % 1 == 0).all()
    groups = [
        given.model_dump() | vars(found)
        for given, found in zip(box.file.structure.groups, optimum.design.groups, strict=True)
    ]
    height = optimum.design.web_height_mm
    written = study_of("myeonggok", structure__groups=groups, structure__web_height_mm=height)
    again = evaluate(written, written.case("ADTV-L"), sensitivity=False)
    assert again.feasible
    assert again.costs == optimum.costs


def test_each_design_of_the_sweep_keeps_to_its_stress_ratio(optimum, box):
    girder = Girder(box)
    assert optimum.sweep
    for point in optimum.sweep:
        response = girder.respond(sizes_of(point.design)[None])
        assert point.feasible
        assert 0.9 < design_checks(girder, response, point.stress_ratio).values.max() <= 1 + 1e-9


def test_no_design_of_a_whole_grid_beats_the_optimum(study_of):
    group = {"name": "all", "stretches_m": [[0, 10]], "top_mm": 20, "web_mm": 10, "bottom_mm": 20}
    freedom = {
        "web_height_mm": [1000, 1400],
        "height_step_mm": 100,
        "flange_mm": [13, 18],
        "web_mm": [9, 9],
    }
    study = study_of(
        "plate-girder",
        structure__spans_m=[20],
        structure__groups=[group],
        optimize=freedom,
        life_years=30,
    )
    found = optimize(study, study.case(), sensitivity=False)
    appraiser = Appraiser(Girder(study), Service.of(study, study.case()))
    grid = product(range(1000, 1401, 100), range(13, 19), [9], range(13, 19))
    briefs = (CostedCase.of(appraiser, np.array(sizes, dtype=float)).in_brief() for sizes in grid)
    feasible = [brief.costs for brief in briefs if brief.feasible]
    assert 5 < len(feasible) < 180
    assert found.costs.total == approx(min(costs.total for costs in feasible))
    assert found.least_initial.costs.initial == approx(min(costs.initial for costs in feasible))
    assert found.sweep[0].stress_ratio > 0.6
    assert "lcc.sweep_stops" in [warning.code for warning in found.warnings]


@pytest.mark.parametrize(
    ("changes", "limit"),
    [
        (
            {"optimize__web_height_mm": [3000, 3200], "optimize__web_mm": [9, 10]},
            "slenderness, web",
        ),
        (
            {"optimize__flange_mm": [13, 14], "optimize__web_height_mm": [1000, 1200]},
            "flange, group “pier”",
        ),
        ({"target_beta": {"flexure": 8}}, "reliability in flexure"),
    ],
)
def test_no_feasible_design_names_the_constraint(study_of, changes, limit):
    study = study_of("plate-girder", **changes)
    with pytest.raises(AnalysisError, match=limit):
        optimize(study, study.case())


def test_optimising_needs_the_ranges(study_of):
    study = study_of("plate-girder", optimize=None)
    with pytest.raises(InputError, match="optimize: is missing"):
        optimize(study, study.case())
