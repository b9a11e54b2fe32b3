"""A whole database as one zip file, which restores to SQLite and to PostgreSQL alike.

The zip holds backup.json, one file of JSON lines for each table, and binary values by their
SHA-256. Sessions are left out.
"""

import datetime
import json
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from typing import Any

import sqlalchemy as sa
from pydantic import ValidationError

from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.base.schema import Versioned
from expert.files.archive import Archive, opened
from expert.files.atomic import replacing
from expert.workbench.store.database import Database, schema_revisions
from expert.workbench.store.files import digest

__all__ = ["Backup", "restore", "write"]

_MANIFEST = "backup.json"
_LEFT_OUT = ("alembic_version", "sessions")


class _Manifest(Versioned):
    schema_revision: str
    rows: dict[str, int]


@dataclass(frozen=True)
class Backup:
    """A backup's file, and the number of rows in each of its tables."""

    file: Path
    rows: dict[str, int]


def _tables(tx: sa.Connection) -> list[sa.Table]:
    """Return the tables as the database has them, so that an older schema restores too."""
    found = sa.MetaData()
    found.reflect(tx)
    tables = [table for table in found.sorted_tables if table.name not in _LEFT_OUT]
    for column in (column for table in tables for column in table.columns):
        if isinstance(column.type, sa.JSON):
            column.type = sa.JSON(none_as_null=True)
    return tables


def _dump(tx: sa.Connection, table: sa.Table, archive: zipfile.ZipFile, written: set[str]) -> int:
    def encode(value: object) -> str:
        if isinstance(value, datetime.date):
            return value.isoformat()
        assert isinstance(value, bytes)
        if (name := digest(value)) not in written:
            written.add(name)
            archive.writestr(f"binary/{name}", value, zipfile.ZIP_STORED)
        return name

    query = table.select().order_by(*table.primary_key).execution_options(yield_per=20)
    lines = [json.dumps(dict(row), default=encode) + "\n" for row in tx.execute(query).mappings()]
    archive.writestr(f"tables/{table.name}.jsonl", "".join(lines))
    return len(lines)


def write(database: Database, file: Path) -> Backup:
    """Write the database as it stands at one moment. The server may keep running."""
    if database.is_sqlite and file.resolve() == Path(database.name):
        raise InputError(
            Problem(
                message("workbench.is_database"), message("workbench.name_another_file"), str(file)
            )
        )
    with replacing(file) as draft, database.frozen(draft.parent) as tx:
        draft.touch(mode=0o600)  # it holds the password hashes
        with zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED) as archive:
            written: set[str] = set()
            rows = {table.name: _dump(tx, table, archive, written) for table in _tables(tx)}
            manifest = _Manifest(schema_revision=str(database.revision(tx)), rows=rows)
            archive.writestr(_MANIFEST, manifest.model_dump_json(indent=2))
    return Backup(file, rows)


def _decode(value: Any, kind: object, archive: Archive) -> Any:
    if value is None:
        return None
    if isinstance(kind, sa.DateTime):
        return datetime.datetime.fromisoformat(value)
    if isinstance(kind, sa.Date):
        return datetime.date.fromisoformat(value)
    if isinstance(kind, sa.LargeBinary):
        if digest(raw := archive.read(f"binary/{value}")) != value:
            raise ValueError(message("workbench.binary_changed", value=value))
        return raw
    return value


def _rows(table: sa.Table, archive: Archive) -> Iterator[dict[str, Any]]:
    with archive.open(f"tables/{table.name}.jsonl") as lines:
        for row in map(json.loads, lines):
            yield {c.name: _decode(row[c.name], c.type, archive) for c in table.columns}


def _load(tx: sa.Connection, table: sa.Table, archive: Archive) -> int:
    rows, loaded = _rows(table, archive), 0
    heavy = any(isinstance(column.type, sa.LargeBinary) for column in table.columns)
    while batch := list(islice(rows, 5 if heavy else 1000)):
        tx.execute(table.insert(), batch)
        loaded += len(batch)
    if tx.dialect.name == "postgresql" and (key := table.autoincrement_column) is not None:
        sequence = sa.func.pg_get_serial_sequence(table.name, key.name)
        after = sa.select(sa.func.coalesce(sa.func.max(key), 0) + 1).scalar_subquery()
        tx.execute(sa.select(sa.func.setval(sequence, after, False)))
    return loaded


def _restore(database: Database, archive: Archive) -> dict[str, int]:
    manifest = _Manifest.model_validate_json(archive.read(_MANIFEST))
    if manifest.schema_revision not in schema_revisions():
        raise InputError(Problem(message("workbench.later_release"), message("workbench.upgrade")))
    with database.writing() as tx:
        if sa.inspect(tx).get_table_names():
            mend = message("workbench.restore_into_empty")
            raise InputError(Problem(message("workbench.not_empty"), mend, file=database.name))
        database.upgrade(tx, manifest.schema_revision)
        tables = _tables(tx)
        for table in reversed(tables):
            tx.execute(table.delete())  # the rows that a migration starts a table with
        rows = {table.name: _load(tx, table, archive) for table in tables}
        if rows != manifest.rows:
            raise ValueError(message("workbench.rows_missing"))
        database.upgrade(tx)
    return rows


def restore(database: Database, file: Path) -> Backup:
    """Fill an empty database from a backup, wholly or not at all.

    Raises:
        InputError: the database is not empty, or the file is not a sound backup.
    """
    try:
        with (
            file.open("rb") as stream,
            opened(stream, str(file), most_bytes=None, most_packing=None) as archive,
        ):
            return Backup(file, _restore(database, archive))
    except InputError as error:
        mend = message("workbench.name_a_backup")  # the archive's own advice is for spreadsheets
        problems = (replace(p, mend=mend) if p.file == str(file) else p for p in error.problems)
        raise InputError(*problems).in_file(file) from None
    except OSError as error:
        raise InputError(
            Problem(message("workbench.cannot_read", strerror=error.strerror), file=str(file))
        ) from None
    except ValidationError as error:
        cause = message("workbench.unreadable_backup", error=error.errors()[0]["msg"])
        raise InputError(Problem(cause, file=str(file))) from None
    except (KeyError, ValueError, sa.exc.StatementError) as error:
        cause = message("workbench.damaged_backup", error=str(error).splitlines()[0][:120])
        mend = message("workbench.name_a_backup")
        raise InputError(Problem(cause, mend, file=str(file))) from None
