"""Runs over many bridges. A one-line template stands in for the report, to keep them quick."""

import io
import multiprocessing
import socket
import subprocess
import sys
from pathlib import Path

import pytest
from pypdf import PdfReader

from benchmarks.cluster import loopback_cluster
from expert.api.bulk import cluster, foldercontents, local
from expert.api.bulk.job import Job, ReportChoice, Shipment, do
from expert.api.bulk.journal import JOURNAL
from expert.api.bulk.sources import find_bridges
from expert.api.diagnose import diagnose, diagnose_many
from expert.base.errors import BridgeExpertError, InputError
from expert.base.version import VERSION
from expert.files.datafolders import DataFolders


def bridge(name, grade="B1"):
    folder = Path("bridges", name)
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "bridge.yaml").write_text(
        f"{{name: {name}, type: rc_slab, spans_m: [10], width_m: 8, sheet: s.csv}}", "utf-8"
    )
    (folder / "s.csv").write_text(f"member,location,grade\ndeck,S1,{grade}\n")
    return folder


def words(report):
    return " ".join(PdfReader(io.BytesIO(report.read_bytes())).pages[0].extract_text().split())


def listing(folder):
    return sorted(path.name for path in Path(folder).iterdir())


def statuses(run):
    return {outcome.bridge.name: outcome.status for outcome in run.bridges}


@pytest.fixture(autouse=True)
def workplace(tmp_path, monkeypatch):
    """Paths are relative, so a worker that runs in another folder cannot read them."""
    monkeypatch.chdir(tmp_path)
    Path("data/reports/templates").mkdir(parents=True)
    Path("data/reports/templates/report.html").write_text("{{ bridge.name }} {{ diagnosis.grade }}")


@pytest.fixture
def in_this_process(monkeypatch):
    monkeypatch.setattr(
        "expert.api.bulk.local.run_locally", lambda jobs, _: ((job, do(job)) for job in jobs)
    )


def test_one_bad_bridge_does_not_stop_the_rest(cli):
    bridge("good"), bridge("bad", "Z9"), bridge("danger", "E1")
    done = cli("diagnose", "bridges", "nowhere", "-o", "out", "--data", "data", "--workers", 2)
    assert done.code == 2
    assert listing("out") == [JOURNAL, "danger.pdf", "good.pdf"]
    assert words(Path("out/danger.pdf")) == "danger E1"
    assert "s.csv, row 2" in done.err and "nowhere: does not exist" in done.err
    assert "[4/4]" in done.err
    assert done.out.index("danger") < done.out.index("good")
    assert not multiprocessing.active_children()


def test_a_run_redoes_only_what_changed(in_this_process):
    names = ("same", "edited", "torn", "deleted", "new photo")
    folders = [bridge(name) for name in names]
    first = diagnose_many(folders, "out", data="data")
    assert first.counts == {"written": 5, "kept": 0, "failed": 0}
    stamp = Path("out/same.pdf").stat().st_mtime_ns

    bridge("edited", "D1")
    Path("out/torn.pdf").write_bytes(b"%PDF-1.7")
    Path("out/deleted.pdf").unlink()
    Path("bridges/new photo/1.jpg").write_bytes(b"")
    Path("bridges/same/drawing.pdf").write_bytes(b"not an input")
    Path("out/.0123456789abcdef.part").write_bytes(b"%PDF-1.7")
    with Path("out", JOURNAL).open("a") as journal:
        journal.write('\n{"report": "half a li')
    second = diagnose_many(folders, "out", data="data")

    assert statuses(second) == dict.fromkeys(names, "written") | {"same": "kept"}
    assert second.bridges[0].headline == first.bridges[0].headline
    assert Path("out/same.pdf").stat().st_mtime_ns == stamp
    assert words(Path("out/edited.pdf")) == "edited D1"
    assert not list(Path("out").glob(".*.part"))
    assert diagnose_many(folders, "out", data="data").counts["kept"] == 5


def test_another_language_or_template_is_other_work(in_this_process):
    folder = bridge("one")
    diagnose_many(folder, "out", data="data")
    assert diagnose_many(folder, "out", data="data", lang="ko").counts["written"] == 1
    Path("data/reports/templates/report.html").write_text("changed")
    assert diagnose_many(folder, "out", data="data", lang="ko").counts["written"] == 1


def test_a_report_that_is_out_of_date_is_named(in_this_process):
    diagnose_many(bridge("one"), "out", data="data")
    (outcome,) = diagnose_many(bridge("one", "Z9"), "out", data="data").bridges
    assert (outcome.status, outcome.report) == ("failed", None)
    assert "one.pdf is from an earlier run" in outcome.error.message


