"""`inventory plan`: its sources, its outputs and its refusals."""

import json
import shutil
import sqlite3
from contextlib import closing

import openpyxl
import pytest
from pypdf import PdfReader

from expert.api.deterioration import fit_deterioration, forecast_inventory
from expert.api.plan import plan_inventory
from expert.api.workbench import import_bridge, list_bridges


@pytest.fixture
def nbi(examples):
    return examples / "deterioration" / "nbi_2024.txt"


@pytest.fixture
def plan(cli):
    def run(*args, budget=1e6, years=3):
        return cli("inventory", "plan", *args, "--budget", budget, "--years", years)

    return run


def sheets(path):
    return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(path)}


def test_all_outputs_tell_the_same_story(plan, nbi, tmp_path):
    outputs = [tmp_path / f"plan.{suffix}" for suffix in ("xlsx", "geojson", "pdf")]
    found = plan(nbi, "--json", *(f"-o{path}" for path in outputs), budget=3e5).json
    assert (found["currency"], found["bridges"], len(found["years"])) == ("USD", 60, 3)
    assert sum(work["cost"] for work in found["programme"]) == found["spent"] > 0
    left = [bridge["id"] for bridge in found["alerts"]["uncovered"]]
    assert left

    book = sheets(outputs[0])
    cost = book["Programme"][0].index("Cost (USD)")
    assert sum(row[cost] for row in book["Programme"][1:]) == found["spent"]
    assert [row[1] for row in book["Alerts"][1 : 1 + len(left)]] == left
    assert len(book["Ranking"]) == 61

    features = json.loads(outputs[1].read_text(encoding="utf-8"))["features"]
    assert sum(f["properties"]["cost"] or 0 for f in features) == found["spent"]
    [first] = (f for f in features if f["properties"]["id"] == "99-SYN001")
    place = [-(120 + 28 / 60 + 52 / 3600), 44 + 20 / 60 + 47 / 3600]
    assert first["geometry"]["coordinates"] == pytest.approx(place)

    text = "".join(page.extract_text() for page in PdfReader(outputs[2]).pages).replace("\n", "")
    assert all(words in text for words in (*left, "300,000 USD", "Class today", "km"))


def test_the_same_run_gives_the_same_plan(plan, nbi):
    assert plan(nbi, "--json").out == plan(nbi, "--json").out


@pytest.mark.parametrize("budget", [0, 1, 5e7, 1e12])
@pytest.mark.parametrize("lang", ["en", "ko"])
def test_any_budget_is_reported(plan, examples, tmp_path, budget, lang):
    file, page = examples / "deterioration" / "histories.csv", tmp_path / "plan.html"
    run = plan(file, "--lang", lang, *(["-o", page] if budget in (0, 1e12) else []), budget=budget)
    assert run.code == 0, run.err
    assert "KRW" in run.out
    assert ("KRW" in run.err) == (budget < 1e9)


def test_names_stay_text_and_bridges_with_no_place_stay_listed(plan, tmp_path):
    file = tmp_path / "few.csv"
    rows = ["id,name,rating,lat,lon", "1,=1+1,E,37.5,127", "2,<script>,,,", "3,c,B,0,0"]
    file.write_text("\n".join(rows))
    outputs = [tmp_path / f"plan.{suffix}" for suffix in ("xlsx", "geojson", "html")]
    assert plan(file, *(f"-o{path}" for path in outputs)).code == 0
    name = openpyxl.load_workbook(outputs[0])["Ranking"]["C2"]
    assert (name.value, name.data_type) == ("=1+1", "s")
    features = json.loads(outputs[1].read_text())["features"]
    assert [f["geometry"] and f["geometry"]["coordinates"] for f in features] == [
        [127, 37.5],
        None,
        None,
    ]
    page = outputs[2].read_text(encoding="utf-8")
    assert "<script>" not in page
    assert "2 with no coordinates" in page


def test_element_data_alone_or_described_by_an_nbi_file(plan, nbi):
    elements = nbi.with_name("elements_2024.xml")
    alone, described = (plan(*files, "--json").json for files in ([elements], [elements, nbi]))
    assert (alone["bridges"], alone["unknown"]["traffic"]) == (12, 12)
    assert (described["bridges"], described["unknown"]["traffic"]) == (12, 0)
    assert "plan.model_rescaled" in [warning["code"] for warning in alone["warnings"]]


def test_a_bridge_that_the_next_edition_lacks_is_set_aside(nbi, tmp_path):
    head, *rows = nbi.read_text().splitlines()
    older = [",".join([*r.split(",")[:20], "1019", *r.split(",")[21:]]) for r in rows[:6]]
    files = {"old": older, "new": rows[:5], "other": [r.replace("99,", "98,", 1) for r in older]}
    for name, lines in files.items():
        (tmp_path / name).write_text("\n".join([head, *lines]))
    found = plan_inventory([tmp_path / name for name in files], 0, 1)
    assert (found.rows.read, found.bridges) == (17, 11)
    assert "99-SYN006" not in found.table["id"]
    assert "plan.gone" in [warning.code for warning in found.warnings]


