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
GIRDER = {"member": "girder", "location": "S1"}


def following(bench, inspection):
    return register.start_inspection(
        bench, kit.approve(bench, inspection).bridge_id, AUTUMN, "kim"
    ).id


def rest_sound(bench, inspection):
    uploading.add_sheet(bench, inspection, "rest.csv", SOUND, "kim")


def dig(bench, inspection, supports=("A1", "P1", "A2")):
    sound = {"member": "foundation", "defect": "none"}
    return [kit.save(bench, inspection, sound | {"location": at}) for at in supports]


def describe(bench, inspection, **values):
    return register.describe(bench, inspection, values, kit.stamp(bench, inspection), "kim")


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
    page = ok(web.get("/bridges/8"))
    assert now.due == row.due and 'id="on-record"' in page and "<h2>What to do" not in page
    rest_sound(desk, second)
    dig(desk, second)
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
    with pytest.raises(InputError, match="lighter ones at pier P1"):
        kit.approve(desk, second)
    kit.save(desk, second, PIER | DIRE)
    kit.approve(desk, second)
    assert alerts(desk, second) == ["pier"]


@pytest.mark.parametrize("danger", [DIRE, {"grade": "E2"}])
@pytest.mark.parametrize("now", [MILD, {"defect": "crack", "repaired": True}])
def test_another_girder_does_not_answer_for_a_dangerous_one(desk, danger, now):
    first = kit.new_bridge(desk, type="rc_girder", girders=4)
    kit.save(desk, first, GIRDER | danger | {"unit": "G2", "number": "1"})
    second = following(desk, first)
    kit.save(desk, second, GIRDER | now | {"unit": "G4", "number": "1"})
    rest_sound(desk, second)
    with pytest.raises(InputError, match="not answered at girder S1"):
        kit.approve(desk, second)


@pytest.mark.parametrize(
    ("now", "is_approved"),
    [
        (DIRE | {"number": "1+2"}, True),
        (DIRE | {"number": "2, 01"}, True),
        ({"defect": "crack", "repaired": True, "number": "1+2"}, True),
        (DIRE, False),
        (DIRE | {"number": "1"}, False),
        (DIRE | {"number": "1+3"}, False),
        (MILD | {"number": "1+2"}, False),
        (MILD | {"number": "1+2", "grade": "D1"}, False),
    ],
)
def test_cracks_that_have_joined_are_one_finding_that_is_no_lighter(desk, now, is_approved):
    first = kit.new_bridge(desk)
    old = kit.save(desk, first, PIER | DIRE | {"number": "1"})
    kit.save(desk, first, PIER | MILD | {"number": "2"})
    second = following(desk, first)
    kit.save(desk, second, PIER | now, id=old.id)
    rest_sound(desk, second)
    if not is_approved:
        with pytest.raises(InputError, match="pier P1"):
            kit.approve(desk, second)
        return
    third = following(desk, second)
    assert alerts(desk, second) == ([] if now.get("repaired") else ["pier"])
    changes = grading.diagnose(desk, load(desk, second), outlook=True).since_last.changes
    assert [c.status for c in changes] == ["repaired" if now.get("repaired") else "unchanged"]
    kit.save(desk, third, PIER | now)
    kit.approve(desk, third)


def test_another_girders_alert_does_not_cover_for_a_lighter_record(desk):
    first = kit.new_bridge(desk, type="rc_girder", girders=4)
    for number, unit in enumerate(("G2", "G4")):
        kit.save(desk, first, GIRDER | DIRE | {"unit": unit, "number": str(number)})
    second = following(desk, first)
    kit.save(desk, second, GIRDER | DIRE | {"unit": "G2"})
    kit.save(desk, second, GIRDER | MILD | {"unit": "G4"})
    with pytest.raises(InputError, match="girder S1"):
        kit.approve(desk, second)


CUTS = [
    ({"girders": 5}, GIRDER | {"unit": "G5"}, {"girders": 4}),
    ({}, GIRDER | {"unit": "G5"}, {"girders": 4}),
    ({}, PIER, {"spans_m": [24]}),
    ({}, GIRDER, {"type": "rc_slab"}),
]


@pytest.mark.parametrize(("before", "subject", "cut"), CUTS)
def test_an_override_is_withdrawn_before_its_member_goes(desk, before, subject, cut):
    first = kit.new_bridge(desk, type="rc_girder", **before)
    seen = kit.save(desk, first, subject | MILD)
    kit.override(desk, first, "E2", **subject)
    kit.save(desk, first, None, id=seen.id, base=seen.version)
    with pytest.raises(InputError, match="withdraw"):
        describe(desk, first, **cut)
    approval.withdraw(desk, first, approval.Subject(**subject), kit.stamp(desk, first), "lee")
    describe(desk, first, **cut)
    assert alerts(desk, first) == []


