"""The database itself, on SQLite and on PostgreSQL."""

import datetime
import json
import sqlite3
import zipfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest
import sqlalchemy as sa
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext

from expert.api import workbench
from expert.base.errors import InputError
from expert.files.datafolders import DataFolders
from expert.workbench.services import exchange, grading, network, register, rendering
from expert.workbench.services.context import Workbench
from expert.workbench.services.folders import zipped
from expert.workbench.services.snapshot import load
from expert.workbench.store import accounts, audit, overrides, tables
from expert.workbench.store.bridges import Selection
from expert.workbench.store.database import Database, schema_revisions
from expert.workbench.store.errors import ConflictError, NotFoundError, StoreError
from tests.workbench import kit
from tests.workbench.kit import DECK, DIRE, MILD, PIER

PASSWORD = "a test password"


def actions(bench):
    with bench.database.reading() as tx:
        return [event.action for event in reversed(audit.events(tx))]


def dump(database):
    kept = [table for table in tables.metadata.sorted_tables if table.name != "sessions"]
    with database.reading() as tx:
        return {t.name: sorted(map(repr, tx.execute(t.select()))) for t in kept}


def test_the_migrations_lead_to_the_tables_that_the_code_uses(bench):
    with bench.database.reading() as tx:
        assert compare_metadata(MigrationContext.configure(tx), tables.metadata) == []
        assert bench.database.revision(tx) == schema_revisions()[-1]
    assert schema_revisions()[0] == "0001"


def test_a_later_releases_database_is_refused(bench, location):
    with bench.database.writing() as tx:
        tx.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(StoreError, match="later release"):
        Database.open(location)


def test_what_is_not_the_workbenchs_database_is_left_alone(tmp_path):
    (tmp_path / "notes.txt").write_text("not a database\n" * 100)
    with closing(sqlite3.connect(tmp_path / "other.db")) as other:
        other.execute("CREATE TABLE theirs (x)")
    with pytest.raises(StoreError, match="cannot be used"):
        Database.open(tmp_path / "notes.txt")
    with pytest.raises(StoreError, match="other tables"):
        Database.open(tmp_path / "other.db")
    with pytest.raises(StoreError, match="cannot be used"):
        Database.open(tmp_path / "notes.txt" / "under a file.db")


def test_a_new_database_gets_its_folder_and_is_private(tmp_path):
    Database.open(tmp_path / "new" / "w.db").close()
    assert (tmp_path / "new" / "w.db").stat().st_mode & 0o077 == 0


@pytest.mark.parametrize(
    "url", ["mysql://db/x", "sqlite://", ":memory:", "://", "postgresql://a:b:c/d"]
)
def test_an_unusable_location_is_refused(url):
    with pytest.raises(InputError):
        Database(url)


@pytest.mark.parametrize(
    ("version", "journal"),
    [
        ((3, 40, 1), "delete"),
        ((3, 51, 2), "delete"),
        ((3, 45, 0), "delete"),
        ((3, 50, 7), "wal"),
        ((3, 51, 3), "wal"),
    ],
)
def test_no_write_ahead_log_is_used_where_sqlite_can_corrupt_it(
    tmp_path, monkeypatch, version, journal
):
    with closing(sqlite3.connect(tmp_path / "w.db")) as earlier:
        earlier.execute("PRAGMA journal_mode = WAL")  # as the first release left it
    monkeypatch.setattr(sqlite3, "sqlite_version_info", version)
    with closing(Database.open(tmp_path / "w.db")) as database, database.reading() as tx:
        assert tx.exec_driver_sql("PRAGMA journal_mode").scalar() == journal


def test_a_long_read_holds_up_no_save_and_does_not_see_it(desk, tmp_path):
    inspection = kit.new_bridge(desk)
    with desk.database.frozen(tmp_path) as tx:
        before = audit.events(tx)
        kit.save(desk, inspection, PIER | MILD)
        assert audit.events(tx) == before
    assert actions(desk)[-1] == "finding_added" and not list(tmp_path.glob(".bridge-expert-*"))


def test_a_password_in_the_url_is_never_shown():
    assert "secret" not in Database("postgres://kim:secret@localhost/b?password=secret").name


