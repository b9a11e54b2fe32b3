from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from expert.api.deterioration import fit_deterioration, forecast_rating
from expert.base.errors import InputError
from expert.base.letters import Letter
from expert.condition.assess import assess_condition
from expert.diagnosis.bridgefolder import read_case
from expert.diagnosis.run import diagnose_case
from expert.files.datafolders import DataFolders
from expert.files.jsondoc import to_json
from expert.files.wording import Wording
from expert.forecast import futures
from expert.forecast.chapter import forecast_bridge
from expert.forecast.indices import IndexScale
from expert.reporting.report import report_html

BRIDGE = "name: Test\ntype: rc_slab\nspans_m: {spans}\nwidth_m: 9\nsheet: sheet.csv\n"
DATED = "built: 2000\ninspected: 2020-05-01\n"
GRADES = ["A1", "A2", "A3", "B1", "B2", "C1", "C2", "D1", "D2", "E1", "E2", "E3"]


@pytest.fixture
def read(tmp_path):
    def case(*rows, more=DATED, spans=1):
        (tmp_path / "bridge.yaml").write_text(BRIDGE.format(spans=[10] * spans) + more)
        (tmp_path / "sheet.csv").write_text("\n".join(["member,location,grade", *rows]) + "\n")
        return read_case(tmp_path, DataFolders())

    return case


def outlook(case, computed=None):
    today = assess_condition(case.bridge, case.inspection.findings, case.knowledge)
    return forecast_bridge(case.forecast, case.bridge, today, case.knowledge, computed)


def codes(found):
    return [note.code.removeprefix("forecast.") for note in found.warnings]


@pytest.mark.parametrize("name", ["demo", "hwajuk", "nakpo"])
def test_year_0_is_todays_assessment_and_no_year_is_better(examples, name):
    diagnosis = diagnose_case(read_case(examples / name, DataFolders()))
    found, today = diagnosis.forecast, diagnosis.standing
    for track, rating in ((found.condition, today.rating), (found.system, today.system.rating)):
        assert track.beta[0] == track.beta_low[0] == track.beta_high[0] <= rating.beta
        assert (np.diff([track.beta_low, track.beta, track.beta_high]) <= 1e-9).all()
        assert (track.beta_low <= track.beta).all() and (track.beta <= track.beta_high).all()
        assert track.beta[-1] < track.beta[0]
    for track in (found.overall, found.usual.overall):
        assert track.grade[0].letter == diagnosis.final.grade
        assert (track.beta_high <= track.beta[0]).all()


def test_one_member_graded_by_letter_follows_the_chain_itself(read):
    case = read("deck,S1,b")
    found = outlook(case)
    chain = forecast_rating("default", "B", age=20, repair_at="D", repair_to="B")
    for crossing, passage in zip(found.system.crossings, chain.time_to[1:], strict=True):
        expected = [y if y <= 30 else None for y in passage.percentiles.values()]
        assert [crossing.early, crossing.likely, crossing.late] == pytest.approx(expected, abs=1)
    sure = replace(case.forecast, model=replace(case.forecast.model, doubt=None))
    unsure, costs = found.system.crossings[1].probability, case.costs
    found = outlook(replace(case, future=lambda: (sure, costs)))
    for upkeep, tracks in (("none", found), ("usual", found.usual)):
        reached = forecast_rating("default", "B", age=20, upkeep=upkeep).distribution[:, 3:]
        assert tracks.system.crossings[1].probability == pytest.approx(reached.sum(1), abs=1 / 400)
    assert unsure[10] > found.system.crossings[1].probability[10]
    assert found.members[0].expected_repairs == pytest.approx(chain.expected_repairs)


@settings(max_examples=20)
@given(st.lists(st.sampled_from(GRADES), min_size=3, max_size=3), st.booleans())
def test_a_worse_member_today_never_has_a_better_forecast(read, grades, dated):
    better, worse = sorted(grades[:2])
    first, second = (
        outlook(read(f"deck,S1,{grade}", f"abutment,A1,{grades[2]}", more=DATED * dated))
        for grade in (better, worse)
    )
    futures = ((first, second), (first.usual, second.usual), (first.usual, first))
    for (one, other), name in product(futures, ("overall", "condition", "system")):
        a, b = getattr(one, name), getattr(other, name)
        for band in ("beta_low", "beta", "beta_high"):
            assert (getattr(b, band) <= getattr(a, band) + 1e-9).all()
        assert len(a.crossings) == 3
        for x, y in zip(a.crossings, b.crossings, strict=True):
            assert (y.probability >= x.probability).all()


