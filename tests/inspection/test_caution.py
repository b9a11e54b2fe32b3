"""An unfamiliar wording fails safe both ways: it gives no firm calm, and no firm alarm."""

import csv
import io
import random
from pathlib import Path

import pytest

from expert.files.datafolders import DataFolders
from expert.inspection.words.lexicon import read_lexicon
from expert.inspection.words.wording import read_wording

TYPES = {
    "psc": "psc_girder",
    "slab": "rc_slab",
    "box": "psc_box",
    "rc": "rc_girder",
    "steel": "steel_plate_girder",
    "cable": "cable_stayed",
}


def cases(wanted):
    text = Path(__file__).with_name("doubtful_wordings.txt").read_text(encoding="utf-8")
    return text.split(f"> {wanted}\n")[1].split("\n\n")[0].splitlines()


@pytest.fixture
def diagnosed(diagnose):
    def run(line):
        kind, member, location, wording, others = [*line.split("|"), ""][:5]
        cells = dict(cell.split("=", 1) for cell in others.split(";") if cell)
        text = io.StringIO()
        csv.writer(text).writerows(
            [
                ["member", "location", "defect", *cells],
                [member, location, wording, *cells.values()],
                ["all", "all", "none"],
            ]
        )
        return diagnose(text.getvalue(), type=TYPES.get(kind, kind))

    return run


@pytest.fixture(scope="module")
def lexicon(shipped_knowledge):
    return read_lexicon(shipped_knowledge, DataFolders())


@pytest.mark.parametrize("line", cases("not calm"))
def test_a_danger_gives_no_firm_calm_verdict(diagnosed, line):
    result = diagnosed(line)
    assert result.alerts or result.final.provisional


@pytest.mark.parametrize("line", cases("alert"))
def test_a_harmless_word_does_not_take_back_a_danger_that_it_is_not_about(diagnosed, line):
    assert diagnosed(line).alerts


@pytest.mark.parametrize("line", cases("no firm alarm"))
def test_a_harmless_wording_gives_no_firm_alarm_and_no_closure(diagnosed, line):
    result = diagnosed(line)
    assert result.final.provisional or not result.alerts
    assert result.final.action != "close"


@pytest.mark.parametrize("line", cases("calm"))
def test_an_ordinary_entry_raises_no_question(diagnosed, line):
    result = diagnosed(line)
    assert (result.alerts, result.questions) == ((), ())


@pytest.mark.parametrize(
    ("wording", "has_alert"),
    [
        ("fracture ruled out", False),
        ("파단 여부 확인함. 모두 정상", False),
        ("graffiti reading COLLAPSE", False),
        ("gizmo fractured", True),
        ("bottom flange fractured, allegedly whilst jacking", True),
    ],
)
def test_a_doubtful_danger_is_asked_about_and_alerts_only_if_likelier(
    diagnosed, wording, has_alert
):
    result = diagnosed(f"steel|girder|S1|{wording}")
    assert "survey.ask_alarm" in [question.reason.code for question in result.questions]
    assert (bool(result.alerts), result.final.action == "close") == (has_alert, False)


@pytest.mark.parametrize(
    "line",
    [
        "steel|girder|S1|bottom flange fractured",
        "steel|거더|S1|하부플랜지 파단으로 확인됨",
        "steel|girder|S1|Paint is good but the bottom flange is fractured",
        "steel|girder|S1|gizmo fractured|severity=very severe;extent=general",
    ],
)
def test_a_plain_report_or_a_severity_makes_an_alarm_firm(diagnosed, line):
    result = diagnosed(line)
    assert (result.final.action, result.questions) == ("close", ())


def test_a_measured_crack_is_not_taken_back(diagnosed):
    assert diagnosed("psc|girder|S1|shear crack ruled out|crack width=1.5").alerts


def test_any_made_up_verb_is_asked_about_and_one_made_up_place_is_not(lexicon):
    rng = random.Random(7)
    for _ in range(50):
        stem = "".join(rng.choices("bdgkz", k=2)) + "o" + "".join(rng.choices("bkpvx", k=2))
        korean = "".join(rng.choices("꿰뷁쉛툛퓱", k=2))

        def read(wording):
            return read_wording(wording, "pier", "concrete", lexicon)

        assert read(f"spall {stem}ing").graver == read(f"박락 {korean}짐").graver == "wording"
        assert read(f"spall near {stem}").graver is read(f"{korean} 박락").graver is None
        assert read(f"{stem} fractured").alarm.is_likely