def test_a_change_from_a_stale_version_conflicts(bench):
    inspection = kit.new_bridge(bench)
    first = kit.save(bench, inspection, PIER | MILD)
    kit.save(bench, inspection, PIER | DIRE, id=first.id, base=first.version, actor="park")
    for finding, base in ((PIER | MILD, first.version), (None, first.version), (PIER | MILD, None)):
        with pytest.raises(ConflictError, match="park") as refused:
            kit.save(bench, inspection, finding, id=first.id, base=base)
        assert refused.value.current.content == PIER | DIRE | {"number": "1"}


def test_a_change_that_is_sent_again_is_made_once_even_after_later_ones(bench):
    inspection = kit.new_bridge(bench)
    kit.save(bench, inspection, PIER | MILD, id="f", change="one")
    kit.save(bench, inspection, PIER | DIRE, id="f", change="two", base="one")
    kit.approve(bench, inspection)
    again = kit.save(bench, inspection, PIER | MILD, id="f", change="one")
    assert (again.version, again.content) == ("two", PIER | DIRE | {"number": "1"})
    assert actions(bench) == ["bridge_created", "finding_added", "finding_changed", "approved"]


def test_of_many_who_edit_one_finding_at_once_exactly_one_wins(bench):
    inspection = kit.new_bridge(bench)
    first = kit.save(bench, inspection, PIER | MILD)

    def edit(n):
        try:
            return kit.save(
                bench, inspection, PIER | DIRE | {"note": str(n)}, id=first.id, base=first.version
            )
        except ConflictError:
            return None

    with ThreadPoolExecutor(8) as pool:
        (winner,) = filter(None, pool.map(edit, range(8)))
    assert load(bench, inspection).findings == [winner]


def test_saves_at_once_all_land_and_the_list_ends_on_the_last_word(bench):
    inspection = kit.new_bridge(bench)
    sent = [PIER | MILD] * 5 + [PIER | DIRE] + [PIER | MILD] * 6
    with ThreadPoolExecutor(6) as pool:
        list(pool.map(lambda finding: kit.save(bench, inspection, finding), sent))
    assert len(load(bench, inspection).findings) == 12
    assert kit.standing(bench, inspection).grade == "E3"


def test_the_audit_trail_has_who_what_before_and_after(bench):
    inspection = kit.new_bridge(bench)
    first = kit.save(bench, inspection, PIER | MILD)
    kit.save(bench, inspection, None, id=first.id, base=first.version, actor="park")
    with bench.database.reading() as tx:
        removed, added, _ = audit.events(tx, bridge_id=1)
        assert audit.events(tx, before=removed.id, limit=1) == [added]
    assert (removed.actor, removed.action) == ("park", "finding_removed")
    assert removed.detail["before"] == added.detail["after"] == PIER | MILD | {"number": "1"}
    assert kit.standing(bench, inspection).grade is None


def test_the_list_puts_alerts_first_then_the_worst_and_no_grade_among_the_poor(bench):
    def add(name, grade=None, **values):
        inspection = kit.new_bridge(bench, name=name, **values)
        for place in ("S1", "S2") if grade else ():
            kit.save(bench, inspection, {"member": "deck", "location": place, "grade": grade})

    today = datetime.date.today()
    add("Good", "A2", inspected=today)
    add("100% Fair", "C1", route="국도 3호선", inspected=datetime.date(2020, 1, 5))
    add("Unknown")
    add("Poor", "D2", inspected=today)

    def names(**selection):
        return [b.name for b in register.page(bench, Selection(**selection), 0, 10).bridges]

    assert names() == ["Poor", "Unknown", "100% Fair", "Good"]
    assert names(show="alerts") == ["Poor"] and names(letter="?") == ["Unknown"]
    assert names(show="overdue", order="due") == ["Unknown", "100% Fair"]
    assert names(text="%") == names(text="국도3 FAIR") == ["100% Fair"]
    second = register.page(bench, Selection(order="name"), 1, 2)
    assert (second.total, [b.name for b in second.bridges]) == (4, ["Good", "Poor"])
    assert str(register.history(bench, 2)[0].due) == "2020-07-05"  # routine: every half year


