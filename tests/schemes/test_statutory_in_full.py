"""Major defects, public parts, editions, segments and the six types, from sheet to result."""

import json

import pytest

from expert.api.bridge import assess
from expert.base.errors import InputError
from expert.base.letters import Letter
from expert.files.datafolders import DataFolders
from expert.files.jsondoc import to_json
from expert.schemes.korea.reader import read_guideline

HEAD = "member,location,defect,crack width,length,width,grade,depth (mm),share"
STEEL = {"type": "steel_plate_girder"}


@pytest.fixture
def run(tmp_path):
    def run(*rows, rest="all,all,none", data=None, **keys):
        bridge = {"name": "x", "type": "psc_girder", "spans_m": [30, 30, 30], "width_m": 10}
        bridge |= {"inspected": "2026-04-15", "sheet": "s.csv", **keys}
        (tmp_path / "bridge.yaml").write_text(json.dumps(bridge))
        lines = [row + "," * (HEAD.count(",") - row.count(",")) for row in (*rows, rest) if row]
        (tmp_path / "s.csv").write_text("\n".join([HEAD, *lines]), encoding="utf-8")
        return assess(tmp_path, data=data)

    return run


def major(diagnosis):
    return {defect.item for defect in diagnosis.statutory.major_defects}


def graded(diagnosis, member, location):
    return next(
        m for m in diagnosis.statutory.members if (m.member, m.location) == (member, location)
    )


def weights(diagnosis):
    return {kind.name: kind.weight for kind in diagnosis.statutory.kinds if kind.weight}


@pytest.mark.parametrize(
    ("row", "keys", "items"),
    [
        ("foundation,P1,scour,,,,d", {}, {1}),
        ("교각,P1,부등침하로 기울음", {}, {2, 9}),
        ("bearing,P1,,,,,d", {}, {3}),
        ("", {"statutory": {"chloride": {"kg_m3": 3, "corroding": True}}}, {4}),
        ("deck,S1,rebar corrosion,,,,e", {"statutory": {"carbonation": "d"}}, {4, 7}),
        ("deck,S1,rebar corrosion,,,,d", {"statutory": {"carbonation": "d"}}, {7}),
        ("", {"statutory": {"short_of_bars": "deck S2"}}, {5}),
        ("deck,S1,crack,0.5,1", {}, {6}),
        ("deck,S1,crack,0.49,1", {}, set()),
        ("deck,S1,honeycombing,,9,5", {}, {7}),
        ("girder,S1,weld defect,,,,d", STEEL, {8, 10}),
        ("abutment,A1,crack,0.6,2", {}, {6, 9}),
        ("girder,S1,buckling,,,,d", STEEL, {10}),
        ("girder,S1,paint failure,,,,,,60", STEEL, set()),
        ("cable,S2,,,,,d", {"type": "cable_stayed"}, {11}),
        ("girder,S1,broken tendon", {}, {12}),
        ("railing,S1,crack,2,1", {}, set()),
    ],
)
def test_the_twelve_major_defects_of_section_1_1_4(run, row, keys, items):
    diagnosis = run(row, **keys)
    assert major(diagnosis) == items
    for lang, word in (("en", "Notify"), ("ko", "통보")):
        shown = to_json(diagnosis.statutory.major_defects, lang=lang)
        assert bool(shown) == bool(items)
        assert all(word in defect["duty"]["message"] for defect in shown)


@pytest.mark.parametrize(
    ("row", "grade"),
    [
        ("foundation,P1,scour,,,,d", "D"),
        ("교각,P1,부등침하로 기울음", "D"),
        ("교대,A1,날개벽 기울음", "A"),
        ("교대,A1,블록 침하,,1.2,0.5", "A"),
        ("pier,P1,crack,0.9,3", "B"),
    ],
)
def test_only_scour_and_uneven_settlement_override(run, row, grade):
    result = run(row).statutory
    assert bool(result.overridden_by) == (grade == "D") == (result.score == 0.7)
    assert not run(row, guideline_edition=2024).statutory.overridden_by


def test_the_engineer_may_set_aside_a_major_defect_but_not_scour(run):
    aside = {"item": 6, "member": "deck", "location": "S1", "reason": "an old shrinkage crack"}
    result = run("deck,S1,crack,0.5,1", statutory={"set_aside": [aside]})
    assert not major(result) and graded(result, "deck", "S1").grade == "d"
    assert "an old shrinkage crack" in str(to_json(result.statutory.notes))
    scour = aside | {"item": 1, "member": "foundation", "location": "P1"}
    with pytest.raises(InputError, match="cannot be set aside"):
        run("foundation,P1,scour,,,,d", statutory={"set_aside": [scour]})