def test_each_bridge_follows_its_group_of_a_model(examples):
    file = examples / "deterioration" / "histories.csv"
    model = fit_deterioration(file, by="material", method="curve").model
    ahead = forecast_inventory(model, file, years=4).distribution
    years = plan_inventory(file, 0, 4, model=model).do_nothing.years
    assert [list(year.shares.values()) for year in years] == pytest.approx(ahead[1:])


def test_currency_and_prices_are_data(plan, nbi, examples, tmp_path):
    dollars = plan(nbi, "--json", budget=0).json["today"]["backlog"]
    won = plan(nbi, "--json", "--currency", "krw", budget=0).json
    assert (won["currency"], won["today"]["backlog"]) == ("KRW", pytest.approx(1000 * dollars))
    shipped = (examples.parent / "knowledge_base" / "planning.yaml").read_text(encoding="utf-8")
    (tmp_path / "knowledge_base").mkdir()
    own = shipped.replace("price: 4000,", "price: 8000,")
    (tmp_path / "knowledge_base" / "planning.yaml").write_text(own, encoding="utf-8")
    dearer = plan(nbi, "--json", "--data", tmp_path, budget=0).json
    assert dearer["today"]["backlog"] == pytest.approx(2 * dollars)


def test_a_workbench_database_as_a_file_or_a_url(plan, examples, tmp_path):
    database = tmp_path / "bridges.db"
    for name in ("hwajuk", "samil", "hwajuk"):
        import_bridge(examples / name, database=database)
    worn = shutil.copytree(examples / "nakpo", tmp_path / "worn")
    (worn / "inspection.csv").write_text("member,location,grade\npier,P1,D2\n")
    alerted = import_bridge(worn, database=database)
    found = plan(database, "--json", budget=1e12).json
    assert (found["rows"]["read"], found["bridges"], found["currency"]) == (4, 3, "KRW")
    assert found["ranking"][0]["name"] == alerted.name
    assert (found["ranking"][0]["alert"], found["ranking"][0]["year"]) == (True, 1)
    letters = {bridge.name: bridge.letter for bridge in list_bridges(database=database)}
    assert {bridge["name"]: bridge["rating"] for bridge in found["ranking"]} == letters
    assert plan(f"sqlite:///{database}", "--json", budget=1e12).json["years"] == found["years"]
    assert "Give it alone" in plan(database, database).err


def test_another_programs_database_is_refused(plan, tmp_path):
    with closing(sqlite3.connect(tmp_path / "other.db")) as other:
        other.execute("create table things (id)")
    run = plan(tmp_path / "other.db")
    assert (run.code, "holds other tables" in run.err) == (2, True)


@pytest.mark.parametrize(
    ("args", "numbers", "words"),
    [
        ((), {"budget": -1}, "not a budget"),
        ((), {"budget": "nan"}, "not a budget"),
        ((), {"budget": "inf"}, "not a budget"),
        ((), {"years": 0}, "from 1 to 100"),
        (("--top", -1), {}, "0 or more"),
        (("-o", "plan.txt"), {}, ".geojson"),
        (("--currency", "EUR"), {}, "no prices in 'EUR'"),
        (("--model", "default"), {}, "is on the scale nbi"),
    ],
)
def test_bad_options(plan, nbi, args, numbers, words):
    run = plan(nbi, *args, **numbers)
    assert (run.code, run.out) == (2, "")
    assert words in run.err


def test_bad_files(plan, nbi, tmp_path):
    assert "not bridges" in plan(nbi.with_name("slab_counts.csv")).err
    (tmp_path / "vast.csv").write_text("id,rating,traffic\na,B,1e300\n")
    assert "vast.csv, row 2: has an impossible" in plan(tmp_path / "vast.csv").err
    copy = shutil.copy(nbi, tmp_path / "input.xlsx")
    assert "is one of the inputs" in plan(copy, "-o", copy).err
    assert plan(tmp_path / "absent.csv").code == 2


@pytest.mark.parametrize(
    ("name", "budget", "rows", "bridges", "poor"),
    [("nbi/OR22.txt", 5e7, 8255, 8255, 396), ("korea/standard_2019.csv", 1e10, 3026, 3013, 27)],
)
def test_real_inventories(shared, name, budget, rows, bridges, poor):
    found = plan_inventory(shared / "data" / name, budget, 10)
    assert (found.rows.read, found.bridges) == (rows, bridges)
    assert found.today.poor * bridges == pytest.approx(poor)
    assert [0 < year.spent <= budget for year in found.years] == [True] * 10
    assert found.benefit > found.worst_first.benefit
    assert found.gap < 0.01
    held = plan_inventory(shared / "data" / name, found.holding.budget, 10)
    assert held.years[-1].poor <= held.today.poor
    assert held.years[-1].backlog <= held.today.backlog