def test_an_archived_bridge_leaves_the_list_until_it_is_put_back(bench, location):
    inspection = kit.new_bridge(bench)
    register.archive(bench, 1, True, "lee")
    kit.save(bench, inspection, PIER | MILD)
    assert workbench.list_bridges(database=location) == ()
    assert register.page(bench, Selection(show="archived"), 0, 5).bridges[0].grade == "B1"
    register.archive(bench, 1, False, "lee")
    assert len(workbench.list_bridges(database=location)) == 1


def test_odd_text_and_huge_ids_do_no_harm(bench):
    odd = "'; DROP TABLE bridges; -- \0 \U0001f309"
    inspection = kit.new_bridge(bench, name=odd)
    assert kit.save(bench, inspection, DECK | MILD | {"note": odd}).content["note"] == odd
    assert register.page(bench, Selection(odd), 0, 5).total == 1
    with pytest.raises(NotFoundError):
        register.history(bench, 10**30)


def test_passwords_and_sessions_are_stored_only_as_hashes(bench):
    database = bench.database
    accounts.add(database, " Kim ", PASSWORD, ["Reviewer", "inspector"])
    assert accounts.sign_in(database, "kim", "another password") is None
    assert accounts.sign_in(database, "nobody", PASSWORD) is None
    token = accounts.sign_in(database, "ＫＩＭ", PASSWORD)
    with database.reading() as tx:
        assert accounts.of_session(tx, token) == accounts.Account("Kim", ("inspector", "reviewer"))
        stored = repr([tx.execute(table.select()).all() for table in tables.metadata.sorted_tables])
    assert "$argon2id$" in stored and PASSWORD not in stored and token not in stored


@pytest.mark.parametrize("ending", ["sign out", "expiry", "new roles", "removal"])
def test_a_session_ends(desk, ending):
    database = desk.database
    accounts.add(database, "kim", PASSWORD, ["expert"])
    token = accounts.sign_in(database, "kim", PASSWORD)
    if ending == "expiry":
        with database.writing() as tx:
            tx.execute(tables.sessions.update().values(expires_at=tables.now()))
    elif ending == "sign out":
        accounts.sign_out(database, token)
    elif ending == "new roles":
        accounts.change(database, "kim", None, ["inspector"])
    else:
        accounts.remove(database, "kim")
    with database.reading() as tx:
        assert accounts.of_session(tx, token) is None


@pytest.mark.parametrize(
    ("name", "password", "roles", "cause"),
    [
        ("kim", "short", ["expert"], "10 to"),
        ("kim", PASSWORD, ["expret"], "Did you mean 'expert'"),
        ("kim", PASSWORD, [], "needs a role"),
        ("Local", PASSWORD, ["expert"], "taken"),
        (" ", PASSWORD, ["expert"], "a name needs"),
    ],
)
def test_an_unfit_account_is_refused(desk, name, password, roles, cause):
    with pytest.raises(InputError, match=cause):
        accounts.add(desk.database, name, password, roles)


@pytest.mark.parametrize("target", ["sqlite", "postgresql"])
def test_a_backup_restores_every_row_to_either_kind(
    bench, location, new_location, target, tmp_path
):
    accounts.add(bench.database, "kim", PASSWORD, ["inspector"])
    inspection = exchange.import_folder(bench, kit.folder(), "kim", reviews=False).inspection_id
    kit.override(bench, inspection, "C2")
    kit.approve(bench, inspection)
    written = workbench.backup(tmp_path / "backup.zip", database=location)

    restored = new_location(target)
    assert workbench.restore(written.file, database=restored).rows == written.rows
    with Workbench(Database.open(restored), DataFolders()) as copy:
        assert dump(copy.database) == dump(bench.database)
        assert accounts.sign_in(copy.database, "kim", PASSWORD)
        assert kit.new_bridge(copy) == inspection + 1
    with pytest.raises(InputError, match="not empty"):
        workbench.restore(written.file, database=restored)


@pytest.mark.parametrize("damage", ["cut short", "photo changed", "row lost", "later release"])
def test_a_damaged_backup_restores_nothing(desk, location, tmp_path, damage):
    exchange.import_folder(desk, kit.folder(), "kim", reviews=False)
    file = workbench.backup(tmp_path / "backup.zip", database=desk.database.name).file
    with zipfile.ZipFile(file) as archive:
        entries = {name: archive.read(name) for name in archive.namelist()}
    if damage == "photo changed":
        entries[next(name for name in entries if name.startswith("binary/"))] += b"!"
    elif damage == "row lost":
        entries["tables/findings.jsonl"] = entries["tables/findings.jsonl"].partition(b"\n")[2]
    elif damage == "later release":
        entries["backup.json"] = entries["backup.json"].replace(b'revision": "', b'revision": "9')
    file.write_bytes(zipped(entries)[: 2000 if damage == "cut short" else None])
    with pytest.raises(InputError, match=r"backup\.zip"):
        workbench.restore(file, database=location)
    with closing(Database(location)) as database, database.reading() as tx:
        assert sa.inspect(tx).get_table_names() == []


