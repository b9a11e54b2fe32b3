"""The members that a description gives: segments, pylons and numbered members."""

import pytest
from pydantic import ValidationError

from expert.base.errors import InputError
from expert.bridge.description import Bridge
from expert.bridge.knowledge.reader import read_knowledge
from expert.bridge.layout import Layout
from expert.bridge.outlines import steps
from expert.bridge.places import Place
from expert.files.datafolders import DataFolders
from expert.files.jsondoc import to_json

KNOWLEDGE = read_knowledge(DataFolders())


def layout(type="psc_girder", spans=(30, 30, 10, 10), **more):
    return Layout.of(Bridge(name="x", type=type, spans_m=spans, width_m=10, **more), KNOWLEDGE)


def expected(of, member):
    return [at for name, at in of.expected if name == member]


def test_every_shipped_type_is_usable():
    assert not KNOWLEDGE.unusable
    new = {"truss", "arch", "cable_stayed", "extradosed", "suspension", "culvert"}
    assert new <= set(KNOWLEDGE.types)


@pytest.mark.parametrize("spans", ["S3-S4", "s3~4", "3-4", "S3 to S4"])
def test_a_segment_has_the_members_of_its_own_type(spans):
    mixed = layout("steel_plate_girder", segments=[{"type": "RC slab", "spans": spans}])
    assert [(s.name, s.length_m) for s in mixed.segments] == [("S1-S2", 60), ("S3-S4", 20)]
    assert expected(mixed, "girder") == ["S1", "S2"]
    assert "no girder at 'S3'" in mixed.fault(Place("girder", "S3")).cause
    assert mixed.type_of(Place("pier", "P2")).name == "rc_slab"


def test_a_support_between_two_types_keeps_what_either_needs():
    mixed = layout(segments=[{"type": "rahmen_slab", "spans": "S3-S4"}])
    assert expected(mixed, "bearing") == ["A1", "P1", "P2"]
    assert mixed.type_of(Place("bearing", "P2")).name == "psc_girder"


def test_segments_may_stand_for_the_type_and_have_their_own_sizes():
    segments = [
        {"type": "steel_box_girder", "spans": "S1", "girders": 2, "width_m": 20},
        {"type": "psc_girder", "spans": "S2"},
    ]
    bridge = Bridge(name="x", spans_m=[50, 30], width_m=10, girders=5, segments=segments)
    mixed = Layout.of(bridge, KNOWLEDGE)
    girders = [Place("girder", at) for at in ("S1", "S2")]
    assert [len(mixed.units(place)) for place in girders] == [2, 5]
    assert [mixed.material(place) for place in girders] == ["steel", "concrete"]
    assert [bridge.width_at(at) for at in ("A1", "S1", "P1", "A2")] == [20, 20, 10, 10]
    assert Bridge(**to_json(bridge)) == bridge


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({"segments": [{"spans": "S1-S2"}, {"spans": "S2-S3"}]}, "S2 is in two segments"),
        ({"segments": [{"spans": "S4-S5"}]}, "past the last span"),
        ({"segments": [{"spans": "S4", "type": "trus"}]}, "segments.*Did you mean 'truss'"),
        ({"segments": [{"spans": "S4", "type": "rc_slab", "girders": 3}]}, "no numbered member"),
        ({"units": {"deck": 2}}, "no numbered member 'deck'"),
        ({"materials": {"pylon": "steel"}}, "no structural member 'pylon'"),
        ({"pylons": ["P1"]}, "cannot carry a pylon"),
        ({"absent": ["deck S1"]}, "must have its deck"),
    ],
)
def test_a_description_that_does_not_add_up_is_refused(more, words):
    with pytest.raises(InputError, match=words):
        layout(**more)


@pytest.mark.parametrize("spans", ["S3-S1", "S0", "P1-P2", "all", ""])
def test_what_is_no_run_of_spans_is_refused(spans):
    with pytest.raises(ValidationError, match="not a span"):
        layout(segments=[{"spans": spans}])


@pytest.mark.parametrize(
    ("spans", "more", "pylons", "piers", "stayed"),
    [
        ((80, 200, 80), {}, "P1 P2", "", "S1 S2 S3"),
        ((40, 80, 200, 80, 40), {}, "P2 P3", "P1 P4", "S2 S3 S4"),
        ((150, 90), {}, "P1", "", "S1 S2"),
        ((400,), {}, "A1 A2", "", "S1"),
        ((40, 80, 200), {"pylons": "p1"}, "P1", "P2", "S1 S2"),
    ],
)
def test_pylons_stand_beside_the_main_span(spans, more, pylons, piers, stayed):
    found = layout("cable_stayed", spans, **more)
    kinds = ("pylon", "pier", "cable")
    assert [" ".join(expected(found, kind)) for kind in kinds] == [pylons, piers, stayed]


def test_a_number_beyond_the_stated_count_is_a_fault_and_any_is_kept_without_one():
    place = Place("girder", "S1")
    assert "G1 to G5" in layout(girders=5).fault(place, "G6").mend
    assert layout(girders=5).fault(place, "G5") is layout().fault(place, "G60") is None


def test_a_row_on_the_whole_truss_covers_its_members_in_that_span():
    missing = layout("truss", (50, 50)).not_inspected([Place("girder", "S1")])
    assert [at for member, at in missing if member == "top chord"] == ["S2"]


def test_a_stated_material_changes_what_a_word_means():
    pylon = Place("pylon", "P1")
    assert layout("suspension").meaning("crack", pylon) == "crack"
    assert (
        layout("suspension", materials={"주탑": "steel"}).meaning("crack", pylon) == "steel crack"
    )


def test_words_belong_to_the_bridges_that_have_the_member():
    assert "cable" not in layout().words
    assert "행어" in layout("suspension").words["cable"]
    assert "측벽" in layout("culvert").words["abutment"]


@pytest.mark.parametrize("path", ["L0 0", "M0", "M0 0 Q1 1", "M0 nan", "M0 1e9", '"/><script>'])
def test_a_path_is_only_numbers(path):
    with pytest.raises(ValueError, match="a path is"):
        steps(path)


def test_a_change_that_a_shipped_type_does_not_fit_stops_only_that_type(tmp_path):
    members = DataFolders().path("knowledge_base/members.yaml").read_text(encoding="utf-8")
    (tmp_path / "knowledge_base").mkdir()
    changed = members.replace("    numbered: CB\n", "    load_bearing: true\n")
    (tmp_path / "knowledge_base/members.yaml").write_text(changed, encoding="utf-8")
    knowledge = read_knowledge(DataFolders.at(tmp_path))
    assert knowledge.bridge_type("rc_slab").name == "rc_slab"
    with pytest.raises(InputError, match="no gate has 'cross beam'"):
        knowledge.bridge_type("truss")


def test_a_type_keeps_the_words_and_lines_of_the_one_that_it_is_like(tmp_path):
    (tmp_path / "knowledge_base/trees").mkdir(parents=True)
    (tmp_path / "knowledge_base/trees/bow.yaml").write_text(
        "label: Bow\nlike: arch\nwords: {girder: [string]}\n"
        "drawing: {arch rib: {path: M0 0 L1 1, grade_at: [0.5, 1]}}\n"
    )
    bow = read_knowledge(DataFolders.at(tmp_path)).bridge_type("bow")
    assert {"string", "tie"} <= set(bow.words["girder"]) and "hanger" in bow.words["vertical"]
    assert bow.drawing["arch rib"].path == "M0 0 L1 1" and "vertical" in bow.drawing
