"""Look after a workbench's database: its bridges, accounts and backups.

`database` is a SQLite file or a `postgresql://` URL. Without one it is $BRIDGE_EXPERT_DATABASE, or
else bridge-expert.db in the current folder.
"""

from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from expert.base.arguments import AnyPath, Paths, as_paths
from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.files.atomic import write_file
from expert.files.datafolders import DataFolders
from expert.files.decoding import read_bytes
from expert.workbench.store import accounts, bridges, inspections
from expert.workbench.store import backup as backups
from expert.workbench.store.accounts import LOCAL, Account
from expert.workbench.store.backup import Backup
from expert.workbench.store.bridges import Selection, StoredBridge
from expert.workbench.store.database import Database, Location

if TYPE_CHECKING:
    from expert.workbench.services.inventories import InventoryImport

__all__ = [
    "Exported",
    "add_account",
    "backup",
    "change_account",
    "current",
    "export_bridge",
    "holds_a_bridge",
    "import_bridge",
    "import_inventory",
    "list_accounts",
    "list_bridges",
    "remove_account",
    "restore",
]


@dataclass(frozen=True)
class Exported:
    """Where a bridge was written, and the names of its files."""

    path: Path
    files: tuple[str, ...]


def _existing(database: Location) -> closing[Database]:
    return closing(Database.open(database, create=False))


@contextmanager
def current(database: Location, data: DataFolders) -> Iterator[Database]:
    """Yield an existing database, once the grades that are out of date have been worked out."""
    with _existing(database) as opened:
        with opened.reading() as tx:
            is_behind = bool(inspections.stale(tx, 1))
        if is_behind:
            from expert.workbench.services.context import Workbench
            from expert.workbench.services.grading import catch_up

            with Workbench(opened, data) as bench:
                catch_up(bench)
        yield opened


def list_bridges(
    *, database: Location = None, data: AnyPath | None = None
) -> tuple[StoredBridge, ...]:
    """Return every bridge with its action, grades, alerts, sizes, traffic and coordinates.

    Args:
        database: the workbench's.
        data: the data folder that it is served with, for grades that must be worked out again.

    Returns:
        Those that need action first, and then the worst. Archived ones are left out.

    Raises:
        InputError: there is no such database.
    """
    with current(database, DataFolders.at(data)) as opened, opened.reading() as tx:
        return tuple(bridges.select(tx, Selection()))


def import_bridge(
    bridge: AnyPath, *, again: bool = True, database: Location = None, data: AnyPath | None = None
) -> StoredBridge:
    """Add a bridge from its folder, or a zip of it, with every file that it holds.

    A folder that `export_bridge` wrote brings back its whole history.

    Args:
        bridge: the folder, its bridge.yaml, or the zip.
        again: false to refuse a bridge that was imported before.
        database: the workbench's. It is created if need be.
        data: your own rules/, knowledge_base/ or reports/.

    Returns:
        The bridge. If an inventory has listed it, that entry is completed. If it was imported
        before, this is a copy, and `same_as` names the first.

    Raises:
        InputError: with all that `assess` would refuse in the folder.
        BridgeExpertError: it was imported before, and `again` is false.
    """
    from expert.diagnosis.bridgefolder import BRIDGE_FILE, bridge_file
    from expert.workbench.services import exchange, folders
    from expert.workbench.services.context import Workbench

    path, base = Path(bridge), DataFolders.at(data)
    try:
        if path.is_file() and path.name != BRIDGE_FILE:
            folder = folders.unzip(read_bytes(path, limit=folders.MAX_BYTES))
        else:
            folder = folders.read_folder(bridge_file(path).parent)
        with Workbench(Database.open(database), base) as bench:
            return exchange.import_folder(bench, folder, LOCAL.name, reviews=True, again=again)
    except InputError as error:
        raise error.in_file(path) from None


def holds_a_bridge(path: AnyPath) -> bool:
    """Return whether a path is for `import_bridge`. Any other file is for `import_inventory`."""
    from expert.diagnosis.bridgefolder import BRIDGE_FILE
    from expert.files.archive import opened

    file = Path(path)
    if not file.is_file() or file.suffix.lower() in (".yaml", ".yml"):
        return True
    try:
        with opened(file, str(file), most_bytes=None, most_packing=None) as archive:
            return any(
                name.replace("\\", "/").rpartition("/")[2] == BRIDGE_FILE for name in archive.names
            )
    except InputError:
        return file.suffix.lower() == ".zip"


