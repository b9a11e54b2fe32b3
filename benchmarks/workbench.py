"""The workbench on loopback: saves at once, saves on a long inspection, and 40,000 bridges.

    python -m benchmarks.workbench [EMPTY_POSTGRESQL_URL]

With a URL, the saves go to that database instead of SQLite.
"""

import json
import random
import statistics
import subprocess
import sys
import tempfile
import threading
import time
import uuid
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from pathlib import Path

import httpx

from benchmarks.measure import at_most, finish
from expert.api import workbench
from tests.workbench import kit

INSPECTORS = 20
SAVES_EACH = 15
PASSWORD = "a benchmark password"
BRIDGE = {"name": "Benchmark", "type": "psc_girder", "spans_m": [30] * 5, "width_m": 11}
FINDING = str(uuid.uuid4())
LISTS = ("", "?order=due", "?order=name", "?show=overdue", "?text=가상")
PAGES = ("/", "/api/v1/map", *(f"/bridges{query}" for query in LISTS))
ROUNDS = 60
SAVES = {
    "the page's save": {"graded": False},
    "a save with its grades": {"graded": True},
    "a new size with its grades": {"graded": True, "measured": True},
}


@contextmanager
def serving(database: str) -> Iterator[str]:
    """Yield the address of a server on `database`."""
    options = ["--port", "0", "--database", database, "--json"]
    command = [sys.executable, "-m", "expert", "serve", *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as server:
        try:
            yield json.loads(server.stdout.readline())["url"]
        finally:
            server.terminate()


def client(url: str, name: str | None = None) -> httpx.Client:
    local = {"Authorization": "Bearer local"}
    web = httpx.Client(base_url=url, headers=local, trust_env=False, timeout=120)
    if name:
        answer = web.post("/api/v1/session", json={"name": name, "password": PASSWORD})
        web.headers["Authorization"] = f"Bearer {answer.json()['token']}"
    return web


def inspect(web: httpx.Client, inspection: int, start: threading.Barrier) -> list[float | None]:
    """Save findings with no pause. Return the seconds that each took, or None for an error."""
    times: list[float | None] = []
    start.wait()
    for n in range(SAVES_EACH):
        place = {"member": ("deck", "girder", "pavement")[n % 3], "location": f"S{n % 5 + 1}"}
        finding = place | {"defect": "crack", "severity": "mild", "extent": "local"}
        address = f"/api/v1/inspections/{inspection}/findings/{uuid.uuid4()}"
        began = time.perf_counter()
        try:
            answer = web.put(address, json={"change": str(uuid.uuid4()), "finding": finding})
            graded = answer.is_success and answer.json()["grades"]["grade"]
        except httpx.HTTPError:
            graded = False
        times.append(time.perf_counter() - began if graded else None)
    return times


def saves_at_once(database: str) -> bool:
    """Half of the inspectors share one inspection; the others each have their own."""
    names = [f"inspector {n}" for n in range(INSPECTORS)]
    for name in names:
        workbench.add_account(name, PASSWORD, ["inspector"], database=database)
    with serving(database) as url, ThreadPoolExecutor(INSPECTORS) as pool:
        webs = [client(url, name) for name in names]
        added = [web.post("/api/v1/bridges", json=BRIDGE) for web in webs[: INSPECTORS // 2 + 1]]
        ids = [answer.json()["inspection_id"] for answer in added]
        alone = inspect(webs[0], ids[1], threading.Barrier(1))
        start, began = threading.Barrier(INSPECTORS), time.perf_counter()
        targets = ids + ids[:1] * (INSPECTORS - len(ids))
        times = [t for run in pool.map(inspect, webs, targets, [start] * INSPECTORS) for t in run]
        elapsed = time.perf_counter() - began
        stored = sum(len(webs[0].get(f"/api/v1/inspections/{i}").json()["findings"]) for i in ids)
    done = [seconds for seconds in times if seconds is not None]
    print(f"one inspector: {1000 * statistics.median(filter(None, alone)):.0f} ms a graded save")
    print(
        f"{INSPECTORS} inspectors, {len(times)} graded saves: {len(done) / elapsed:.1f} a second, "
        f"median {statistics.median(done):.2f} s, slowest {max(done):.2f} s"
    )
    return at_most("errors", len(times) - len(done), 0) & at_most(
        "findings lost or doubled", abs(stored - len(times) - len(alone)), 0
    )


def in_turn(jobs: Sequence[Callable[[], httpx.Response]]) -> list[float]:
    """Return each job's median milliseconds. They take turns, so that all meet the same load."""
    rounds = [
        [job().raise_for_status().elapsed.total_seconds() for job in jobs] for _ in range(ROUNDS)
    ]
    return [1000 * statistics.median(times) for times in zip(*rounds, strict=True)]


def long_inspections(folder: Path) -> bool:
    """One finding is saved over and over, so that the inspections keep their lengths."""
    versions, draw = dict[int, str](), random.Random(0)

    def save(inspection: int, *, graded: bool, measured: bool = False) -> httpx.Response:
        address, name = f"/api/v1/inspections/{inspection}/findings", str(uuid.uuid4())
        finding = kit.DECK | kit.MILD | {"note": name}
        if measured:
            sizes = {"crack_width_mm": 0.2, "length_m": draw.uniform(0.5, 5)}
            finding = kit.DECK | {"defect": "crack", "measurement": sizes}
        change = {"change": name, "base": versions.get(inspection), "finding": finding}
        versions[inspection] = name
        if graded:
            return web.put(f"{address}/{FINDING}", json=change)
        return web.post(address, json={"changes": [change | {"id": FINDING}]})

    with serving(str(folder / "long.db")) as url:
        web, ids = client(url), []
        for rows in (10, 400):
            bridge = BRIDGE | {"name": f"{rows} rows", "spans_m": [30] * 12, "girders": 5}
            ids.append(web.post("/api/v1/bridges", json=bridge).json()["inspection_id"])
            address = f"/api/v1/inspections/{ids[-1]}/sheets?name=survey.csv"
            web.post(address, content=kit.survey(rows)).raise_for_status()
        verdicts = []
        for name, kind in SAVES.items():
            few, many = in_turn([partial(save, one, **kind) for one in ids])
            what = f"{name}: {many:.1f} ms with 400 rows over {few:.1f} ms with 10"
            verdicts.append(at_most(what, many / few, 1.5))
    return all(verdicts)


def stock(folder: Path, count: int) -> str:
    """Return a database that lists a synthetic inventory."""
    (file := folder / f"{count}.csv").write_bytes(kit.inventory(count))
    workbench.import_inventory(file, database=file.with_suffix(".db"))
    return str(file.with_suffix(".db"))


def large_networks(folder: Path) -> bool:
    verdicts = []
    with serving(stock(folder, 400)) as one, serving(stock(folder, 40_000)) as other:
        webs = (client(one), client(other))
        for address in PAGES:
            few, many = in_turn([partial(web.get, address) for web in webs])
            what = f"{address}: {many:.1f} ms with 40,000 bridges over {few:.1f} ms with 400"
            verdicts.append(at_most(what, many / few, 2))
    return all(verdicts)


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        database = sys.argv[1] if sys.argv[1:] else str(Path(name) / "saves.db")
        finish(saves_at_once(database), long_inspections(Path(name)), large_networks(Path(name)))


if __name__ == "__main__":
    main()