def test_html_written_for_want_of_pango_does_not_count_as_the_pdf(in_this_process, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr("expert.reporting.document.can_write_pdf", lambda: False)
        (outcome,) = diagnose_many(bridge("one"), "out", data="data").bridges
    assert outcome.report == Path("out/one.html")
    assert "Pango" in outcome.headline.warnings[-1]
    assert diagnose_many("bridges", "out", data="data").bridges[0].report == Path("out/one.pdf")


def test_json_lists_every_bridge_in_the_order_given(cli, in_this_process):
    folders = bridge("z", "E1"), bridge("a")
    document = cli("diagnose", *folders, "-o", "out", "--data", "data", "--json").json
    assert (document["written"], document["kept"], document["failed"]) == (2, 0, 0)
    assert [(b["name"], b["grade"], b["alerts"], b["report"]) for b in document["bridges"]] == [
        ("z", "E1", 1, "out/z.pdf"),
        ("a", "B1", 0, "out/a.pdf"),
    ]


def test_a_folder_that_lost_its_bridge_file_is_named(cli, in_this_process):
    (bridge("north/kept") / "photos").mkdir()
    (bridge("north/lost") / "bridge.yaml").unlink()
    done = cli("diagnose", "bridges", "-o", "bridges/reports", "--data", "data", "--json")
    assert done.json["passed_over"] == ["bridges/north/lost"]
    assert "lost holds no bridge.yaml" in done.err


def test_no_two_bridges_share_a_report():
    for name in ("north/Br.1", "south/br.1", "a/x/same", "b/x/same", "lone", "가" * 80):
        bridge(name)
    found = find_bridges([Path("bridges"), Path("bridges/lone/bridge.yaml"), Path("bridges/lone")])
    stems = {source.stem.casefold() for source in found}
    assert len(found) == len(stems) == 6
    assert {"br.1-north", "br.1-south", "lone"} < stems
    assert max(len(f"{stem}.html".encode()) for stem in stems) < 255


def test_a_shipment_holds_nothing_from_outside_the_folder():
    folder = bridge("one")
    Path("private.csv").write_text("not the bridge's")
    (folder / "out.csv").symlink_to(Path("private.csv").resolve())
    (folder / "in.csv").symlink_to("s.csv")
    (folder / "loop").symlink_to(".")
    assert set(foldercontents.bridge_files(folder)) == {"bridge.yaml", "in.csv", "s.csv"}


def test_a_worker_with_other_data_refuses():
    sent = Shipment({}, {}, VERSION, foldercontents.data_digest(DataFolders.at("data")))
    failure = do(Job(0, Path("bridge.yaml"), ReportChoice("en", "pdf"), None, sent))
    assert failure.kind == "worker" and "same release" in failure.message


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["-o", "one.pdf"], "Name a folder"),
        ([], "Name one with -o"),
        (["-o", "out", "--sheet", "s.csv"], "--sheet is for one bridge"),
        (["-o", "bridges/a/s.csv/out"], "cannot hold the reports"),
    ],
)
def test_a_wrong_request_is_refused(cli, arguments, message):
    done = cli("diagnose", bridge("a"), bridge("b"), *arguments)
    assert done.code == 2 and message in done.err


@pytest.mark.parametrize(("deaths", "status"), [(1, "written"), (2, "failed")])
def test_a_process_that_dies_costs_at_most_its_own_bridge(monkeypatch, deaths, status):
    give = local._Worker.give

    def give_and_kill(worker, job, attempt=1):
        give(worker, job, attempt)
        if job.number == 0 and attempt <= deaths:
            worker.process.kill()
        return worker

    monkeypatch.setattr(local._Worker, "give", give_and_kill)
    run = diagnose_many([bridge("a"), bridge("b")], "out", format="html", data="data", workers=1)
    assert statuses(run) == {"a": status, "b": "written"}


def test_a_killed_run_leaves_whole_reports_and_resumes(in_this_process):
    names = [bridge(f"b{n}").name for n in range(6)]
    command = [sys.executable, "-m", "expert", "diagnose", "bridges", "-o", "out", "--data", "data"]
    with subprocess.Popen([*command, "--workers", "1"], stderr=subprocess.PIPE) as first:
        assert b"[1/6]" in first.stderr.readline()
        first.kill()
        first.stderr.read()  # ends only once the orphaned worker has gone too
    left = sorted(Path("out").glob("*.pdf"))
    assert left[0].stem == "b0"
    assert all(words(report) == f"{report.stem} B1" for report in left)
    second = diagnose_many("bridges", "out", data="data")
    assert statuses(second)["b0"] == "kept" and statuses(second)["b5"] == "written"
    assert listing("out") == [JOURNAL, *(f"{name}.pdf" for name in names)]


def test_a_cluster_outlives_a_worker_and_a_run_outlives_the_cluster():
    names = [bridge(f"교량{n}").name for n in range(10)]
    bridge("bad", "Z9")
    with loopback_cluster(Path("elsewhere").resolve(), 2) as (address, (scheduler, victim, _)):

        def kill_a_worker(outcome, done, total):
            if done == 2:
                victim.kill()

        run = diagnose_many(
            "bridges", "out", data="data", scheduler=address, progress=kill_a_worker
        )
        assert victim.poll() is not None
        assert statuses(run) == dict.fromkeys(names, "written") | {"bad": "failed"}
        assert run.bridges[0].error.message.startswith(str(Path("bridges/bad/s.csv")))
        assert listing("out") == [JOURNAL, *(f"{name}.pdf" for name in names)]
        here = diagnose("bridges/교량9", "here.pdf", data="data").report.path
        assert Path("out/교량9.pdf").read_bytes() == here.read_bytes()

        with pytest.raises(BridgeExpertError, match="lost the scheduler"):
            diagnose_many(
                "bridges",
                "again",
                data="data",
                scheduler=address,
                progress=lambda *_: scheduler.kill(),
            )


def test_a_scheduler_that_does_not_answer_is_named(monkeypatch):
    monkeypatch.setattr(cluster, "_CONNECT_SECONDS", 0.3)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{silent.getsockname()[1]}"
        with pytest.raises(InputError, match=f"no Dask scheduler answers at '{address}'"):
            diagnose_many(bridge("a"), "out", scheduler=address)


def test_without_dask_the_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(InputError, match=r"bridge-expert\[cluster\]"):
        diagnose_many(bridge("a"), "out", scheduler="unused")
