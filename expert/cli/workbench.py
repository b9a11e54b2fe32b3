"""Commands: the workbench's server, and its bridges, accounts and backups."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from expert.base.messages import joined, message
from expert.cli.common import (
    DataOption,
    JsonOption,
    Lang,
    LangOption,
    echo,
    show,
    table,
    warn,
    warned,
)

if TYPE_CHECKING:
    from expert.workbench.services.inventories import InventoryImport
    from expert.workbench.store.accounts import Account
    from expert.workbench.store.backup import Backup
    from expert.workbench.store.bridges import StoredBridge

app = typer.Typer(no_args_is_help=True)
accounts = typer.Typer(no_args_is_help=True, help="The workbench's accounts.")
bridges = typer.Typer(no_args_is_help=True, help="The workbench's bridges: list, import, export.")
app.add_typer(accounts, name="accounts")
app.add_typer(bridges, name="bridges")

DatabaseOption = Annotated[
    str | None,
    typer.Option(
        "--database",
        metavar="FILE|URL",
        help="A SQLite file or a postgresql:// URL.",
        show_default="$BRIDGE_EXPERT_DATABASE, or bridge-expert.db",
    ),
]
NameArgument = Annotated[str, typer.Argument(help="The name to sign in with.")]
_ROLE_HELP = "inspector, reviewer, expert or admin. Repeat it for several."


@app.command()
def serve(
    port: Annotated[
        int, typer.Option(min=0, max=65535, help="The port to listen on. 0 chooses a free one.")
    ] = 8000,
    host: Annotated[
        str, typer.Option(help="The address to listen on. Any other than 127.0.0.1 needs accounts.")
    ] = "127.0.0.1",
    allow_host: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help="A host name by which people reach it. Needs accounts."),
    ] = None,
    tiles: Annotated[
        str | None,
        typer.Option(metavar="URL", help="A tile server for the map, with {z}, {x} and {y}."),
    ] = None,
    tiles_credit: Annotated[
        str, typer.Option(metavar="TEXT", help="The credit that the tile server asks for.")
    ] = "",
    database: DatabaseOption = None,
    data: DataOption = None,
    lang: LangOption = Lang.en,
    as_json: JsonOption = False,
) -> None:
    """Start the web workbench."""
    from expert.workbench.web.server import Running, serve

    def announce(running: Running) -> None:
        line = message("workbench.serving", url=running.url, database=running.database)
        show(running, lambda _: echo(line), as_json=as_json)
        sys.stdout.flush()

    serve(
        port=port,
        host=host,
        allow_hosts=allow_host or (),
        database=database,
        data=data,
        on_start=announce,
        tiles=tiles,
        tiles_credit=tiles_credit,
    )


def _print_backup(verb: str, done: "Backup") -> None:
    counts = {name: done.rows[name] for name in ("bridges", "inspections")}
    echo(message(f"workbench.{verb}", file=done.file, **counts))


@app.command()
def backup(
    output: Annotated[Path, typer.Option("-o", "--output", help="The zip file to write.")],
    database: DatabaseOption = None,
    lang: LangOption = Lang.en,
    as_json: JsonOption = False,
) -> None:
    """Write the workbench's whole database to one file."""
    from expert.api.workbench import backup

    show(
        backup(output, database=database), lambda b: _print_backup("backed_up", b), as_json=as_json
    )


@app.command()
def restore(
    file: Annotated[Path, typer.Argument(help="A file that 'backup' wrote.")],
    database: DatabaseOption = None,
    lang: LangOption = Lang.en,
    as_json: JsonOption = False,
) -> None:
    """Fill a new workbench database from a backup."""
    from expert.api.workbench import restore

    show(restore(file, database=database), lambda b: _print_backup("restored", b), as_json=as_json)


def _headings(*names: str) -> list[str]:
    return [message(f"workbench.heading_{name}") for name in names]


def _print_bridges(found: "tuple[StoredBridge, ...]") -> None:
    def row(b: "StoredBridge") -> tuple[object, ...]:
        action, state = (name and message(f"workbench.is_{name}") for name in (b.action, b.state))
        name = message("web.copy_of", name=b.name, number=b.same_as) if b.same_as else b.name
        return b.id, name, action, b.letter, b.grade, b.alerts, b.inspected, b.due, state

    names = ("id", "name", "action", "final", "condition", "alerts", "inspected", "due", "state")
    table(_headings(*names), map(row, found))


def _print_inventory(done: "InventoryImport", lang: Lang, data: Path | None) -> None:
    say = warned(done.notes, lang, data)
    counts = {"added": done.added, "updated": done.updated, "unchanged": done.unchanged}
    echo(message("workbench.inventory_listed", read=done.rows.read, **counts))
    for one in done.rows.set_aside:
        warn(f"{say(one.why)} ({one.count:,}): {'; '.join(map(say.text, one.examples))}")


