"""Nothing dangerous on a bridge's record goes away until somebody answers it."""

import datetime

import pytest

import expert
from expert.base.errors import InputError
from expert.workbench.services import (
    approval,
    exchange,
    fieldview,
    grading,
    inventories,
    register,
    uploading,
)
from expert.workbench.services.folders import on_disk
from expert.workbench.services.snapshot import load
from tests.workbench import kit
from tests.workbench.kit import DECK, DIRE, MILD, PIER, ok

SOUND = b"member,location,defect\nall,all,none\n"
AUTUMN = datetime.date(2026, 9, 1)


def following(bench, inspection):
    return register.start_inspection(
        bench, kit.approve(bench, inspection).bridge_id, AUTUMN, "kim"
    ).id


def rest_sound(bench, inspection):
    uploading.add_sheet(bench, inspection, "rest.csv", SOUND, "kim")


def alerts(bench, inspection):
    return [a.member for a in fieldview.grades(bench, load(bench, inspection), "en").alerts]


@pytest.mark.parametrize("subject", [PIER, {}])
def test_a_reviewers_worse_grade_holds_at_the_next_inspection_until_it_is_withdrawn(desk, subject):
    first = kit.new_bridge(desk)
    kit.save(desk, first, DECK | MILD)
    rest_sound(desk, first)
    kit.override(desk, first, "A2", **DECK)
    kit.override(desk, first, "E2", **subject)
    second = following(desk, first)
    assert [o.grade for o in load(desk, second).overrides] == ["E2"] and alerts(desk, second)

    kit.save(desk, second, DECK | MILD)
    rest_sound(desk, second)
    third = following(desk, second)
    assert kit.standing(desk, second).action == "close"

    kit.save(desk, third, DECK | MILD | {"extent": "isolated"})
    kit.save(desk, third, PIER | MILD)
    with pytest.raises(InputError, match="withdraw the override"):
        kit.approve(desk, third)
    approval.withdraw(desk, third, approval.Subject(**subject), kit.stamp(desk, third), "lee")
    kit.approve(desk, third)
    assert kit.standing(desk, third).alerts == 0


def test_a_worse_grade_stays_on_a_member_that_could_not_be_reached(desk):
    first = kit.new_bridge(desk)
    rest_sound(desk, first)
    kit.override(desk, first, "E2", **PIER)
    second = following(desk, first)
    kit.save(desk, second, PIER | {"unseen": "Under water"})
    rest_sound(desk, second)
    kit.approve(desk, second)
    assert (kit.standing(desk, second).letter, alerts(desk, second)) == ("E", ["pier"])


@pytest.mark.parametrize("danger", [DIRE, {"grade": "E2"}])
@pytest.mark.parametrize("now", [None, {"defect": "none"}, {"unseen": "Under water"}])
def test_no_defect_does_not_answer_a_dangerous_one(web, desk, danger, now):
    first = kit.new_bridge(desk)
    old = kit.save(desk, first, PIER | danger)
    kit.save(desk, first, DECK | MILD)
    second = following(desk, first)
    if now:
        kit.save(desk, second, PIER | now)
    rest_sound(desk, second)
    with pytest.raises(InputError, match=r"not answered at pier P1\b(?!,)"):
        kit.approve(desk, second)
    page = ok(web.get("/bridges/1"))
    assert 'id="summary" class="verdict" data-action="close"' in page and "alone gives A" in page

    kit.save(desk, second, PIER | {"defect": "crack", "repaired": True}, id=old.id)
    kit.approve(desk, second)
    assert kit.standing(desk, second).action == "routine"


def test_an_inventorys_rating_and_facts_outlast_a_partial_inspection(web, desk):
    inventories.import_uploaded(desk, {"list.csv": kit.inventory(8)}, "kim")
    row = register.history(desk, 8)[0]
    first = register.create(desk, kit.BRIDGE | {"name": row.name}, "kim", listed=8).inspection_id
    kit.save(desk, first, DECK | {"defect": "none"})
    second = following(desk, first)
    now = kit.standing(desk, first)
    assert (now.letter, now.action, now.latitude, now.owner) == (
        "E",
        "close",
        row.latitude,
        "가상군",
    )
    assert now.due == row.due and 'id="on-record"' in ok(web.get("/bridges/8"))
    rest_sound(desk, second)
    kit.approve(desk, second)
    assert kit.standing(desk, second).letter == "A"


