"""Sections, stresses and design checks, against calculations by hand."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from expert.design.evaluation import evaluate
from expert.design.structure.checks import design_checks
from expert.design.structure.girder import Girder
from expert.design.structure.sections import Plates, Slab, stages
from expert.design.structure.strength import buckling_share, shear_strength, thickness_share

A = np.array
I_SECTION = Plates(1, A(1.0), 0.3, 0.3, A(0.02), A(0.02), A(0.01), A(0.01), A(0.0), A(0.0), 0.0)
SLAB = Slab(width=2.0, thickness=0.2, haunch=0.0, modular_ratio=8, reinforcement=0.01)
STEEL_I = (0.3 * 1.04**3 - 0.29 * 1.0**3) / 12


@pytest.mark.parametrize(
    ("stage", "deck_area"),
    [("bare", 0), ("passing", 0.05), ("lasting", 0.05 / 3), ("cracked", 0.004)],
)
def test_each_stage_by_the_parallel_axis_theorem(stage, deck_area):
    section = getattr(stages(I_SECTION, SLAB, creep_multiplier=3), stage)
    arm, steel = 0.62, 0.022
    inertia = STEEL_I + deck_area * 0.2**2 / 12 + arm**2 * steel * deck_area / (steel + deck_area)
    rise = arm * deck_area / (steel + deck_area)
    assert section.inertia == approx(inertia)
    assert section.flanges == approx([-(0.52 - rise) / inertia, (0.52 + rise) / inertia])


def test_corrosion_stands_where_the_paper_puts_it():
    in_span, at_support = (I_SECTION.corroded(0.001, A(at)) for at in (False, True))
    assert I_SECTION.area - in_span.area == approx(0.002 * (0.3 + 0.25))
    assert I_SECTION.area - at_support.area == approx(0.002 * (0.3 + 1.0))
    assert in_span.top == I_SECTION.top
    box = replace(I_SECTION, webs=2)
    assert box.area - box.corroded(0.001, A(True)).area == approx(0.001 * (0.3 + 2.0))
    assert I_SECTION.corroded(1.0, A(True)).web > 0


@pytest.fixture(scope="module")
def simple(study_of):
    """One span of 30 m with one section, so that every force is a closed form."""
    group = {"name": "all", "stretches_m": [[0, 30]], "top_mm": 20, "web_mm": 12, "bottom_mm": 30}
    return study_of(
        "plate-girder",
        structure__spans_m=[30],
        structure__symmetric=False,
        structure__groups=[group],
    )


def test_a_simple_span_from_loads_to_stress(simple):
    girder = Girder(simple)
    response = girder.respond(girder.as_given[None])
    area = 0.4 * 0.02 + 1.6 * 0.012 + 0.5 * 0.03
    wet = (area * 77e3 * 1.2 + 10.5 / 4 * 0.24 * 24.5e3) * 900 / 8
    later = (14e3 / 4 + 10.5 / 4 * 0.08 * 22.6e3) * 900 / 8
    impact = 1 + 15 / 70
    truck, crane = 192 * 7.5 + 240 * 5.4, 120 * (6.65 + 7.5 + 6.3 + 5.45)
    assert crane > truck > 12.7 * 900 / 8 + 108 * 7.5
    live = 1e3 * crane * 0.75 * impact
    assert response.dead_moment.total.max() == approx(wet + later)
    assert response.design.moment[0, 0, 10, 0] == approx(live)
    assert response.reference.moment[0, 0, 10, 0] == approx(1e3 * 0.75 * truck * 0.75 * impact)
    bottom = [
        getattr(response.stages, s).flanges[1, 0, 0, 0] for s in ("bare", "lasting", "passing")
    ]
    checks = {
        (c.check, c.part): c.ratio
        for c in evaluate(simple, simple.case(), sensitivity=False).checks
    }
    assert checks["stress", "bottom flange"] == approx(np.dot(bottom, [wet, later, live]) / 190e6)
    assert checks["slenderness", "web"] == approx(1600 / 12 / 220)
    assert checks["slenderness", "top flange"] == approx(200 / 20 / 16)
    assert checks["deflection", "span"] == approx(response.design.deflection.max() / (900 / 20000))
    assert girder.tonnes(response.plates) == approx([area * 30 * 7.85 * 1.2], rel=1e-3)
    assert girder.painted_area(response.plates) == approx([(3.2 + 1.0 + 0.4) * 30 * 1.2])


def test_impact_is_capped_and_takes_the_mean_span_at_a_pier(study_of, box):
    girder = Girder(box)
    assert girder.impact[:, girder.beam.supports[1], 0] == approx([1 + 15 / 90, 1 + 15 / 85])
    group = {"name": "a", "stretches_m": [[0, 4]], "top_mm": 20, "web_mm": 12, "bottom_mm": 30}
    short = study_of("plate-girder", structure__spans_m=[8], structure__groups=[group])
    assert Girder(short).impact == approx(1.3)


def test_buckling_follows_the_code_curves(box, simple):
    girder = Girder(box)
    plates = girder.plates(girder.as_given[None])
    top, bottom = buckling_share(girder, plates)[:, 0, 0, 0]  # 10 mm on 5 ribs, 12 mm on 2
    assert 190 * top == approx(190 - 3.9 * (40 - 24), rel=0.01)
    assert 190 * bottom == approx(220_000 * (12 * 3 / 2400) ** 2)
    girder = Girder(simple)
    plates = girder.plates(girder.as_given[None])
    k = np.sqrt(3 + 0.0192 / (2 * 0.008))
    top, bottom = buckling_share(girder, plates)[:, 0, 0, 0]
    assert 190 * top == approx(190 - 1.9 * (k * 10 - 8))
    assert 190 * bottom == approx(190 - 3.8 * (8 - 4))
    assert thickness_share(girder, A([0.040, 0.041])) == approx([1, 0.9])


def test_a_stocky_web_yields_in_shear_and_a_slender_one_gets_less(simple):
    girder = Girder(simple)
    plates = girder.plates(A([[1600.0, 20, 30, 30], [1600.0, 20, 8, 30]]))
    stocky, slender = shear_strength(girder, plates, A(1.0))[:, 0, 0]
    assert stocky == approx(0.58 * 315e6 * 1.6 * 0.03)
    c = 1.57 * 205_000 * (5 + 5 * (1.6 / 1.5) ** 2) / 315 / 200**2
    assert slender == approx(0.58 * 315e6 * 0.0128 * (c + 0.87 * (1 - c) / np.hypot(1, 1.5 / 1.6)))


def test_the_stress_ratio_scales_only_the_steel_stresses(box):
    girder = Girder(box)
    response = girder.respond(girder.as_given[None])
    whole, half = (design_checks(girder, response, ratio) for ratio in (1, 0.5))
    assert 0 < (half.values[0] > whole.values[0]).sum() < len(whole.limits)
    for limit, one, other in zip(whole.limits, whole.values[0], half.values[0], strict=True):
        scaled = ("stress" in limit.check and limit.part != "deck") or "buckling" in limit.check
        assert other == approx(one * (2 if scaled else 1)), limit


def test_a_symmetric_bridge_has_symmetric_envelopes(box):
    found = evaluate(box, box.case(), sensitivity=False).envelopes
    assert found.max_moment_knm == approx(found.max_moment_knm[::-1], abs=1e-3)
    assert found.min_moment_knm == approx(found.min_moment_knm[::-1], abs=1e-3)
    assert found.dead_shear_kn == approx(-found.dead_shear_kn[::-1], abs=1e-3)
    assert found.max_shear_kn.max() == approx(-found.min_shear_kn.min())
    assert [
        line.ordinates.max() for line in found.influence_lines if line.effect == "shear"
    ] == approx([1] * 3)


def test_a_batch_near_one_design_agrees_with_the_full_analysis(box):
    girder = Girder(box)
    designs = girder.as_given * np.random.default_rng(1).uniform(0.95, 1.05, (4, 19))
    quick, full = (design_checks(girder, girder.respond(designs, nearby=n)) for n in (True, False))
    assert quick.values[0] == approx(full.values[0], abs=1e-12)
    assert quick.values == approx(full.values, abs=1e-3)