@bridges.command("list")
def list_bridges(
    database: DatabaseOption = None,
    data: DataOption = None,
    lang: LangOption = Lang.en,
    as_json: JsonOption = False,
) -> None:
    """List the bridges: those that need action first, and then the worst."""
    from expert.api.workbench import list_bridges

    found = list_bridges(database=database, data=data)
    show({"bridges": found}, lambda _: _print_bridges(found), as_json=as_json)


@bridges.command("import")
def import_bridge(
    bridge: Annotated[
        Path, typer.Argument(help="A bridge's folder, a zip of it, or an inventory.")
    ],
    more: Annotated[
        list[Path] | None, typer.Argument(help="Further files of the inventory.")
    ] = None,
    scale: Annotated[
        str | None, typer.Option(help="The inventory's scale, if it cannot be recognised.")
    ] = None,
    year: Annotated[
        int | None, typer.Option(help="The inventory's year, if it gives none.")
    ] = None,
    again: Annotated[
        bool,
        typer.Option(
            help="Add a bridge that is listed already as a copy (the default), or refuse it."
        ),
    ] = True,
    database: DatabaseOption = None,
    data: DataOption = None,
    lang: LangOption = Lang.en,
    as_json: JsonOption = False,
) -> None:
    """Add a bridge with every file of its folder, or list the bridges of an inventory."""
    from expert.api.workbench import holds_a_bridge, import_bridge, import_inventory

    if more or not holds_a_bridge(bridge):
        files = [bridge, *(more or ())]
        done = import_inventory(files, scale=scale, year=year, database=database, data=data)
        show(
            done,
            lambda _: _print_inventory(done, lang, data),
            as_json=as_json,
            lang=lang,
            data=data,
        )
        return
    from expert.workbench.services.register import warnings_of

    added = import_bridge(bridge, again=again, database=database, data=data)
    warnings = warnings_of(added)
    for one in warnings:
        warn(joined(" ", (one, message("web.refuse_copies"))))
    shown = {**dict(added), "warnings": warnings} if warnings else added
    show(shown, lambda _: _print_bridges((added,)), as_json=as_json, lang=lang, data=data)


@bridges.command("export")
def export_bridge(
    bridge_id: Annotated[
        int, typer.Argument(metavar="ID", help="The bridge's id, from 'bridges list'.")
    ],
    output: Annotated[Path, typer.Option("-o", "--output", help="A new folder, or a .zip.")],
    database: DatabaseOption = None,
    lang: LangOption = Lang.en,
    as_json: JsonOption = False,
) -> None:
    """Write a bridge as a folder, with its whole history."""
    from expert.api.workbench import export_bridge

    done = export_bridge(bridge_id, output, database=database)
    show(
        done,
        lambda _: echo(message("workbench.wrote_files", count=len(done.files), path=done.path)),
        as_json=as_json,
    )


def _password() -> str:
    """Never an option: a command line shows in the shell's history and the list of processes."""
    if sys.stdin.isatty():
        return str(typer.prompt("Password", hide_input=True, confirmation_prompt=True, err=True))
    return sys.stdin.readline().rstrip("\r\n")


def _print_accounts(*found: "Account") -> None:
    table(
        _headings("name", "roles"), ((account.name, ", ".join(account.roles)) for account in found)
    )


@accounts.command("list")
def list_accounts(
    database: DatabaseOption = None, lang: LangOption = Lang.en, as_json: JsonOption = False
) -> None:
    """List the accounts."""
    from expert.api.workbench import list_accounts

    found = list_accounts(database=database)
    show({"accounts": found}, lambda _: _print_accounts(*found), as_json=as_json)


@accounts.command("add")
def add_account(
    name: NameArgument,
    role: Annotated[list[str], typer.Option(help=_ROLE_HELP)],
    database: DatabaseOption = None,
    lang: LangOption = Lang.en,
    as_json: JsonOption = False,
) -> None:
    """Add an account. The password is asked for, or read from standard input."""
    from expert.api.workbench import add_account

    show(add_account(name, _password(), role, database=database), _print_accounts, as_json=as_json)


@accounts.command("change")
def change_account(
    name: NameArgument,
    role: Annotated[list[str] | None, typer.Option(help=_ROLE_HELP)] = None,
    new_password: Annotated[
        bool, typer.Option("--new-password", help="Ask for a new password.")
    ] = False,
    database: DatabaseOption = None,
    lang: LangOption = Lang.en,
    as_json: JsonOption = False,
) -> None:
    """Set an account's roles or password, and sign it out everywhere."""
    from expert.api.workbench import change_account

    password = _password() if new_password else None
    changed = change_account(name, password=password, roles=role or None, database=database)
    show(changed, _print_accounts, as_json=as_json)


@accounts.command("remove")
def remove_account(
    name: NameArgument,
    database: DatabaseOption = None,
    lang: LangOption = Lang.en,
    as_json: JsonOption = False,
) -> None:
    """Remove an account."""
    from expert.api.workbench import remove_account

    removed = remove_account(name, database=database)
    show(
        removed,
        lambda account: echo(message("workbench.removed", name=account.name)),
        as_json=as_json,
    )
