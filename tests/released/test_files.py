"""What the release wrote, and the files that people copied from it, still open."""

import json
import re
import zipfile
from pathlib import Path

import pytest

import expert
from tests.released import kit, scenes

STORED = kit.recorded("stored.json")
DRAWN = kit.recorded("surface.json")["drawn"]


def as_released():
    return "workbench.db"


def restored():
    expert.restore("backup.zip", database="restored.db")
    return "restored.db"


def imported():
    expert.import_bridge("export.zip", database="imported.db")
    expert.add_account(*kit.ACCOUNT.values(), ["reviewer"], database="imported.db")
    return "imported.db"


@pytest.mark.parametrize("source", [as_released, restored, imported])
def test_the_workbench_keeps_what_was_stored(source, folder):
    with kit.serving(source()) as client:
        now = scenes.stored(client)
        inspection = kit.ask(client, "GET", "/inspections/1")
        versions = kit.ask(client, "GET", "/rules/versions")["versions"]
        events = kit.ask(client, "GET", "/audit")["events"]
        for page in ("/", "/bridges/1"):
            assert scenes.BRIDGE["name"] in client.get(page, follow_redirects=True).text
    assert (inspection["state"], inspection["approved_by"]) == ("approved", "kim")
    assert "kim" in {event["actor"] for event in events}
    expected = dict(STORED)
    if source is imported:  # its rule version is kept, under a note that says where it came from
        assert set(expected.pop("rules").values()) <= set(now["rules"].values())
    else:
        assert [one["note"] for one in versions if one["state"] == "active"] == ["Office rules"]
    assert list(kit.lost(expected, now)) == []


def test_the_account_keeps_its_roles(folder):
    (account,) = expert.to_json(expert.list_accounts(database="workbench.db"))
    assert account["name"] == "kim"
    assert set(account["roles"]) >= {"inspector", "reviewer", "expert"}


def test_the_export_is_a_bridge_folder_with_its_rules(folder):
    exported = kit.unpack("export.zip", folder / "exported")
    (data,) = exported.glob("workbench/inspections/*/data")
    document = json.dumps(expert.to_json(expert.assess(exported, data=data)), ensure_ascii=False)
    assert scenes.BRIDGE["name"] in document and "배수구 옆" in document


def test_the_fitted_model_forecasts_and_serves_as_a_prior(folder):
    counts = "examples/deterioration/histories.csv"
    assert expert.to_json(expert.forecast_rating("model.json", "B", age=20))
    assert expert.to_json(expert.fit_deterioration(counts, prior="model.json"))


def test_the_filled_form_is_read(folder):
    diagnosis = expert.assess("examples/cheonghak", sheet="form.xlsx")
    assert "배수구 옆" in json.dumps(expert.to_json(diagnosis), ensure_ascii=False)
    assert diagnosis.grade


def test_every_example_bridge_is_read(folder):
    bridges = sorted(folder.glob("examples/*/bridge.yaml"))
    assert len(bridges) == 7
    for bridge in bridges:
        assert expert.assess(bridge.parent).grade


def page(line, data):
    kit.run(f"{line} --data {data}")
    return Path("out/page.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "part",
    [
        "rules/",
        "knowledge_base/",
        "reports/",
        "reports/templates/",
        "reports/text/",
        "rules/damage.yaml",
        "knowledge_base/defects.yaml",
        "knowledge_base/vocabulary.yaml",
        "knowledge_base/statutory/criteria.yaml",
        "reports/templates/report.html",
    ],
)
def test_a_part_of_the_data_folder_works_with_the_shipped_rest(part, folder):
    kit.unpack("data.zip", folder / "office", part)
    assert "가상교" in page("diagnose examples/survey -o out/page.html", "office")
    assert "예시교" in page("diagnose examples/demo --lang ko -o out/page.html", "office")


def test_the_whole_data_folder_writes_every_document_and_figure(folder):
    office = kit.unpack("data.zip", folder / "office")
    # Each draw() leaves its name in the page, which shows that it was these templates that ran.
    for template in office.glob("reports/templates/**/*.html"):
        text = template.read_text(encoding="utf-8")
        marked = re.sub(
            r'^.*?draw\("([\w.]+)".*$', lambda m: _marked(m[0], m[1]), text, flags=re.MULTILINE
        )
        template.write_text(marked, encoding="utf-8")
    pages = [page(line, "office") for line in scenes.DOCUMENTS]
    assert pages and DRAWN and all("<svg" in one for one in pages)
    assert [name for name in DRAWN if not any(f"drew:{name};" in one for one in pages)] == []


def _marked(line, name):
    if line.startswith("{% set"):  # a list of figures, which are printed elsewhere
        return line.replace("draw(", f'["<!--drew:{name};-->"|safe] + draw(')
    if line.lstrip().startswith("drawing="):  # an argument of the cover
        return line.replace("draw(", f'("<!--drew:{name};-->"|safe) + draw(')
    return f"<!--drew:{name};-->{line}"


def test_no_fixture_is_damaged():
    archives = list(kit.FIXTURES.glob("*.zip"))
    assert archives
    for path in archives:
        with zipfile.ZipFile(path) as archive:
            assert archive.testzip() is None
