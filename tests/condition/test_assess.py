import math

import pytest
from scipy.stats import norm

from expert.base.errors import InputError
from expert.base.text import note
from expert.bridge.description import Bridge
from expert.bridge.knowledge.reader import read_knowledge
from expert.bridge.layout import Layout
from expert.condition.assess import assess_condition
from expert.files.datafolders import DataFolders
from expert.files.jsondoc import to_json
from expert.inspection.finding import ComputedIndex, Finding, Source

KNOWLEDGE = read_knowledge(DataFolders())
TYPES = [
    "rc_slab", "rc_girder", "psc_girder", "psc_box",
    "steel_plate_girder", "steel_box_girder", "rahmen_slab", "rahmen_girder",
]  # fmt: skip


def bridge(type="rc_slab", spans=2, **more):
    return Bridge(name="test", type=type, spans_m=[20] * spans, width_m=10, **more)


def row(member, location, defect=None, severity=None, extent=None, **more):
    return Finding(
        member=member, location=location, defect=defect, severity=severity, extent=extent, **more
    )


def graded(subject, grade, but=()):
    places = Layout.of(subject, KNOWLEDGE).expected
    return [row(*place, grade=grade) for place in places if place not in but]


def assess(rows, subject=None, indices=()):
    return assess_condition(subject or bridge(), rows, KNOWLEDGE, indices)


def member(result, name, location):
    return next(m for m in result.members if m.place == (name, location))


@pytest.mark.parametrize("type", TYPES)
@pytest.mark.parametrize("spans", [1, 3])
def test_a_bridge_of_one_grade_has_that_grade(type, spans):
    subject = bridge(type, spans)
    result = assess(graded(subject, "B1"), subject)
    assert {node.rating.grade.name for node in result.nodes} == {"B1"}
    assert not (result.not_inspected or result.provisional or result.alerts)
    assert result.system.complete


def test_a_finding_takes_its_cell_of_the_rule_table_and_names_the_rule():
    result = assess([row("deck", "S1", "crack", "severe", "local", exposure="moderate")])
    (finding,) = result.members[0].findings
    assert finding.rating.beta == pytest.approx(1.75)
    assert [rule.strength for rule in finding.rules] == [1]
    assert finding.rules[0].text.endswith("then condition is D1")


def test_a_judgment_between_two_terms_lies_half_way_and_spans_both():
    mild, between, moderate = (
        assess([row("deck", "S1", "crack", word, "local", exposure="harsh")]).members[0].rating
        for word in ("mild", "mild..moderate", "moderate")
    )
    assert between.beta == pytest.approx((mild.beta + moderate.beta) / 2)
    assert (between.beta_low, between.beta_high) == pytest.approx(
        (moderate.beta_low, mild.beta_high)
    )


def test_doubt_widens_the_range_and_leaves_the_grade():
    ratings = [
        assess([row("deck", "S1", grade="C1", confidence=word)]).rating
        for word in ("certain", "fairly sure", "unsure", "guess")
    ]
    widths = [rating.beta_high - rating.beta_low for rating in ratings]
    assert widths == sorted(set(widths))
    assert {rating.grade.name for rating in ratings} == {"C1"}


def test_a_member_that_may_be_dangerous_is_warned_of():
    result = assess([row("pier", "P1", grade="C2", confidence="guess")])
    assert not result.alerts
    assert "condition.might_alert" in [warning.code for warning in result.warnings]


def test_a_good_average_does_not_hide_a_dangerous_member():
    subject = bridge("psc_girder", spans=12)
    result = assess([*graded(subject, "A1"), row("girder", "S7", grade="D1")], subject)
    assert result.rating.grade.letter == "A"
    assert [(a.member, a.location) for a in result.alerts] == [("girder", "S7")]
    assert result.system.rating.grade.name == "D1"
    assert result.system.path == ("bridge fails", "span fails", "girder", "girder S7")
    assert (result.repairs[0].member, result.repairs[0].location) == ("girder", "S7")


