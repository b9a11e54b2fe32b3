"""Commands on inventories of many bridges."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from expert.base.formatting import number, percent
from expert.base.messages import joined, message
from expert.cli.common import DataOption, JsonOption, Lang, LangOption, echo, show, table, warned

if TYPE_CHECKING:
    from expert.files.wording import Wording
    from expert.inventory.summary import InventorySummary
    from expert.inventory.table import Ledger

app = typer.Typer(
    no_args_is_help=True, help="Summarise an inventory of many bridges, or plan their repairs."
)

FilesArgument = Annotated[
    list[Path],
    typer.Argument(
        metavar="FILE...",
        help="NBI or SNBI files, element data, 전국교량표준데이터, or tables of ratings.",
    ),
]
ScaleOption = Annotated[
    str | None,
    typer.Option(
        help="The scale of the ratings: korean, nbi, element, index, classes or japan. "
        "Or list your own states, best first: new,worn,bad."
    ),
]
YearOption = Annotated[int | None, typer.Option(help="The year of inspection, if a file has none.")]
ByOption = Annotated[
    str | None, typer.Option(help="Group by material, type, traffic, owner or region.")
]


def print_rows(rows: "Ledger", say: "Wording") -> None:
    """Print how many rows were used, and why each of the others was not."""
    echo()
    echo(message("inventory.rows", read=rows.read, used=rows.used))
    for entry in rows.set_aside:
        why, first = say(entry.why), entry.examples[0]
        echo(message("inventory.set_aside", count=entry.count, why=why, first=first))


def _heading(key: str) -> str:
    return message(f"inventory.heading_{key}")


def _print_bridges(bridges: Sequence[dict[str, Any]], title: str) -> None:
    keys = [key for key in bridges[0] if any(bridge[key] is not None for bridge in bridges)]
    cells = ([bridge[key] for key in keys] for bridge in bridges)
    rows = ([f"{round(c, 1):g}" if isinstance(c, float) else c for c in row] for row in cells)
    echo()
    table(map(_heading, keys), rows, title)


def _with_ratings(bridge: dict[str, Any]) -> dict[str, Any]:
    ranges = {name: f" ({low}-{high})" for name, (low, high) in bridge.get("ranges", {}).items()}
    return (
        {key: bridge[key] for key in ("id", "name", "year", "condition", "index")}
        | {
            n: None if r is None else f"{r}{ranges.get(n, '')}"
            for n, r in bridge["ratings"].items()
        }
        | {"doubtful": joined(", ", map(_heading, bridge.get("doubtful", ()))) or None}
    )


def _print_summary(found: "InventorySummary", say: "Wording") -> None:
    about: list[str] = [message("inventory.bridges", count=found.bridges)]
    if found.inspected:
        first, last = found.inspected
        key = "inspected" if first < last else "inspected_in"
        about.append(message(f"inventory.{key}", first=first, last=last))
    if found.mean_age is not None:
        about.append(message("inventory.mean_age", age=found.mean_age))
    echo(joined(", ", about), style="bold")
    echo()
    counts = found.condition | ({_heading("unrated"): found.unrated} if found.unrated else {})
    areas = {name: number(area) for name, area in (found.deck_area_m2 or {}).items()}
    table(
        map(_heading, ("class", "bridges", "share", "area")),
        (
            [c, number(n), percent(n / max(found.bridges, 1), 1), areas.get(c)]
            for c, n in counts.items()
        ),
    )
    lines: list[str] = []
    if found.health_index:
        lines.append(message("inventory.health", **found.health_index))
    if found.status:
        states = (message(f"inventory.{name}", count=n) for name, n in found.status.items())
        lines.append(message("inventory.statuses", states=joined(", ", states)))
        lines.append(message("inventory.poor_unrestricted", count=found.poor_unrestricted))
    if found.scour_unknown < found.bridges:
        scour = message("inventory.scour", count=found.scour_critical, unknown=found.scour_unknown)
        lines.append(scour)
    for line in ["", *lines] if lines else []:
        echo(line)
    if found.groups:
        echo()
        table(
            [str(found.grouped_by), _heading("bridges"), *found.condition, _heading("unrated")],
            ([g.name, g.bridges, *g.condition.values(), g.unrated] for g in found.groups),
        )
    if found.each:
        _print_bridges([_with_ratings(bridge) for bridge in found.each], _heading("each"))
    elif found.worst:
        _print_bridges(found.worst, _heading("worst"))
    print_rows(found.rows, say)


@app.command()
def summary(
    files: FilesArgument,
    by: ByOption = None,
    worst: Annotated[int, typer.Option(help="How many of the worst bridges to list.")] = 10,
    each: Annotated[bool, typer.Option("--each", help="List every bridge.")] = False,
    scale: ScaleOption = None,
    year: YearOption = None,
    as_json: JsonOption = False,
    lang: LangOption = Lang.en,
    data: DataOption = None,
) -> None:
    """Count an inventory's bridges by condition, and account for every row."""
    from expert.api.inventory import summarise_inventory

    found = summarise_inventory(
        files, by=by, worst=worst, each=each, scale=scale, year=year, data=data
    )
    say = warned(found.warnings, lang, data)
    show(found, lambda result: _print_summary(result, say), as_json=as_json, lang=lang, data=data)
