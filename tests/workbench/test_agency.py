"""Inventories, the overview with its map, the plan, and accounts."""

import datetime
import random
import re
from collections import Counter

import pytest
from fastapi.testclient import TestClient

import expert
from expert.base.errors import InputError
from expert.workbench.services import (
    exchange,
    folders,
    inventories,
    network,
    planning,
    register,
    uploading,
)
from expert.workbench.services.likeness import is_same
from expert.workbench.services.snapshot import load
from expert.workbench.store import accounts
from expert.workbench.store.bridges import Selection
from expert.workbench.store.errors import ConflictError
from expert.workbench.store.summary import Summary
from expert.workbench.web.app import create_app
from expert.workbench.web.exposure import Exposure
from expert.workbench.web.tiles import TileServer
from tests.workbench import kit
from tests.workbench.kit import DIRE, PIER, ok

PASSWORD = "a test password"


def stock(bench, raw):
    return inventories.import_uploaded(bench, {"list.csv": raw}, "kim")


def listed(bench, **selection):
    return register.page(bench, Selection(**selection), 0, 1000).bridges


def test_an_inventorys_bridges_are_listed_as_that_and_never_twice(bench):
    done = stock(bench, kit.inventory(16))
    assert (done.added, done.rows.read) == (16, 16)
    worst = listed(bench)[0]
    assert (worst.letter, worst.action, worst.state, worst.inspection_id) == (
        "E",
        "close",
        "inventory",
        None,
    )
    assert (worst.due - worst.inspected).days in range(120, 124)  # three times a year
    again = stock(bench, kit.inventory(17))
    assert (again.added, again.updated, again.unchanged) == (1, 0, 16)

    worse = kit.inventory(1).replace(b",A,", b",D,")
    assert stock(bench, worse.replace(b",2025-", b",2024-")).updated == 0
    assert stock(bench, re.sub(b",2025(-..-14),A,", rb",2026\1,,", kit.inventory(2))).updated == 0
    assert stock(bench, worse.replace(b",2025-", b",2026-")).updated == 1
    assert [b.letter for b in listed(bench, text="가상0교")] == ["D"]


def test_a_listed_bridge_is_completed_later_and_looks_no_better_until_it_is_approved(web, desk):
    stock(desk, kit.inventory(8))
    (poor,) = listed(desk, letter="D")
    assert "Inventory only" in ok(web.get(f"/bridges/{poor.id}"))
    assert f'value="{poor.name}"' in ok(web.get(f"/bridges/{poor.id}/description"))
    assert web.get(f"/api/v1/bridges/{poor.id}/export").status_code == 409
    form = {
        "name": poor.name,
        "type": "rc_slab",
        "spans_m": "2 x 12",
        "width_m": "9",
        "inspected": "2026-03-02",
    }
    ok(web.post(f"/bridges/{poor.id}/description", data=form))
    assert web.post(f"/bridges/{poor.id}/description", data=form).status_code == 409
    kit.save(desk, 1, PIER | {"defect": "none"})
    standing = kit.standing(desk, 1)
    assert (standing.id, standing.letter, standing.state, standing.due) == (
        poor.id,
        "D",
        "open",
        poor.due,
    )
    rest = b"member,location,defect\nall,all,none\nfoundation,all,none"
    uploading.add_sheet(desk, 1, "rest.csv", rest, "kim")
    kit.approve(desk, 1)
    assert kit.standing(desk, 1).letter == "A" and len(listed(desk)) == 8


def test_a_folder_and_an_inventorys_row_find_each_other_in_either_order(desk):
    row = b"name,rating,built,length\nTest Bridge,C,1990,24\nOther Bridge,B,1990,24\n"
    stock(desk, row.replace(b"Test", b"Third"))
    completed = exchange.import_folder(
        desk,
        kit.folder() | {"bridge.yaml": kit.YAML.replace(b"Test", b"Other")},
        "kim",
        reviews=False,
    )
    assert (completed.id, completed.same_as) == (2, None)
    exchange.import_folder(desk, kit.folder(), "kim", reviews=False)
    assert (stock(desk, row).added, len(listed(desk))) == (0, 3)


def test_a_second_import_of_one_bridge_is_noticed(web, desk):
    files = [("files", item) for item in kit.folder().items()]
    ok(web.post("/bridges/import", files=files))
    refused = web.post("/bridges/import", files=files)
    assert (
        refused.status_code == 409
        and 'href="/bridges/1"' in refused.text
        and len(listed(desk)) == 1
    )
    assert 'id="copy"' in ok(web.post("/bridges/import", files=files, data={"again": "true"}))
    assert exchange.import_folder(desk, kit.folder(), "kim", reviews=False).same_as == 1
    with pytest.raises(ConflictError, match="as bridge 1"):
        exchange.import_folder(desk, exchange.export(desk, 1), "kim", reviews=False, again=False)