def test_the_system_index_counts_a_shared_cause_once():
    result = assess(graded(bridge(), "C2"))
    kinds = 5  # deck, bearing, abutment, pier, and the foundation that feeds two gates
    assert result.system.probability == pytest.approx(1 - norm.cdf(2.25) ** kinds)


def test_a_long_bridge_is_no_worse_than_a_short_one():
    short, long = (assess(graded(b, "B1"), b) for b in (bridge(spans=2), bridge(spans=80)))
    assert long.rating.beta == pytest.approx(short.rating.beta)
    assert long.system.rating.beta == pytest.approx(short.system.rating.beta)


def test_members_that_were_not_inspected_are_listed_and_add_no_soundness():
    result = assess([row("deck underside", "S1", grade="D1")])
    assert result.rating.grade.name == "D1"
    assert result.provisional and not result.system.complete
    missing = {m.place for m in result.not_inspected}
    assert {("deck top", "S1"), ("deck", "S2"), ("foundation", "P1")} <= missing
    assert ("deck", "S1") not in missing


def test_no_findings_give_no_grade():
    result = assess([])
    assert (result.rating, result.system, result.provisional) == (None, None, True)
    assert to_json(result)["warnings"][0]["code"] == "condition.nothing_inspected"


def test_fittings_alone_give_no_system_index():
    assert assess([row("pavement", "S1", "none")]).system is None


def test_absent_and_optional_members_are_not_missed():
    for subject in (bridge(absent=["Bearing", "expansion joint"]), bridge("rahmen_slab")):
        assert not {m.member for m in assess([], subject).not_inspected} & {
            "bearing",
            "expansion joint",
        }
    assert assess([row("bearing", "A1", grade="D1")], bridge("rahmen_slab")).alerts


def test_different_defects_add_up_and_repeats_of_one_do_not():
    crack = row("deck", "S1", "crack", "moderate", "local")
    rebar = row("deck", "S1", "exposed rebar", "moderate", "local")
    one, repeated, two = (assess(rows).rating for rows in ([crack], [crack] * 50, [crack, rebar]))
    assert repeated.beta == one.beta
    odds = one.state_index / (1 - one.state_index)
    assert two.state_index / (1 - two.state_index) == pytest.approx(odds * 2 ** (1 / 3))


def test_a_general_word_means_what_it_does_on_that_member():
    rows = [row(name, "S1", "crack", "mild", "local") for name in ("deck", "girder", "pavement")]
    result = assess(rows, bridge("steel_box_girder"))
    assert [m.findings[0].defect for m in result.members] == [
        "crack",
        "steel crack",
        "pavement crack",
    ]


def test_repairs_rank_by_gain_and_the_gain_is_what_the_repair_gives():
    subject, bad = bridge(), [("pier", "P1"), ("railing", "S1")]
    sound = graded(subject, "A2", but=bad)
    rows = [row(*place, "crack", "moderate", "wide") for place in bad]
    before = assess(sound + rows)
    after = assess([*sound, rows[1], row("pier", "P1", "crack", repaired=True)])
    first, second = before.repairs
    assert (first.member, second.member, second.system_gain) == ("pier", "railing", 0)
    assert first.condition_gain == pytest.approx(after.rating.beta - before.rating.beta)
    assert first.system_gain == pytest.approx(after.system.rating.beta - before.system.rating.beta)


def index(beta, name="deck", location=None):
    return ComputedIndex(name, location, beta, note("condition.index_from_sheet", source="test"))


def test_a_high_computed_index_hides_no_defect_and_inspects_no_member():
    result = assess([row("deck", "S1", grade="E1")], indices=[index(8.0)])
    assert result.rating.grade.name == member(result, "deck", "S1").rating.grade.name == "E1"
    assert ("deck", "S2") in {m.place for m in result.not_inspected}


