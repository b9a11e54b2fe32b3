"""Element inspections and the US scheme. Every bridge is synthetic."""

import datetime
import json

import pytest

from expert.api.bridge import assess
from expert.api.inventory import summarise_inventory
from expert.base.errors import InputError
from expert.files.jsondoc import to_json

HEADER = "Element,Parent,Total,CS1,CS2,CS3,CS4\n"
DECK, GIRDER, PIER = "12,,100,100,0,0,0", "107,,100,100,0,0,0", "205,,4,4,0,0,0"
REST = (PIER, "215,,40,40,0,0,0", "310,,20,20,0,0,0")
BRIDGE = {
    "name": "Case",
    "scheme": "us",
    "type": "steel_plate_girder",
    "spans_m": [20, 20],
    "width_m": 10,
    "inspected": "2026-04-15",
    "sheet": "sheet.csv",
}


@pytest.fixture
def run(tmp_path):
    def assessed(*rows, header=HEADER, **keys):
        (tmp_path / "sheet.csv").write_text(header + "\n".join(rows), encoding="utf-8")
        (tmp_path / "bridge.yaml").write_text(json.dumps(BRIDGE | keys), encoding="utf-8")
        return assess(tmp_path)

    return assessed


def grades(diagnosis, member):
    return {
        m.location: m.rating.grade.name for m in diagnosis.condition.members if m.member == member
    }


def test_a_sound_bridge_is_good_and_raises_nothing(run):
    found = run(DECK, GIRDER, *REST)
    us = to_json(found)["us"]
    assert (us["condition"], us["lowest"], found.final.action) == ("G", 8, "routine")
    assert not (found.final.provisional or found.questions or found.statutory)
    assert [due.date for due in found.scheme.due] == [datetime.date(2028, 4, 15)]


def test_a_bridge_and_an_inventory_get_the_same_ratings(run, tmp_path):
    found = run("12,,100,60,35,5,0", "107,,100,10,60,30,0", "1000,107,40,0,0,38,2", *REST)
    (listed,) = summarise_inventory(tmp_path / "sheet.csv", each=True).each
    assert found.scheme.details.ratings == listed["ratings"]
    assert {c.name: (c.low, c.high) for c in found.scheme.details.components} == listed["ranges"]


@pytest.mark.parametrize("scheme", ["us", "korea", "none"])
def test_a_girder_in_cs3_has_an_alert_and_a_spot_of_cs4_a_question(run, scheme):
    bad = run(DECK, "107,,100,0,0,100,0", *REST, scheme=scheme)
    assert {(a.member, a.location) for a in bad.condition.alerts} == {
        ("girder", "S1"),
        ("girder", "S2"),
    }
    assert bad.final.grade == "D"
    spot = run(DECK, "107,,1000,999,0,0,1", *REST, scheme=scheme)
    assert ("girder", "elements.review") in [(q.member, q.reason.code) for q in spot.questions]
    assert spot.final.provisional


def test_a_defect_counts_where_it_claims_more_than_its_element(run):
    plain = run(DECK, GIRDER, *REST)
    cracked = run(DECK, GIRDER, "Cracking (Steel),,20,0,0,0,20", *REST)
    assert (plain.scheme.details.condition, cracked.scheme.details.condition) == ("G", "P")
    assert "steel crack" in {finding.defect for finding in cracked.inspection.findings}


def test_a_structural_defect_below_a_coating_is_on_the_structure(run):
    found = run(DECK, GIRDER, "515,,900,900,0,0,0", "1000,,50,0,0,0,50", *REST)
    assert found.scheme.details.ratings["superstructure"] == 3


def test_a_foot_of_cracked_steel_in_cs4_has_an_alert(run):
    found = run(DECK, "107,,1000,999,0,0,1", "1010,,1,0,0,0,1", *REST)
    assert {alert.member for alert in found.condition.alerts} == {"girder"}


def test_damage_that_cannot_be_placed_withholds_good(run):
    assert run("1000,,50,0,0,0,50", DECK, GIRDER, *REST).scheme.details.condition is None


@pytest.mark.parametrize(
    "header",
    [
        "Elem/Env,Total Qty,Qty St. 1,Qty St. 2,Qty St. 3,Qty St. 4\n",
        "Element,Total,Good,Fair,Poor,Severe\n",
        "Element,Total,Condition State,,,\n,,1,2,3,4\n",
    ],
)
def test_other_headings(run, header):
    found = run("12/2,9,9,0,0,0", "107/2,9,0,0,9,0", "215/2,9,9,0,0,0", header=header)
    assert found.scheme.details.ratings["superstructure"] == 4


def test_a_fifth_state_counts_as_the_fourth(run):
    found = run("12,9,0,0,0,0", "107,0,0,0,0,9", header="Element,CS1,CS2,CS3,CS4,CS5\n")
    assert found.scheme.details.ratings["superstructure"] == 2


def test_an_element_that_a_later_year_leaves_out_still_counts(run):
    rows = ["2024,31,9,0,0,0,9", "2024,107,9,0,0,0,9", "2026,12,9,9,0,0,0"]
    ratings = run(*rows, header="Year,Element,Total,CS1,CS2,CS3,CS4\n").scheme.details.ratings
    assert (ratings["deck"] >= 7, ratings["superstructure"]) == (True, 2)


