"""A new user's first mistakes get advice that leads the right way."""

import re

import pytest

import expert

BRIDGE = "name: x\ntype: rc_slab\nspans_m: [12, 12]\nwidth_m: 9\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    (tmp_path / "rio").mkdir()
    (tmp_path / "rio/bridge.yaml").write_text(BRIDGE)
    (tmp_path / "rio/s.csv").write_text("member,location,grade\ndeck,S3,b\n")
    monkeypatch.chdir(tmp_path)
    return tmp_path / "rio"


@pytest.mark.parametrize(
    ("right", "wrong", "advice"),
    [("rc_slab", "concrete slab", "rc_slab"), ("[12, 12]", "12, 12", "in brackets")],
)
def test_a_mistake_in_bridge_yaml(cli, folder, right, wrong, advice):
    (folder / "bridge.yaml").write_text(BRIDGE.replace(right, wrong))
    assert advice in cli("assess", "rio").err


@pytest.mark.parametrize(
    ("words", "advice"),
    [
        ("rio", "add 'sheet: s.csv'"),
        ("rio --sheet s.csv", "relative to the current folder"),
        ("rio/s.csv", "Name the bridge's folder, rio."),
        ("rio --sheet rio/s.csv --lang ko", "바닥판 부재가 없습니다"),
    ],
)
def test_a_sheet_that_is_named_wrongly(cli, words, advice):
    assert advice in cli("assess", *words.split()).err


def test_spans_that_may_be_a_list_or_a_decimal_are_pointed_out(cli, folder):
    (folder / "bridge.yaml").write_text(BRIDGE.replace("[12, 12]", "30,30"))
    assert "For several spans, write [30,30]" in cli("assess", "rio").err


@pytest.mark.parametrize("command", ["capacity", "frequency", "inventory summary", "rules check"])
def test_a_folder_in_place_of_a_file(cli, command):
    assert "rio: is a folder, but a file is needed" in cli(*command.split(), "rio").err


@pytest.mark.parametrize("command", ["reliability", "capacity", "rules check", "lcc evaluate"])
def test_another_kind_of_yaml_file_is_one_error(cli, folder, command):
    (folder / "bridge.yaml").write_text(f"{BRIDGE}built: 1990\nsheet: s.csv\n")
    (line,) = cli(*command.split(), "rio/bridge.yaml").err.splitlines()
    assert "seems to be another kind of file" in line


def test_an_inspection_sheet_is_not_taken_for_an_inventory(cli, folder):
    (folder / "s.csv").write_text("부재,위치,손상,등급\n바닥판,S1,균열,b\n", encoding="utf-8")
    assert "not a list of bridges" in cli("inventory", "summary", "rio/s.csv").err


def test_korean_errors_name_columns_members_and_defects_in_korean(cli, folder):
    rows = [
        "바닥판,S1,균열,심심,국부,",
        "교각,P1,균열,경미,,",
        "교각,P1,균열,,,3000",
        "거더,S1,균열,,,0.2",
    ]
    text = "\n".join(["부재,위치,손상,심각도,범위,균열폭", *rows])
    (folder / "s.csv").write_text(text, encoding="utf-8")
    said = cli("assess", "rio", "--sheet", "rio/s.csv", "--lang", "ko").err
    assert len(said.splitlines()) == len(rows)
    assert not re.search("severity|extent|crack|girder|deck", said)


def test_a_state_and_a_depth_that_are_assumed_are_named(folder):
    (folder / "s.csv").write_text("member,location,defect,count\nfoundation,P1,scour,1\n")
    (member,) = expert.assess(folder, sheet=folder / "s.csv").condition.members
    label, depth = member.findings[0].reason.values["state"]
    assert (label.en, depth.values["value"]) == ("footing not described", 1000)


def test_the_korean_preview_names_each_column_in_both_ways(cli):
    assert "등급 (grade)" in cli("sheet", "rio", "--sheet", "rio/s.csv", "--lang", "ko").out