def test_a_low_computed_index_alerts_however_sound_the_member_looks():
    result = assess([row("deck", "S1", "none")], indices=[index(1.2)])
    assert [m.rating.beta for m in result.members] == [1.2, 1.2]
    assert len(result.alerts) == 2
    assert list(result.repairs[0].methods) == ["strengthening"]


def test_a_finding_updates_a_computed_index_by_bayes_rule():
    deck = assess([row("deck", "S1", grade="C2", beta=2.3)]).members[0]
    update, pf = deck.update, norm.sf(2.3)
    posterior = (
        update.given_failure * pf / (update.given_failure * pf + update.given_survival * (1 - pf))
    )
    assert deck.basis == "updated"
    assert deck.rating.beta == pytest.approx(norm.isf(posterior))
    assert deck.rating.beta < 2.25


@pytest.mark.parametrize("beta", [-40, -9, 0, 12, 60])
def test_extreme_indices_give_finite_results(beta):
    result = assess([row("deck", "S1", "none", beta=beta), row("pier", "P1", beta=beta)])
    assert math.isfinite(result.rating.beta) and math.isfinite(result.system.rating.beta)
    assert bool(result.alerts) == (beta < 2)


def test_every_bad_finding_is_reported_with_its_row():
    rows = [
        {"member": "girder", "location": "S1", "defect": "none"},
        {"member": "deck", "location": "S3", "defect": "none"},
        {
            "member": "deck",
            "location": "S1",
            "defect": "crak",
            "severity": "mild",
            "extent": "local",
        },
        {"member": "deck", "location": "S1", "defect": "crack", "severity": "sever", "extent": 7},
        {"member": "deck", "location": "S1", "defect": "crack", "severity": "mild"},
        {"member": "deck", "location": "S1", "defect": "none", "severity": "severe"},
        {"member": "deck", "location": "S1", "grade": "F1"},
        {"member": "deck", "location": "S1"},
    ]
    with pytest.raises(InputError) as caught:
        assess([Finding(**r, source=Source(file="s.csv", row=n)) for n, r in enumerate(rows, 2)])
    assert [(p.row, p.column) for p in caught.value.problems] == [
        (2, "member"), (3, "location"), (4, "defect"), (5, "severity"), (5, "extent"),
        (6, "extent"), (7, "defect"), (8, "grade"), (9, "defect"),
    ]  # fmt: skip
    assert "Did you mean 'severe'?" in str(caught.value)


def test_an_index_for_a_member_that_is_not_there_is_refused():
    with pytest.raises(InputError, match="no 'girder'"):
        assess([], indices=[index(3, "girder")])


@pytest.mark.parametrize(("seen", "provisional"), [("deck underside", False), ("deck top", True)])
def test_a_grade_does_not_wait_for_the_face_under_the_pavement(seen, provisional):
    result = assess([*graded(bridge(), "B1", but=[("deck", "S1")]), row(seen, "S1", "none")])
    assert len(result.not_inspected) == 1
    assert result.provisional == provisional


def test_a_grade_on_a_repaired_row_still_counts():
    result = assess([row("deck", "S1", "crack", grade="e", repaired=True)])
    assert [alert.grade.name for alert in result.alerts] == ["E2"]
    assert assess([row("deck", "S1", "crack", grade="A1", repaired=True)]).rating.grade.name == "A2"


def test_an_index_in_the_sheet_grades_a_member_but_is_no_inspection():
    result = assess([row("deck", "S1", beta=4.2)])
    assert result.rating.grade.name == "A3"
    assert ("deck", "S1") in {m.place for m in result.not_inspected}


def test_a_dangerous_member_is_investigated_as_well_as_patched():
    (repair,) = assess([row("deck", "S1", "crack", "very severe", "general")]).repairs
    assert list(repair.methods) == ["investigate", "crack injection"]


def test_a_bridge_cannot_declare_its_deck_absent():
    with pytest.raises(InputError, match="must have its deck"):
        assess([], bridge(absent=["deck S2"]))