def test_answering_one_crack_does_not_answer_another(desk):
    first = kit.new_bridge(desk)
    kit.save(desk, first, PIER | DIRE)
    light = kit.save(desk, first, PIER | MILD)
    second = following(desk, first)
    kit.save(desk, second, PIER | MILD, id=light.id)
    kit.save(desk, second, PIER | MILD | {"extent": "isolated"})
    rest_sound(desk, second)
    with pytest.raises(InputError, match="not answered at pier P1"):
        kit.approve(desk, second)
    kit.save(desk, second, PIER | DIRE)
    kit.approve(desk, second)
    assert alerts(desk, second) == ["pier"]


@pytest.mark.parametrize("danger", [DIRE, {"grade": "E2"}])
@pytest.mark.parametrize("now", [MILD, {"defect": "crack", "repaired": True}])
def test_another_girder_does_not_answer_for_a_dangerous_one(desk, danger, now):
    girder = {"member": "girder", "location": "S1"}
    first = kit.new_bridge(desk, type="rc_girder", girders=4)
    kit.save(desk, first, girder | danger | {"unit": "G2", "number": "1"})
    second = following(desk, first)
    kit.save(desk, second, girder | now | {"unit": "G4", "number": "1"})
    rest_sound(desk, second)
    with pytest.raises(InputError, match="not answered at girder S1"):
        kit.approve(desk, second)


def inspected_after_listing(bench, row):
    """List a bridge, and approve a sound inspection of March 2026."""
    listing = f"id,name,built,year,rating,scour_critical\nK1,Test Bridge,1990,{row}\n"
    inventories.import_uploaded(bench, {"list.csv": listing.encode()}, "kim", scale="korean")
    inspection = register.create(bench, kit.BRIDGE, "kim", listed=1).inspection_id
    rest_sound(bench, inspection)
    kit.approve(bench, inspection)
    warnings = grading.diagnose(bench, load(bench, inspection)).warnings
    return kit.standing(bench, inspection), [warning.code for warning in warnings]


@pytest.mark.parametrize(("year", "letter"), [(2025, "A"), (2026, "E"), (2027, "E")])
def test_a_rating_dated_only_by_its_year_holds_if_it_may_be_the_later(desk, year, letter):
    now, warnings = inspected_after_listing(desk, f"{year},E,no")
    assert (now.letter, "review.row_is_worse" in warnings) == (letter, letter == "E")


def test_no_inspection_of_members_clears_a_scour_critical_bridge(desk):
    now, warnings = inspected_after_listing(desk, "2025,B,yes")
    assert (now.letter, now.action, now.alerts) == ("A", "urgent", 1)
    assert "review.row_scour" in warnings
    for year, scour, action in ((2025, "", "urgent"), (2025, "no", "routine")):
        listing = (
            f"id,name,built,year,rating,scour_critical\nK1,Test Bridge,1990,{year},A,{scour}\n"
        )
        inventories.import_uploaded(desk, {"next.csv": listing.encode()}, "kim", scale="korean")
        assert register.history(desk, 1)[0].action == action


@pytest.mark.parametrize("sheet", [None, "부재,위치,손상\n교각,P1,점검불가\n"])
def test_a_member_marked_sound_and_then_not_reached_is_not_inspected(desk, sheet):
    inspection = kit.new_bridge(desk)
    rest_sound(desk, inspection)
    if sheet:
        uploading.add_sheet(desk, inspection, "unseen.csv", sheet.encode(), "kim")
    else:
        kit.save(desk, inspection, PIER | {"unseen": "Under water"})
    with on_disk(exchange.export(desk, 1)) as folder:
        results = grading.diagnose(desk, load(desk, inspection)), expert.assess(folder)
    for result in results:
        assert ("pier", "P1") in [member.place for member in result.condition.not_inspected]
        assert result.final.provisional


def test_an_export_keeps_a_reviewers_worse_grade_and_not_a_better_one(desk):
    inspection = kit.new_bridge(desk)
    kit.save(desk, inspection, DECK | DIRE)
    rest_sound(desk, inspection)
    kit.override(desk, inspection, "A2", **DECK)
    kit.override(desk, inspection, "E1", **PIER)
    with on_disk(exchange.export(desk, 1)) as folder:
        found = expert.assess(folder).alerts
    assert {(a.member, a.cause) for a in found} == {("deck", "condition"), ("pier", "reviewer")}