@given(st.floats(-2, 9), st.floats(0, 3), st.lists(st.integers(0, 4), min_size=5, max_size=5))
def test_an_index_keeps_its_order_and_never_gains(beta, less, moves):
    scale = IndexScale(np.array([4.75, 3.25, 2.25, 1.25, 0.25]))
    later = np.maximum.accumulate(np.maximum(moves, np.arange(5)))
    assert scale.follow(beta, np.arange(5)) == beta
    assert scale.follow(beta - less, later) - 1e-12 <= scale.follow(beta, later) <= beta


def test_a_long_bridge_is_not_worse_for_its_length(read):
    short, long = (outlook(read("deck,all,B1", spans=spans)) for spans in (1, 30))
    assert long.system.beta_low == pytest.approx(short.system.beta_low)
    assert long.members[0].expected_repairs == pytest.approx(30 * short.members[0].expected_repairs)


def test_working_in_pieces_changes_nothing(read, monkeypatch):
    case = read("deck,all,B1", "pier,P1,C1", spans=2)
    whole = to_json(outlook(case))
    monkeypatch.setattr(futures, "VALUES_AT_ONCE", 5000)
    assert to_json(outlook(case)) == whole


def test_an_unknown_age_and_uninspected_members_are_said_and_do_not_help(read):
    known, unknown = outlook(read("deck,S1,B1")), outlook(read("deck,S1,B1", more=""))
    assert codes(unknown) == ["unknown_age", "not_inspected"]
    assert (unknown.system.beta <= known.system.beta).all()
    assert unknown.first_year is None


def test_a_model_that_stands_still_is_lifted_and_its_end_is_said(read):
    young = "built: 2019\ninspected: 2020-05-01\nforecast: {model: oh-kim-inspections, years: 40}\n"
    found = outlook(read("deck,S1,d", more=young))
    assert codes(found)[:3] == ["raised", "no_upkeep", "past_data"]
    assert found.usual is None
    assert found.system.crossings[2].probability[10] == pytest.approx(1 - 0.99**10, abs=0.005)


def test_a_computed_index_limits_its_members(read):
    found = outlook(read("deck,S1,A1"), {"deck": [6.0, 6.0, 1.0]})
    assert found.members[0].track.beta_high[:3].tolist() == [5.25, 5.25, 1.0]
    assert found.members[0].track.beta_high[-1] <= 1


def test_bridge_yaml_names_models_on_any_scale_by_group_and_by_member(read, examples, tmp_path):
    fit_deterioration(examples / "deterioration" / "nbi_2024.txt", tmp_path / "us.json", by="owner")
    named = "forecast: {model: us.json, group: state, members: {abutment: default}}\n"
    case = read("deck,S1,C1", "abutment,A1,B1", more=DATED + named)
    found = outlook(case)
    assert [model.name for model in found.models] == ["us (state)", "default"]
    assert found.members[0].track.beta[0] == 2.75 > found.members[0].track.beta_low[-1]
    assert "us.json" in [file.name for file in case.provenance.inputs]


@pytest.mark.parametrize(
    ("section", "message"),
    [
        ("{model: none.json}", "there is no model"),
        ("{model: ../outside.json}", "outside the bridge's folder"),
        ("{group: steel}", "no group"),
        ("{members: {dek: default}}", "Did you mean 'deck'"),
        ("{years: 0}", "greater than"),
    ],
)
def test_a_bad_section_is_refused_on_its_line(read, section, message):
    with pytest.raises(InputError, match=rf"bridge.yaml, line 6.*{message}"):
        read("deck,S1,b", more=f"forecast: {section}\n")