def test_the_api_warns_of_a_copy_or_refuses_it(web, desk):
    address, zipped = "/api/v1/bridges/import", folders.zipped(kit.folder())
    assert ok(web.post(address, content=zipped)) == ok(web.get("/api/v1/bridges/1"))["bridge"]
    assert web.post(f"{address}?again=false", content=zipped).status_code == 409
    copy = ok(web.post(f"{address}?lang=ko", content=zipped))
    assert (copy["id"], copy["same_as"]) == (2, 1) and "중복 등록" in copy["warnings"][0]


def test_completing_by_the_api_carries_the_rows_facts_into_the_bridge(web, desk):
    stock(desk, kit.inventory(1))
    (row,) = listed(desk)
    address = f"/api/v1/bridges/{row.id}/description"
    assert web.post(address, json={"type": "rc_slab"}).status_code == 422  # no spans are known
    ok(web.post(address, json={"type": "rc_slab", "spans_m": [12], "width_m": 10, "built": None}))
    bridge = register.description_of(desk, load(desk, 1))
    assert (bridge.name, bridge.owner, bridge.width_m) == ("가상0교", "가상군", 10)
    assert (bridge.coordinates.latitude, bridge.built) == (row.latitude, None)


@pytest.mark.parametrize(
    ("one", "other", "same"),
    [
        ({}, {"name": "mill  BRIDGE"}, True),
        ({}, {"built": 2001}, False),
        ({}, {"length_m": 60}, False),
        ({"reference": "7"}, {"reference": "7", "name": "Renamed"}, True),
        ({"reference": "7"}, {"reference": "7", "name": "Another", "length_m": 90}, False),
        ({"reference": "7"}, {"reference": "8"}, False),
        (
            {"latitude": 36, "longitude": 127},
            {"latitude": 36.001, "longitude": 127, "built": 1991},
            True,
        ),
        ({"latitude": 36, "longitude": 127}, {"latitude": 36.1, "longitude": 127}, False),
    ],
)
def test_namesakes_are_told_apart(one, other, same):
    mill = {"name": "Mill Bridge", "type": "rc_slab", "built": 1990, "length_m": 24, "width_m": 9}
    assert is_same(Summary(**mill | one), Summary(**mill | other)) == same


def test_the_overview_counts_what_the_list_holds_after_any_changes(bench):
    draw, today = random.Random(3), datetime.date.today()
    stock(bench, kit.inventory(30))
    for days in (0, 100, 400):
        inspection = kit.new_bridge(
            bench, name=f"B{days}", inspected=today - datetime.timedelta(days)
        )
        kit.save(bench, inspection, PIER | {"grade": draw.choice(["B1", "D1", "E3"])})
    kit.new_bridge(bench, name="Unknown")
    for _ in range(12):
        register.archive(bench, draw.randrange(1, 34), draw.random() < 0.7, "lee")
    found, bridges = network.overview(bench), listed(bench)
    assert +Counter(found.letters) == Counter(b.letter or "?" for b in bridges)
    assert +Counter(found.actions) == Counter(b.action for b in bridges if b.action)
    assert found.overdue + found.undated == len(listed(bench, show="overdue"))
    assert (found.total, found.undated, found.soon) == (
        len(bridges),
        1,
        len(listed(bench, show="soon")),
    )
    assert (
        found.pressing == listed(bench, show="action")[:6] and found.pressing[0].action == "close"
    )
    assert found.due[0].due == min(b.due for b in bridges if b.due)


def test_the_map_hides_no_bridge_and_no_poor_one(bench):
    assert network.map_of(bench).clusters == []
    stock(bench, kit.inventory(200))
    for bounds in ((120, 30, 130, 40), (127.2, 35.2, 127.7, 35.6)):
        west, south, east, north = bounds
        within = [
            b for b in listed(bench) if west <= b.longitude <= east and south <= b.latitude <= north
        ]
        clusters = network.map_of(bench, bounds).clusters
        assert sum(c.count for c in clusters) == len(within) and len(clusters) < 200
        assert sum(c.pressing for c in clusters) == sum(b.letter in "DE" for b in within)
        assert all(c.letter in "DE" for c in clusters if c.pressing)
    kit.new_bridge(bench, coordinates={"latitude": 35.5, "longitude": 127.5})
    assert network.map_of(bench).placed == 201


