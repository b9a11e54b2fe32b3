"""A new user's first mistakes get advice that leads the right way."""

import pytest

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