@pytest.mark.parametrize(
    ("rows", "more", "lang", "expected"),
    [
        (["deck,S1,b"], DATED, "en", "With usual upkeep, the chance that the deck is at D1"),
        (["deck,S1,e"], DATED, "en", "are forecast without repair: deck"),
        (
            ["deck,S1,c"],
            DATED + "forecast: {model: oh-kim-project}\n",
            "en",
            "likely to reach D1: 20",
        ),
        (["deck,S1,D2"], "", "ko", "이미 D1 이하"),
        (["deck,S1,a"], "forecast: {years: 1}\n", "en", "likeliest to reach D1"),
        (["railing,S1,c"], DATED, "en", "Table 2"),
    ],
)
def test_the_chapter_is_written(read, rows, more, lang, expected):
    assert expected in report_html(diagnose_case(read(*rows, more=more)), Wording.load(lang))


def test_a_bridge_with_no_findings_has_an_empty_forecast(read):
    case = read("deck,S1,b")
    diagnosis = diagnose_case(
        replace(case, inspection=replace(case.inspection, findings=(), before_rules=None))
    )
    assert (diagnosis.forecast.condition, diagnosis.forecast.members) == (None, ())
    assert "nothing to forecast" in report_html(diagnosis, Wording.load("en"))


@pytest.mark.parametrize("grade", ["D1", "D2", "E1"])
def test_no_future_repairs_a_dangerous_member(read, grade):
    found = outlook(read(f"deck,S1,{grade}", "deck,S2,A1", "pier,P1,C1", spans=2))
    deck, pier = found.members
    assert (deck.left, pier.left) == (True, False)
    assert deck.usual.beta_low.tolist() == deck.track.beta_low.tolist()
    assert pier.usual.beta_low[-1] > pier.track.beta_low[-1]
    assert (found.usual.system.beta_high <= deck.track.beta[0] + 1e-9).all()


def test_the_bridges_grade_never_improves_on_the_verdict(read):
    case = read("deck,S1,A1")
    today = assess_condition(case.bridge, case.inspection.findings, case.knowledge)
    found = forecast_bridge(case.forecast, case.bridge, today, case.knowledge, verdict=Letter.E)
    assert {grade.letter for grade in found.usual.overall.grade} == {"E"}
    assert found.usual.overall.crossings[-1].late == 0


def test_fittings_wear_faster_than_the_structure_unless_a_model_is_named(read):
    rows = ["deck,S1,b", "expansion joint,A1,b", "pavement,S1,b", "drainage,S1,b"]

    def chances(more):
        kinds = outlook(read(*rows, more=DATED + more)).members
        return {kind.member: kind.track.crossings[0].probability[10] for kind in kinds}

    own = chances("")
    assert sorted(own, key=own.get) == ["deck", "drainage", "pavement", "expansion joint"]
    assert len(set(chances("forecast: {model: oh-kim-project}\n").values())) == 1


def test_repair_cycles_are_for_korean_bridges_whose_repair_can_wait(read):
    assert [cycle.member for cycle in outlook(read("deck,S1,b")).cycles] == ["deck"]
    assert not outlook(read("deck,S1,b", more=DATED + "scheme: us\n")).cycles
    assert not outlook(read("deck,S1,e")).cycles


def test_both_halves_of_a_letter_fall_as_its_state_does():
    scale = IndexScale(np.array([4.75, 3.25, 2.25, 1.25, 0.25]))
    only_d_falls = np.array([0, 1, 2, 4, 4])
    assert scale.follow(1.75, only_d_falls) == scale.follow(1.25, only_d_falls) == 0.25


def test_paint_starts_from_its_own_defects_on_steel(tmp_path, read):
    assert outlook(read("deck,S1,b")).paint is None
    steel = BRIDGE.format(spans=[30]).replace("rc_slab", "steel_box_girder") + DATED
    (tmp_path / "bridge.yaml").write_text(steel)
    starts = []
    for defect in ("paint failure", "deformation"):
        sheet = f"member,location,defect,severity,extent\ngirder,S1,{defect},severe,widespread\n"
        (tmp_path / "sheet.csv").write_text(sheet)
        starts.append(outlook(read_case(tmp_path, DataFolders())).paint.track.grade[0].letter)
    assert starts[0] > starts[1] == "A"


def test_no_forecast_says_that_a_member_has_failed_and_one_that_has_holds_the_bridge(read):
    worn, failed = (
        outlook(read("deck,all,A1", f"pier,P1,{g}", "pier,P2,A1", spans=3)) for g in ("D2", "E2")
    )
    assert worn.members[1].track.beta_low.min() == 0.75  # E1
    assert {grade.letter for grade in failed.usual.overall.grade} == {"E"}