@pytest.mark.parametrize(("before", "subject", "cut"), CUTS)
def test_last_times_alert_does_not_go_with_its_member(desk, before, subject, cut):
    first = kit.new_bridge(desk, type="rc_girder", **before)
    old = kit.save(desk, first, subject | DIRE)
    second = following(desk, first)
    with pytest.raises(InputError, match="had an alert"):
        describe(desk, second, **cut)
    corrected = approval.correct(desk, first, "It is on the deck", "lee").id
    kit.save(desk, corrected, DECK | DIRE, id=old.id, base=old.version)
    kit.approve(desk, corrected)
    describe(desk, second, **cut)


def listed(bench, scale="korean", **cells):
    """Import an inventory of one bridge, and return how that stands."""
    cells = {"id": "K1", "name": "Test Bridge", "built": 1990, "year": 2025} | cells
    text = "\n".join(",".join(map(str, line)) for line in (cells, cells.values()))
    inventories.import_uploaded(bench, {"list.csv": text.encode()}, "kim", scale=scale)
    return register.history(bench, 1)[0]


def inspected(bench, supports=("A1", "P1", "A2"), **values):
    """Approve a sound inspection of the listed bridge, of March 2026."""
    inspection = register.create(bench, kit.BRIDGE | values, "kim", listed=1).inspection_id
    rest_sound(bench, inspection)
    dig(bench, inspection, supports)
    return kit.approve(bench, inspection).id


def held(bench, inspection):
    """Return the listed letter, which the inspection's own warnings must explain."""
    letter = kit.standing(bench, inspection).letter
    codes = [warning.code for warning in grading.diagnose(bench, load(bench, inspection)).warnings]
    assert any(code.startswith("web_agency.holds_rating") for code in codes) == (letter >= "D")
    return letter


@pytest.mark.parametrize(("year", "letter"), [(2025, "A"), (2026, "E"), (2027, "E")])
def test_a_rating_dated_only_by_its_year_holds_if_it_may_be_the_later(desk, year, letter):
    listed(desk, year=year, rating="E")
    assert held(desk, inspected(desk)) == letter


@pytest.mark.parametrize(("year", "day"), [("", kit.BRIDGE["inspected"]), (2025, None)])
def test_a_rating_holds_where_a_date_is_missing(desk, year, day):
    listed(desk, year=year, rating="E")
    assert held(desk, inspected(desk, inspected=day)) == "E"


@pytest.mark.parametrize(
    ("row", "supports", "letter"),
    [
        ({"rating": "E"}, (), "E"),
        ({"rating": "D"}, ("A1", "A2"), "D"),
        ({"rating": "D"}, ("A1", "P1", "A2"), "A"),
        ({"rating": "C"}, (), "A"),
        ({"scale": "nbi", "rating": 3, "deck": 7, "substructure": 3}, (), "D"),
        ({"scale": "nbi", "rating": 3, "deck": 3, "substructure": ""}, (), "D"),
        ({"scale": "nbi", "rating": 3, "deck": 3, "substructure": 7}, (), "A"),
    ],
)
def test_a_poor_rating_that_may_be_the_foundations_holds_until_they_are_seen(
    desk, row, supports, letter
):
    listed(desk, **row)
    assert held(desk, inspected(desk, supports)) == letter


def test_a_rating_stays_settled_unless_the_inspection_that_settled_it_is_corrected(desk):
    listed(desk, rating="E")
    first = inspected(desk)
    second = register.start_inspection(desk, 1, AUTUMN, "kim").id
    assert held(desk, second) == "A"
    corrected = approval.correct(desk, first, "The water was too high", "lee").id
    kit.save(desk, corrected, {"member": "foundation", "location": "P1", "unseen": "Under water"})
    kit.approve(desk, corrected)
    assert held(desk, second) == "E"


@pytest.mark.parametrize("rating", ["B", ""])
@pytest.mark.parametrize(
    ("column", "danger", "clear", "action"),
    [
        ("scour_critical", "yes", "no", "urgent"),
        ("status", "posted", "open", "restrict"),
        ("status", "closed", "open", "close"),
    ],
)
def test_only_an_inventory_lifts_a_closure_a_load_limit_or_a_scour_alert(
    web, desk, rating, column, danger, clear, action
):
    row = listed(desk, rating=rating, **{column: danger})
    assert (row.letter, row.action, row.alerts) == (rating or None, action, 1)
    assert "until an inventory says otherwise" in ok(web.get("/bridges/1"))
    now = kit.standing(desk, inspected(desk))
    assert (now.letter, now.action, now.alerts) == ("A", action, 1)
    page = ok(web.get("/bridges/1"))
    assert f'class="verdict" data-action="{action}"' in page and "says otherwise" in page
    assert listed(desk, rating="A", **{column: ""}).action == action
    assert listed(desk, rating="A", **{column: clear}).action == "routine"
    assert listed(desk, rating="", **{column: danger}).action == action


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