def test_a_tile_server_is_the_only_other_host_and_only_for_images(desk):
    kit.new_bridge(desk)
    tiles = TileServer("https://tiles.example.org/{z}/{x}/{y}.png")
    answer = TestClient(create_app(desk, Exposure(), tiles), base_url="http://localhost").get("/")
    assert re.findall(
        r"([\w-]+) [^;]*https://tiles.example.org;", answer.headers["content-security-policy"]
    ) == ["img-src"]
    assert f'data-tiles="{tiles.address}"' in answer.text
    for wrong in (
        "https://tiles.example.org/",
        "https://a; script-src */{z}/{x}/{y}",
        "file:///{z}/{x}/{y}",
    ):
        with pytest.raises(InputError):
            TileServer(wrong)


def test_the_plan_is_the_command_lines_and_follows_the_budget(bench, location):
    stock(bench, kit.inventory(24))
    kit.save(bench, kit.new_bridge(bench), PIER | DIRE)
    (lean, _), (ample, ids) = (planning.plan(bench, budget, 4) for budget in (2e8, 5e10))
    assert ample.benefit > lean.benefit and max(year.spent for year in lean.years) <= 2e8
    assert lean.alerts.uncovered and not ample.alerts.uncovered and ample.alerts.count == 7
    assert sorted(ids.values()) == list(range(1, 26))
    assert expert.plan_inventory(location, 5e10, 4).benefit == pytest.approx(ample.benefit)


def test_the_plan_is_run_on_its_page_and_downloaded(web, desk):
    assert "no bridges to plan" in ok(web.get("/plan"))
    stock(desk, kit.inventory(24))
    assert "million won" in ok(web.get("/plan"))
    assert "does not cover" in ok(web.get("/plan?budget=1&unit=1000000&years=3"))
    assert ok(web.get("/api/v1/plan?budget=1e9&years=3"))["budget"] == 1e9
    assert web.get("/api/v1/plan/xlsx?budget=1e9&years=3").content.startswith(b"PK")


def test_an_american_inventory_keeps_its_scale_and_its_dollars(cli, examples, tmp_path):
    nbi, options = (
        examples / "deterioration/nbi_2024.txt",
        ("--database", tmp_path / "w.db", "--json"),
    )
    summary = cli("inventory", "summary", nbi, "--json").json
    assert cli("bridges", "import", nbi, *options).json["added"] == summary["bridges"]
    letters = Counter(one["letter"] for one in cli("bridges", "list", *options).json["bridges"])
    assert letters["D"] + letters["E"] == summary["condition"]["P"]
    ours, theirs = (expert.plan_inventory(source, 1e6, 3) for source in (tmp_path / "w.db", nbi))
    assert (ours.currency, ours.condition) == ("USD", theirs.condition)


def test_koreas_published_list_is_imported(web, desk, shared):
    raw = (shared / "data/korea/standard_2019.csv").read_bytes()
    assert "3,026" in ok(web.post("/inventory", files={"inventory": ("standard_2019.csv", raw)}))
    assert network.overview(desk).total > 3000


def test_accounts_are_managed_in_the_browser(desk):
    web = TestClient(create_app(desk, Exposure()), base_url="http://localhost")

    def post(path, **form):
        csrf = web.get("/api/v1/session").json()["csrf"]
        return web.post(path, data={"csrf": csrf, **form})

    assert post("/accounts", name="kim", password=PASSWORD, roles="inspector").status_code == 422
    ok(post("/accounts", name="boss", password=PASSWORD, roles="admin"))
    assert web.get("/api/v1/session").json()["name"] == "boss"
    ok(post("/accounts", name="kim", password=PASSWORD, roles=["inspector", "expert"]))
    ok(post("/accounts/change", name="kim", roles="reviewer", password="another password"))
    assert accounts.sign_in(desk.database, "kim", "another password")
    assert post("/accounts/removal", name="boss").status_code == 422
    assert post("/accounts/change", name="boss", roles="expert").status_code == 422
    ok(post("/accounts/removal", name="kim"))
    with desk.database.reading() as tx:
        assert accounts.listing(tx) == (accounts.Account("boss", ("admin",)),)

    assert post("/account", old="not my password", password="a new password").status_code == 401
    assert "is changed" in ok(post("/account", old=PASSWORD, password="a new password"))
    assert accounts.sign_in(desk.database, "boss", PASSWORD) is None
    assert "boss removed the account kim." in ok(web.get("/audit"))


def test_the_form_takes_members_by_their_korean_names(web, desk):
    form = {"name": "가상교", "type": "psc_girder", "spans_m": "2 x 30", "width_m": "9"}
    ok(web.post("/bridges", data=form | {"units": "교량받침 10", "absent": "배수시설, Railing S1"}))
    bridge = register.description_of(desk, load(desk, 1))
    assert (bridge.units, bridge.absent) == ({"bearing": 10}, ("drainage", "railing S1"))