def test_the_first_releases_backup_is_migrated_and_graded_again(location):
    workbench.restore(Path(__file__).parents[1] / "released/fixtures/backup.zip", database=location)
    with Workbench(Database.open(location), DataFolders()) as bench:
        with bench.database.reading() as tx:
            assert compare_metadata(MigrationContext.configure(tx), tables.metadata) == []
        before = network.overview(bench)
        assert (before.total, before.regrading, sum(before.actions.values())) == (1, True, 1)
        (listed,) = workbench.list_bridges(database=location)
        snapshot = load(bench, listed.inspection_id)
        today = grading.diagnose(bench, snapshot).final
        assert snapshot.inspection.rechecked.letter == today.grade <= listed.letter
        assert snapshot.overrides and rendering.content(bench, listed.inspection_id, "en")
        after = network.overview(bench)
        assert not after.regrading and after.letters[listed.letter] == after.total == 1


def test_migrating_the_first_releases_database_keeps_every_value(tmp_path):
    with zipfile.ZipFile(Path(__file__).parents[1] / "released/fixtures/database.zip") as archive:
        file = archive.extract("workbench.db", tmp_path)

    def contents():
        with closing(sqlite3.connect(file)) as raw:
            raw.row_factory = sqlite3.Row
            assert not raw.execute("PRAGMA foreign_key_check").fetchall()
            names = [n for (n,) in raw.execute("SELECT name FROM sqlite_master WHERE type='table'")]
            return {n: [dict(row) for row in raw.execute(f'SELECT * FROM "{n}"')] for n in names}

    before = contents()
    Database.open(file).close()
    after = contents()
    assert before.pop("alembic_version") == [{"version_num": "0001"}]
    assert all(before[name] for name in ("findings", "overrides", "reports", "audit", "blobs"))
    worked_out = {"bridges": ("risk", "standing"), "inspections": ("stale",)}
    for name, rows in before.items():
        for old, new in zip(rows, after[name], strict=True):
            new["pdf"] = new.get("content")
            kept = old.keys() - worked_out.get(name, ())
            assert {key: new[key] for key in kept} == {key: old[key] for key in kept}, name
    for old, new in zip(before["bridges"], after["bridges"], strict=True):
        assert json.loads(old["standing"]).items() <= json.loads(new["standing"]).items()


def test_migrating_carries_a_worse_grade_into_an_inspection_that_is_already_open(tmp_path):
    with zipfile.ZipFile(Path(__file__).parents[1] / "released/fixtures/database.zip") as archive:
        file = archive.extract("workbench.db", tmp_path)
    with closing(sqlite3.connect(file)) as raw, raw:
        raw.executescript("""
            CREATE TEMP TABLE next AS SELECT * FROM inspections ORDER BY id DESC LIMIT 1;
            UPDATE inspections SET state = 'approved';
            UPDATE next SET id = 99, number = number + 1, revision = 1, state = 'open';
            DELETE FROM overrides;
            INSERT INTO overrides (inspection_id, member, location, evidence, computed, grade,
                                   reason, changed_by, changed_at)
            SELECT max(id), 'pier', column1, '', 'C1', column2, 'Seen', 'lee', '2026-03-02 09:00:00'
            FROM inspections, (VALUES ('P1', 'E1'), ('P2', 'A2')) GROUP BY column1;
            INSERT INTO inspections SELECT * FROM next;
        """)
    with closing(Database.open(file)) as database, database.reading() as tx:
        assert [(o.location, o.grade) for o in overrides.listing(tx, 99)] == [("P1", "E1")]


def test_a_backup_never_replaces_the_database(desk):
    with pytest.raises(InputError, match="the database itself"):
        workbench.backup(desk.database.name, database=desk.database.name)
