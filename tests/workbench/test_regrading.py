"""A diagnosis that reuses the last one's work is the diagnosis made afresh."""

import datetime
import random
from contextlib import suppress

import pytest

from expert.base.errors import InputError
from expert.base.memo import Memo, remembered_groups, remembering
from expert.bridge.places import Place
from expert.condition.leaves import rate_findings
from expert.diagnosis.run import diagnose_case
from expert.files.jsondoc import to_json
from expert.inspection.finding import Finding
from expert.workbench.services import fieldwork, grading, register, uploading
from expert.workbench.services.snapshot import case_of, load, read
from tests.workbench import kit

GIRDERS = {"type": "psc_girder", "spans_m": [30] * 3, "girders": 5}
SAID = [
    kit.MILD,
    kit.DIRE,
    kit.MILD | {"repaired": True},
    kit.MILD | {"inspector": "park"},
    {"defect": "none"},
    {"unseen": "Under water"},
    {"grade": "D1"},
    {"beta": 1.8},
    {"defect": "crack", "measurement": {"length_m": 2}},
    {"defect": "crack", "measurement": {"crack_width_mm": 0.6, "length_m": 40}},
    {"defect": "spalling", "measurement": {"length_m": 9, "width_m": 2}},
    {"defect": "tendon damage", "measurement": {"count": 1}},
]
PLACES = [
    kit.DECK,
    kit.PIER,
    {"member": "deck underside", "location": "S1"},
    {"member": "deck top", "location": "S1"},
    {"member": "girder", "location": "S2"},
    {"member": "girder", "location": "S2", "unit": "G3"},
]


def edit(bench, inspection, draw):
    """Make one change of any kind that the pages and the API can make."""
    snapshot = load(bench, inspection)
    old = draw.choice([one for one in snapshot.findings if one.kind == "finding"])
    new, instead = draw.choice(PLACES) | draw.choice(SAID), {"id": old.id, "base": old.version}
    match draw.randrange(9):
        case 0:
            kit.save(bench, inspection, None, **instead)
        case 1:
            kit.save(bench, inspection, new, **instead)
        case 2 | 3:
            sizes = {"crack_width_mm": draw.choice([0.1, 0.3, 1]), "length_m": draw.uniform(1, 90)}
            kit.save(bench, inspection, old.content | {"measurement": sizes}, **instead)
        case 4:
            fieldwork.preview(bench, inspection, old.id, Finding(**new))
        case 5:
            kit.override(bench, inspection, draw.choice(["B1", "E1"]), "girder", "S2")
        case 6:
            register.state_area(bench, inspection, Place("deck", "S1"), draw.uniform(5, 400), "kim")
        case _:
            kit.save(bench, inspection, new)


@pytest.mark.parametrize("seed", range(3))
def test_any_run_of_changes_gives_the_fresh_diagnosis(desk, seed):
    draw, first = random.Random(seed), kit.new_bridge(desk, **GIRDERS)
    uploading.add_sheet(desk, first, "spring.csv", kit.survey(15, 3, seed), "kim")
    bridge = kit.approve(desk, first).bridge_id
    inspection = register.start_inspection(desk, bridge, datetime.date(2026, 9, 1), "kim").id
    uploading.add_sheet(desk, inspection, "autumn.csv", kit.survey(25, 3, seed), "kim")
    kit.save(desk, inspection, {"member": "girder", "location": "S2"} | kit.MILD)
    grades = set()
    for _ in range(20):
        with suppress(InputError):  # a draw that does not fit its member changes nothing
            edit(desk, inspection, draw)
        reusing = grading.diagnose(desk, load(desk, inspection))

        with desk.database.reading() as tx:
            stored = read(tx, inspection)
        assert list(load(desk, inspection).findings) == stored.findings
        case = case_of(desk, stored)
        afresh = diagnose_case(case, outlook=False, review=reusing.review)
        assert to_json(reusing) == to_json(afresh)
        assert reusing.inspection == afresh.inspection
        grades.add(afresh.beta)
    assert len(grades) > 4


def test_a_save_rates_only_the_findings_that_it_changes(desk, monkeypatch):
    inspection = kit.new_bridge(desk, **GIRDERS)
    uploading.add_sheet(desk, inspection, "survey.csv", kit.survey(60, 3), "kim")
    rated = []

    def counting(findings, *known):
        rated.extend(findings)
        return rate_findings(findings, *known)

    monkeypatch.setattr("expert.condition.assess.rate_findings", counting)
    kit.save(desk, inspection, kit.DECK | kit.MILD)
    sizes = {"length_m": 1, "width_m": 0.2}
    kit.save(desk, inspection, kit.PIER | {"defect": "abrasion", "measurement": sizes})
    # The pier's spalling adds up with its abrasion, so that row changes too.
    assert [one.defect for one in rated] == ["crack", "spalling", "abrasion"]


def test_only_the_groups_that_changed_are_worked_on_again():
    memo, asked = Memo(), []

    def work(words):
        asked.append(list(words))
        return [word.upper() for word in words]

    for words in (["ab", "b", "ac"], ["b", "ab", "ad"], ["b", "ab", "ad"]):
        with remembering(memo):
            found = remembered_groups("upper", (), words, lambda word: word[0], work)
        assert found == [word.upper() for word in words]
    assert asked == [["ab", "b", "ac"], ["ab", "ad"]]