@pytest.mark.parametrize(
    ("row", "keys", "found"),
    [
        ("난간,S2,전도 위험", {}, [("fall protection", "S2", "d")]),
        ("railing,S2,,,,,e", {}, [("fall protection", "S2", "e")]),
        ("pavement,S1,pothole,,0.3,0.3,,80", {}, [("pavement", "S1", "d")]),
        ("pavement,S1,pothole,,0.3,0.3,,30", {}, []),
        ("pavement,S1,ravelling,,10,5", {}, []),
        ("expansion joint,A2,,,,,d", {}, [("road joint", "A2", "d")]),
        (
            "",
            {"public_parts": [{"part": "cover", "location": "s3", "grade": "E"}]},
            [("cover", "S3", "e")],
        ),
    ],
)
def test_a_part_that_the_public_uses_is_notifiable_from_d(run, row, keys, found):
    parts = run(row, statutory=keys).statutory.public_parts
    assert [(p.part, p.location, p.grade) for p in parts if p.notifiable] == found
    assert all(bool(part.duty) == part.notifiable for part in parts)


@pytest.mark.parametrize(
    ("inspected", "edition"),
    [
        (None, 2026),
        ("2026-01-01", 2026),
        ("2025-12-31", 2024),
        ("2023-06-01", 2022),
        ("1999-06-01", 2022),
    ],
)
def test_the_edition_follows_the_date_unless_it_is_named(run, inspected, edition):
    assert run(inspected=inspected).statutory.edition == edition
    assert run(inspected=inspected, guideline_edition=2022).statutory.edition == 2022


def test_2024_has_the_weights_of_2022_and_tests_that_run_to_e(run):
    old, new = (read_guideline(DataFolders(), year).edition for year in (2022, 2024))
    assert old.weights == new.weights
    tests = {"carbonation": {"depth_mm": 50, "cover_mm": 40, "corroding": True}}
    assert [major(run(statutory=tests, guideline_edition=y)) for y in (2022, 2024)] == [set(), {4}]


def test_the_cable_columns_add_up_to_the_totals_that_the_guideline_prints():
    new, old = (read_guideline(DataFolders(), year).edition.weights for year in (2026, 2022))
    for name, total in {"suspension": 110, "cable stayed": 111, "extradosed": 111}.items():
        for column in (name, f"{name} with box"):
            assert (sum(new[column].values()), sum(old[column].values())) == (total, 100)


def test_the_notes_to_table_1_32_move_the_weights(run):
    found = weights(run(type="cable_stayed", spans_m=[80, 200, 80]))
    # No pylon base, no other pier, and no foundation assessed.
    assert (found["cable"], found["pylon"], found["abutment"]) == (23, 13 + 5 + 6, 8 + 3 + 6)


def test_a_truss_with_no_deck_passes_that_weight_on(run):
    found = weights(run(type="truss", absent=["deck"]))
    assert (found["girder"], found["secondary"]) == (23 + 7.5, 5 + 7.5)
    assert weights(run(absent=["deck"], **STEEL))["girder"] == 37


@pytest.mark.parametrize(
    ("type", "member"),
    [
        *[("truss", word) for word in ("하현재", "상현재", "사재", "주트러스")],
        ("arch", "아치리브"),
        ("arch", "행어"),
        ("cable_stayed", "사장재"),
        ("cable_stayed", "주탑"),
        ("extradosed", "케이블"),
        ("suspension", "주케이블"),
        ("suspension", "앵커블록"),
        ("culvert", "하부슬래브"),
        ("culvert", "측벽"),
    ],
)
def test_a_failed_main_member_of_any_type_counts(run, type, member):
    diagnosis = run(f"{member},전체,,,,,e", type=type)
    assert diagnosis.final.grade == "E" and diagnosis.grade >= "C"
    assert diagnosis.statutory.condition_grade >= "B"


@pytest.mark.parametrize(
    "type", ["truss", "arch", "cable_stayed", "extradosed", "suspension", "culvert"]
)
def test_a_sound_bridge_of_any_type_raises_nothing(run, type):
    diagnosis = run(type=type)
    assert (diagnosis.final.grade, diagnosis.final.provisional, diagnosis.statutory.score) == (
        "A",
        False,
        0.1,
    )


def test_a_load_bearing_member_with_no_weight_is_an_error(run):
    with pytest.raises(InputError, match=r"leave out these load-bearing members.*: girder"):
        run(statutory={"weights": "slab"})
    with pytest.raises(InputError, match=": cable"):
        run(type="suspension", statutory={"weights": "girder"})
    assert run(statutory={"weights": "girder without deck"}).statutory.grade == "A"
    with pytest.raises(InputError, match=": deck"):
        run("deck,S1,,,,,d", statutory={"weights": "girder without deck"})


