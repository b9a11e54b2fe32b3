"""The commands, and the server as a process that can be killed."""

import io
import itertools
import socket
import threading
from concurrent.futures import ThreadPoolExecutor

import httpx

from expert.workbench.services import folders
from expert.workbench.services.snapshot import load
from expert.workbench.store import accounts, audit
from expert.workbench.store.database import Database
from tests.workbench import kit


def test_bridges_go_in_and_out_and_through_a_backup(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("BRIDGE_EXPERT_DATABASE", raising=False)
    place = b"coordinates: {latitude: 37.5, longitude: 127}\ndaily_traffic: 900\n"
    folders.write_folder(tmp_path / "in", kit.folder() | {"bridge.yaml": kit.YAML + place})
    assert (
        "does not exist" in cli("bridges", "list").err
        and not (tmp_path / "bridge-expert.db").exists()
    )

    added = cli("bridges", "import", "in", "--json").json
    assert added["grade"] == cli("assess", "in", "--json").json["grade"]
    assert [added[key] for key in ("length_m", "latitude", "daily_traffic")] == [24, 37.5, 900]
    assert "inspection.csv" in cli("bridges", "export", 1, "-o", "out.zip", "--json").json["files"]
    again = cli("bridges", "import", "out.zip")
    assert "Test Bridge" in again.out and "listed already, as bridge 1" in again.err
    assert "(copy" in again.out
    refused = cli("bridges", "import", "in", "--no-again")
    assert refused.code != 0 and "as bridge 1" in refused.err
    assert cli("bridges", "export", 3, "-o", "none").code == 2

    assert "bridges: 2" in cli("backup", "-o", "backup.zip").out
    monkeypatch.setenv("BRIDGE_EXPERT_DATABASE", "sqlite:///new.db")
    assert cli("restore", "backup.zip").code == 0
    assert cli("bridges", "list", "--json").json["bridges"] == [
        added,
        added | {"id": 2, "inspection_id": 2, "same_as": 1},
    ]


def test_accounts_take_their_passwords_from_standard_input(cli, tmp_path, monkeypatch):
    monkeypatch.setenv("BRIDGE_EXPERT_DATABASE", str(tmp_path / "w.db"))
    monkeypatch.setattr("sys.stdin", io.StringIO("first password\r\n두 번째 비밀번호입니다\n"))
    added = cli("accounts", "add", "김 점검", "--role", "expert", "--role", "inspector", "--json")
    assert added.json == {"name": "김 점검", "roles": ["inspector", "expert"]}
    assert accounts.sign_in(Database(), "김 점검", "first password")
    assert cli("accounts", "change", "김 점검", "--new-password", "--role", "reviewer").code == 0
    assert accounts.sign_in(Database(), "김 점검", "두 번째 비밀번호입니다")
    assert "reviewer" in cli("accounts", "list").out
    assert [cli("accounts", "remove", "김 점검").code for _ in range(2)] == [0, 2]


def test_a_port_that_is_taken_is_named(cli, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        run = cli("serve", "--port", port, "--database", tmp_path / "w.db")
    assert run.code == 2 and f"port {port}" in run.err


def test_nothing_acknowledged_is_lost_when_the_server_is_killed_during_writes(
    bench, location, serving
):
    inspection = kit.new_bridge(bench)
    acknowledged, unanswered, enough = [], [], threading.Event()

    def put(web, name):
        body = {"change": name, "finding": kit.PIER | kit.MILD | {"note": name}}
        web.put(f"/api/v1/inspections/{inspection}/findings/{name}", json=body).raise_for_status()

    def client(server):
        options = {"headers": {"Authorization": "Bearer local"}, "trust_env": False, "timeout": 120}
        return httpx.Client(base_url=server.url, **options)

    def write(server, writer):
        with client(server) as web:
            for name in (f"{writer}-{n}" for n in itertools.count()):
                try:
                    put(web, name)
                except httpx.TransportError:
                    unanswered.append(name)
                    break
                acknowledged.append(name)
                if len(acknowledged) >= 30:
                    enough.set()

    with serving(location) as server, ThreadPoolExecutor(6) as pool:
        writers = [pool.submit(write, server, writer) for writer in range(6)]
        enough.wait(120)
        server.stop(kill=True)
        assert [writer.result() for writer in writers] and len(acknowledged) >= 30

        stored = [finding.id for finding in load(bench, inspection).findings]
        with bench.database.reading() as tx:
            logged = [event.change_id for event in audit.events(tx) if event.change_id]
        assert set(acknowledged) <= set(stored) and sorted(logged) == sorted(stored)

        with client(server.start()) as web:
            for name in (*unanswered, *acknowledged[:3]):
                put(web, name)
            assert "/api/v1/bridges" in web.get("/openapi.json").json()["paths"]
        assert server.stop() == 0
    final = load(bench, inspection)
    assert sorted(finding.id for finding in final.findings) == sorted(acknowledged + unanswered)
    assert not final.inspection.stale