def import_inventory(
    files: Paths,
    *,
    scale: str | None = None,
    year: int | None = None,
    database: Location = None,
    data: AnyPath | None = None,
) -> "InventoryImport":
    """List the bridges of an inventory, each known only by its row until it is described.

    Args:
        files: any inventory that `inventory summary` reads.
        scale: the scale of a table whose ratings do not show it.
        year: the year of inspection, where a file gives none.
        database: the workbench's. It is created if need be.
        data: your own rules/, knowledge_base/ or reports/.

    Returns:
        How many bridges were added, and how many were there already, with an account of each row.

    Raises:
        InputError: the files are no inventory of bridges. Then nothing is added.
    """
    from expert.workbench.services import inventories
    from expert.workbench.services.context import Workbench

    with Workbench(Database.open(database), DataFolders.at(data)) as bench:
        return inventories.import_files(bench, as_paths(files), LOCAL.name, scale=scale, year=year)


def export_bridge(bridge_id: int, output: AnyPath, *, database: Location = None) -> Exported:
    """Write a bridge as a new folder, or as a zip if `output` ends in .zip, with nothing lost.

    Every command that takes a bridge reads the folder as its latest inspection.

    Args:
        bridge_id: as `list_bridges` gives it.
        output: the folder or the zip.
        database: the workbench's.

    Returns:
        Where it went, and its files.

    Raises:
        InputError: the folder is not empty, or cannot be written.
        BridgeExpertError: there is no such bridge.
    """
    from expert.workbench.services import exchange, folders
    from expert.workbench.services.context import Workbench

    path = Path(output)
    with Workbench(Database.open(database, create=False), DataFolders()) as bench:
        folder = exchange.export(bench, bridge_id)
    if path.suffix.lower() == ".zip":
        write_file(path, folders.zipped(folder))
    else:
        folders.write_folder(path, folder)
    return Exported(path, tuple(sorted(folder)))


def backup(output: AnyPath, *, database: Location = None) -> Backup:
    """Write the whole database to one zip file. The server may keep running.

    Args:
        output: the zip.
        database: the workbench's.

    Returns:
        The file, and the number of rows in each table.
    """
    with _existing(database) as opened:
        return backups.write(opened, Path(output))


def restore(file: AnyPath, *, database: Location = None) -> Backup:
    """Fill a new, empty database from a backup, of SQLite or of PostgreSQL.

    Args:
        file: what `backup` wrote, in this release or an earlier one.
        database: the new one.

    Returns:
        The file, and the number of rows in each table.

    Raises:
        InputError: the database is not empty, or the backup is damaged.
    """
    if not Path(file).is_file():
        raise InputError(Problem(message("workbench.does_not_exist"), file=str(file)))
    with closing(Database(database)) as empty:
        return backups.restore(empty, Path(file))


def list_accounts(*, database: Location = None) -> tuple[Account, ...]:
    """List the accounts.

    Args:
        database: the workbench's.

    Returns:
        Each account with its roles, by name.
    """
    with _existing(database) as opened, opened.reading() as tx:
        return accounts.listing(tx)


def add_account(
    name: str, password: str, roles: Iterable[str], *, database: Location = None
) -> Account:
    """Add an account. Once there is one, everybody signs in, on loopback too.

    Args:
        name: to sign in with.
        password: at least 10 characters.
        roles: some of inspector, reviewer, expert and admin.
        database: the workbench's. It is created if need be.

    Returns:
        The account.

    Raises:
        InputError: the name is taken, a role is unknown, or the password is too short.
    """
    with closing(Database.open(database)) as opened:
        return accounts.add(opened, name, password, roles)


def change_account(
    name: str,
    *,
    password: str | None = None,
    roles: Iterable[str] | None = None,
    database: Location = None,
) -> Account:
    """Set an account's password or roles, and sign it out everywhere.

    Args:
        name: the account's.
        password: a new one, if it is to change.
        roles: all that it is to have, if they are to change.
        database: the workbench's.

    Returns:
        The account as it then is.
    """
    with _existing(database) as opened:
        return accounts.change(opened, name, password, roles)


def remove_account(name: str, *, database: Location = None) -> Account:
    """Remove an account. Its name stays in the audit trail and on what it approved.

    Args:
        name: the account's.
        database: the workbench's.

    Returns:
        The account as it was.
    """
    with _existing(database) as opened:
        return accounts.remove(opened, name)
