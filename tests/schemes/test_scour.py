"""Tables 1.35 to 1.38. The expected letters are read off the guideline's cells."""

import itertools

import pytest
from pydantic import ValidationError

from expert.base.errors import InputError
from expert.bridge.sections.scour import ScourSurvey
from expert.files.datafolders import DataFolders
from expert.schemes.korea.scour import assess_scour, read_scour_tables

TABLES = read_scour_tables(DataFolders())
PASSED = {"safety_factor": 1.0, "displacement": "within"}


def graded(**given):
    return assess_scour((ScourSurvey(location="p1", **given),), 2, TABLES)


@pytest.mark.parametrize(
    ("percent", "letters"),
    [
        (0, "AAA"),
        (1, "ABC"),
        (30, "ABC"),
        (31, "BCD"),
        (70, "BCD"),
        (71, "CDE"),
        (100, "CDE"),
        (101, "EEE"),
    ],
)
def test_depth_and_protection(percent, letters):
    states = ("sound", "partial", "none")
    assert "".join(graded(exposed_percent=percent, protection=p).grade for p in states) == letters


@pytest.mark.parametrize("kind", [{"foundation": "caisson"}, {"ground": "rock"}, {"proven": True}])
def test_table_1_35_holds_only_while_the_base_is_on_the_ground(kind):
    assert graded(**kind).grade == "A"
    deep = graded(**kind, exposed_percent=80)
    assert deep.grade == "A" and deep.warnings
    assert graded(**kind, undermined=True).grade == "D"
    assert graded(**kind, exposed_percent=110).grade == "E"
    assert graded(**kind, undermined=True, **PASSED).grade == "C"


@pytest.mark.parametrize(
    ("percent", "stage", "letter"),
    [
        (80, PASSED, "C"),
        (80, {"safety_factor": 1.4}, "D"),
        (50, {"safety_factor": 0.99}, "D"),
        (50, {"safety_factor": 2, "displacement": "beyond"}, "D"),
        (10, PASSED, "B"),
        (120, PASSED, "E"),
    ],
)
def test_the_second_stage_settles_c_and_d(percent, stage, letter):
    assert graded(exposed_percent=percent, protection="partial", **stage).grade == letter


def test_of_four_computed_depths_the_largest_is_dropped():
    levels = {"top_m": 10, "bottom_m": 6, "bed_m": 11, "protection": "partial"}
    (one,) = graded(**levels, scour_depths_m=[2, 9, 3, 4]).supports
    assert (one.exposed_percent, one.computed_percent, one.grade) == (0, 50, "C")
    assert graded(**levels, scour_depths_m=[2, 9]).grade == "E"


def test_deeper_scour_is_never_better():
    stages, seen = ({}, PASSED, {"safety_factor": 0.5}), set()
    for protection, stage, ground in itertools.product(TABLES.protection, stages, ("soil", "rock")):
        given = {"protection": protection, "ground": ground, **stage}
        letters = [graded(exposed_percent=share, **given).grade for share in range(0, 130, 5)]
        assert letters == sorted(letters)
        seen.update(letters)
    assert seen == set("ABCDE")


def test_what_is_missing_is_asked_for():
    for given in ({"exposed_percent": 50}, {"protection": "none"}, {"proven": True, "bed_m": 1}):
        with pytest.raises(ValidationError):
            graded(**given)
    with pytest.raises(InputError, match="no support 'P2'"):
        assess_scour((ScourSurvey(location="P2", proven=True),), 2, TABLES)