def test_a_new_type_with_a_new_member_is_data_alone(run, tmp_path):
    trees = tmp_path / "office/knowledge_base/trees"
    trees.mkdir(parents=True)
    shipped = DataFolders().path("knowledge_base/members.yaml").read_text(encoding="utf-8")
    strut = (
        "  prop: {label: prop, at: spans, material: steel, load_bearing: true, words: [버팀재]%s}\n"
    )
    gates = "{top: t, gates: {t: {gate: %s, inputs: [deck, prop, abutment, pier]}}}"
    (trees / "propped.yaml").write_text(
        "label: Propped\nlike: rc_girder\nmembers: [deck, prop, abutment, pier]\n"
        f"condition: {gates % 'weighted'}\nsystem: {gates % 'or'}\n"
    )
    (trees.parent / "members.yaml").write_text(shipped + strut % "", encoding="utf-8")
    with pytest.raises(InputError, match=": prop"):
        run(type="propped", data=tmp_path / "office")
    (trees.parent / "members.yaml").write_text(shipped + strut % ", like: girder", encoding="utf-8")
    diagnosis = run("버팀재,S1,corrosion,,,,,,15", type="propped", data=tmp_path / "office")
    assert (graded(diagnosis, "prop", "S1").table, graded(diagnosis, "prop", "S1").grade) == (
        "1.12",
        "d",
    )


SEGMENTS = {"spans_m": [30, 30, 10, 10], "segments": [{"type": "rc_slab", "spans": "S3-S4"}]}


def test_types_combine_by_length(run):
    rows = [f"all,{at},,,,,b" for at in ("A1", "S1-S2", "P1")]
    rows += [f"all,{at},,,,,c" for at in ("P2", "S3-S4", "P3", "A2")]
    result = run(*rows, rest="", **SEGMENTS).statutory
    assert [(one.score, one.length_m) for one in result.structures] == [(0.2, 60), (0.4, 20)]
    assert result.score == 0.25
    assert [at for at, _ in result.grid.rows] == [
        "A1",
        "S1",
        "P1",
        "S2",
        "P2",
        "S3",
        "P3",
        "S4",
        "A2",
    ]


def test_scour_under_a_short_segment_sets_the_whole_bridge(run):
    assert run("foundation,P3,scour,,,,d", **SEGMENTS).statutory.score == 0.7


def test_a_share_is_of_the_girder_that_the_row_names(run):
    keys = {"girders": 5, "areas_m2": {"girder": 500}}
    named = run("girder G2,S1,spalling,,6,2", **keys)
    assert [unit.grade for unit in graded(named, "girder", "S1").units] == list("adaaa")
    assert not named.questions and named.statutory.major_defects[0].unit == "G2"
    spread = run("girder G1,S1,spalling,,3,2", "girder G2,S1,spalling,,3,2", **keys)
    assert graded(spread, "girder", "S1").grade == "c"
    larger = run(
        "girder G2,S1,spalling,,6,2", girders=5, areas_m2={"girder": {"S1": 500, "S1 G2": 130}}
    )
    assert graded(larger, "girder", "S1").grade == "c"


def test_damage_that_would_be_poor_on_one_girder_asks_which(run):
    diagnosis = run("girder,S1,spalling,,6,2", girders=5, areas_m2={"girder": 500})
    assert graded(diagnosis, "girder", "S1").grade == "c"
    assert [(q.field, q.feared, len(q.answers)) for q in diagnosis.questions] == [
        ("unit", Letter.D, 5)
    ]


@pytest.mark.parametrize(
    ("row", "areas", "asked", "provisional"),
    [
        ("abutment,A1,spalling,,3,2", {}, True, True),  # 12% of the estimated 50 m²
        ("abutment,A1,spalling,,3,2", {"abutment": 50}, False, False),
        ("abutment,A1,spalling,,1.2,1", {}, True, False),  # b or c
        ("abutment,A1,spalling,,0.3,0.2", {}, False, False),
        ("abutment,A1,spalling,,8,5", {}, False, False),  # d on any abutment
        ("deck,S1,spalling,,6,5.1", {}, False, False),  # the deck's area is known
    ],
)
def test_an_estimated_area_that_decides_a_letter_is_asked_for(run, row, areas, asked, provisional):
    diagnosis = run(row, areas_m2=areas)
    assert (bool(diagnosis.questions), diagnosis.final.provisional) == (asked, provisional)


