"""`doctor` and `demo`. `.ci/installed` runs both in full from a wheel."""

import importlib.util

import pytest

import expert
from expert.api import demo


def lacking(run):
    return {
        one["name"]: one["remedy"]["message"]
        for one in run.json["requirements"]
        if not one["present"]
    }


def test_a_machine_without_pango_is_not_ready_and_is_told_what_to_install(cli, monkeypatch):
    assert cli("doctor").code == 0
    monkeypatch.setattr("expert.reporting.pdf.can_write_pdf", lambda: False)
    run = cli("doctor", "--json")
    assert run.code == 1
    assert "pango" in lacking(run)["pango"].lower()


def test_a_missing_extra_is_named_but_the_machine_is_ready(cli, monkeypatch):
    find = importlib.util.find_spec
    monkeypatch.setattr(importlib.util, "find_spec", lambda n: None if n == "h5py" else find(n))
    run = cli("doctor", "--json")
    assert run.code == 0
    assert "[records]" in lacking(run)["records"]


def test_a_broken_data_folder_is_found(cli, tmp_path):
    (tmp_path / "knowledge_base").mkdir()
    (tmp_path / "knowledge_base/members.yaml").write_text("members: [", encoding="utf-8")
    run = cli("doctor", "--json", "--data", tmp_path)
    assert run.code == 1
    assert "members.yaml" in lacking(run)["data"]


def test_the_demo_holds_every_example_and_writes_html_without_pango(
    tmp_path, examples, monkeypatch
):
    monkeypatch.setattr(demo, "can_write_pdf", lambda: False)
    monkeypatch.setattr(demo, "_REPORTS", demo._REPORTS[:1])
    imported = []
    monkeypatch.setattr(demo, "import_bridge", lambda folder, **_: imported.append(folder.name))
    made = expert.write_demo(tmp_path / "demo")
    assert [report.name for report in made.reports] == ["cheonghak.html"]
    assert (tmp_path / "demo/README.md").is_file() and (tmp_path / "demo/docs/walk.md").is_file()
    assert "Cheonghak" in made.reports[0].read_text("utf-8")
    assert imported == sorted(file.parent.name for file in examples.glob("*/bridge.yaml"))


def test_the_demo_overwrites_nothing(tmp_path):
    (tmp_path / "mine.txt").write_text("mine", encoding="utf-8")
    with pytest.raises(expert.InputError):
        expert.write_demo(tmp_path)
    assert [file.name for file in tmp_path.iterdir()] == ["mine.txt"]