def test_a_scour_critical_bridge_has_an_alert(run):
    found = run(DECK, GIRDER, *REST, us={"scour_critical": True})
    assert (found.final.action, found.scheme.details.critical_findings) == ("urgent", ())


def test_failed_paint_and_joints_rate_no_component(run):
    found = run(DECK, GIRDER, "515,107,100,0,0,0,100", "301,,10,0,0,0,10", *REST)
    assert (found.scheme.details.condition, found.condition.alerts) == ("G", ())
    assert set(grades(found, "girder").values()) == {"C1"}


@pytest.mark.parametrize("girder", ["107,,1000,100,0,0,0", "107,,1000,,,,", "999,,10,0,0,0,10"])
def test_a_missing_quantity_or_an_unknown_element_is_not_sound(run, girder):
    found = run(DECK, girder, *REST)
    assert (found.scheme.details.condition, found.final.provisional) == (None, True)
    assert (grades(found, "girder"), found.inspection.rows.unrecognised) == ({}, 1)


def test_a_sound_floor_beam_does_not_stand_for_a_girder_with_no_quantities(run):
    found = run(DECK, "107,,1000,,,,", "152,,50,50,0,0,0", *REST)
    assert (found.scheme.details.ratings["superstructure"], found.final.provisional) == (None, True)


@pytest.mark.parametrize(
    ("row", "cause"), [("107,,100,lots,0,0,0", "not a number"), ("107,,100,60,0,0", "shifted")]
)
def test_a_bad_row_is_refused_by_its_number(run, row, cause):
    with pytest.raises(InputError, match=f"row 3.*{cause}"):
        run(DECK, row, *REST)


def test_a_location_keeps_a_bad_span_from_being_averaged_away(run):
    rows = ["12,,100,100,0,0,0", "107,S1,900,900,0,0,0", "107,S2,100,0,0,100,0", "215,,9,9,0,0,0"]
    found = run(*rows, header=HEADER.replace("Parent", "Span"))
    assert [(a.member, a.location) for a in found.condition.alerts] == [("girder", "S2")]
    assert found.scheme.details.condition == "P"
    with pytest.raises(InputError, match=r"row 2.*'S9'"):
        run("107,S9,9,9,0,0,0", header=HEADER.replace("Parent", "Span"))


def test_a_states_file_is_read_for_the_bridge_with_that_id(run):
    rows = ["41,0007,38,9,0,0,9,0", "41,0008,38,9,9,0,0,0", "41,0008,215,9,9,0,0,0"]
    keys = {"header": "STATE,STRUCNUM,EN,TOTALQTY,CS1,CS2,CS3,CS4\n", "type": "rc_slab"}
    assert run(*rows, id="41-8", **keys).scheme.details.condition == "G"
    assert run(*rows, id="7", **keys).scheme.details.condition == "P"
    with pytest.raises(InputError, match="as 'id'"):
        run(*rows, **keys)


@pytest.mark.parametrize("kind", ["culvert", "rc_slab"])
def test_a_culvert_has_one_rating(run, kind):
    us = run("241,,100,100,0,0,0", type=kind, spans_m=[6]).scheme.details
    assert ([one.name for one in us.components], us.condition) == (["culvert"], "G")


@pytest.mark.parametrize(
    ("us", "critical", "months"),
    [
        ({"ratings": {"superstructure": 4}}, 0, [24]),
        ({"ratings": {"superstructure": 3}}, 0, [12]),
        ({"ratings": {"superstructure": 3}, "nstm": True}, 1, [12, 12]),
        ({"ratings": {"deck": 2, "culvert": "N"}}, 1, [12]),
        ({"ratings": {"scour": 2}, "underwater": True}, 1, [12, 24]),
    ],
)
def test_critical_findings_and_intervals(run, us, critical, months):
    found = run(DECK, GIRDER, *REST, us=us)
    assert (len(found.scheme.major_defects), [due.months for due in found.scheme.due]) == (
        critical,
        months,
    )
    assert found.condition.alerts


def test_the_inspectors_rating_answers_a_doubt_but_cannot_hide_the_quantities(run):
    rows = (DECK, "107,,100,0,60,40,0", *REST)
    assert [q.reason.code for q in run(*rows).questions] == ["elements.may_be_poor"]
    settled = run(*rows, us={"ratings": {"superstructure": 6}})
    assert (settled.questions, settled.scheme.details.ratings["superstructure"]) == ((), 6)
    doubted = run(*rows, us={"ratings": {"superstructure": 8}})
    assert [q.reason.code for q in doubted.questions] == ["us.confirm"]
    assert doubted.scheme.details.condition == "F"


def test_other_findings_are_rated_by_their_members_grades(run):
    rows = ["deck,S1-S2,B1", "girder,S1,B1", "girder,S2,D2", "abutment,A1,C1"]
    us = run(*rows, header="member,location,grade\n").scheme.details
    assert us.ratings == {"deck": 7, "superstructure": 3, "substructure": 6, "culvert": None}
    assert (us.condition, us.provisional) == ("P", True)


@pytest.mark.parametrize("lang", ["en", "ko"])
def test_the_examples_report_has_its_chapter(cli, examples, tmp_path, lang):
    assert cli("diagnose", examples / "us", "-o", tmp_path / "a.html", "--lang", lang).code == 0
    assert "23 CFR 490.409" in (tmp_path / "a.html").read_text(encoding="utf-8")