def test_the_tests_that_are_due_are_counted_only_when_asked_for(run):
    quotas = run(statutory={"carbonation": "b"}).statutory.quotas
    assert set(quotas) == {"detailed", "diagnosis"} and all(quotas.values())


def test_with_no_scheme_there_is_a_verdict_and_no_statutory_grade(run):
    diagnosis = run("girder,S1,,,,,E2", scheme="none")
    assert (diagnosis.statutory, diagnosis.scheme.due, diagnosis.final.grade) == (None, (), "E")
    with pytest.raises(InputError, match="Did you mean 'korea'"):
        run(scheme="corea")


def test_a_scour_survey_sets_the_safety_grade_and_the_foundations_standing(run):
    diagnosis = run(
        statutory={
            "scour": [
                {"location": "P1", "undermined": True, "exposed_percent": 120, "protection": "none"}
            ]
        }
    )
    assert diagnosis.statutory.safety_grade == diagnosis.statutory.scour.grade >= "D"
    assert ("foundation", "P1") in {(alert.member, alert.location) for alert in diagnosis.alerts}


@pytest.mark.parametrize(
    ("row", "keys", "asked"),
    [
        ("arch rib,S1,spalling,,1,1", {"type": "arch"}, True),
        ("arch rib,S1,spalling,,1,1", {"type": "concrete_arch"}, False),
        ("arch rib,S1,corrosion,,1,1", {"type": "arch"}, False),
        ("pylon,P1,weld defect", {"type": "suspension"}, True),
        ("pylon,P1,weld defect", {"type": "suspension", "materials": {"pylon": "steel"}}, False),
    ],
)
def test_a_defect_of_the_other_material_asks_what_the_member_is_made_of(run, row, keys, asked):
    assert any(question.field == "materials" for question in run(row, **keys).questions) == asked


def test_one_row_on_an_optional_member_is_not_its_whole_kind(run):
    for row in ("girder,S1,,,,,d", "vertical,S1,,,,,d"):
        diagnosis = run(row, type="truss", spans_m=[50] * 6)
        assert (diagnosis.grade[0], diagnosis.final.grade) == ("A", "C")


def test_a_pylon_may_be_found_by_its_own_number(run):
    diagnosis = run("주탑,PY2,균열,0.6,2", type="cable_stayed", spans_m=[40, 80, 200, 80])
    assert graded(diagnosis, "pylon", "P3").grade == "d"


def test_a_bare_foundation_that_no_row_describes_is_asked_about(run):
    inputs = {"scour": [{"location": "P1", "exposed_percent": 90, "protection": "partial"}]}
    asked, named = (run(row, statutory=inputs) for row in ("", "foundation,P1,scour,,,,d"))
    codes = [[q.reason.code for q in one.statutory.questions] for one in (asked, named)]
    assert codes == [["statutory.ask_scour"], []]


@pytest.mark.parametrize(
    ("inputs", "codes"),
    [
        ({"structures": [{"name": "Ramp", "score": 0.95, "length_m": 1}]}, ["poor_structure"]),
        ({"structures": [{"name": "Ramp", "score": 0.4, "length_m": 1}]}, []),
        ({"safety_factor": 1.2, "carries_design_load": False}, ["load_denied"]),
        ({"safety_factor": 1.2}, []),
    ],
)
def test_what_the_grade_does_not_show_is_warned_of(run, inputs, codes):
    warnings = run(statutory=inputs).statutory.warnings
    assert [one.code.removeprefix("statutory.") for one in warnings] == codes


@pytest.mark.parametrize(
    ("row", "asked", "alerted"),
    [
        ("core,girder,S2,12 13 11,40,", True, True),
        ("core,girder,S2,32 33 31,40,", True, False),
        ("core,girder,S2,38 39 37,40,", False, False),
        ("core,girder,S2,14 15 14,,", True, False),
        ("core,girder,S2,22 23 24,,", False, False),
        ("ultrasonic,girder,S2,2.05,40,", True, False),
        ("ultrasonic,girder,S2,4.4,40,", False, False),
        ("chloride,girder,S2,4.0,,yes", False, True),
    ],
)
def test_a_bad_test_falls_on_the_member_that_it_names(run, tmp_path, row, asked, alerted):
    (tmp_path / "t.csv").write_text(f"test,member,location,readings,design,corroding\n{row}\n")
    diagnosis = run(statutory={"tests": "t.csv"})
    assert [(q.member, q.location) for q in diagnosis.questions] == [("girder", "S2")] * asked
    assert {(a.member, a.location) for a in diagnosis.alerts} == (
        {("girder", "S2")} if alerted else set()
    )
    assert bool(diagnosis.condition.repairs) == alerted and diagnosis.final.grade != "E"
