"""The command that plans an inventory's repairs."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from expert.base.messages import message
from expert.cli.common import (
    DataOption,
    JsonOption,
    Lang,
    LangOption,
    echo,
    show,
    table,
    warned,
)
from expert.cli.inventory import ScaleOption, YearOption

if TYPE_CHECKING:
    from expert.files.wording import Wording
    from expert.inventory.plan.run import Plan

app = typer.Typer()

SourceArgument = Annotated[
    list[str],
    typer.Argument(
        metavar="FILE...",
        help="Any inventory that 'summary' reads, or a workbench's database as a file or a URL.",
    ),
]
OutputOption = Annotated[
    list[Path] | None,
    typer.Option("--output", "-o", help="A .pdf, .html, .xlsx or .geojson file. May be repeated."),
]
ModelOption = Annotated[
    str | None,
    typer.Option(help="A deterioration model. The default depends on the inventory's scale."),
]
CurrencyOption = Annotated[
    str | None,
    typer.Option(help="The currency of all amounts. The default is USD for US data, or KRW."),
]


def _print_plan(found: "Plan", say: "Wording") -> None:
    from expert.base.formatting import trimmed
    from expert.reporting import plantables

    first, *rest = plantables.findings(found, say)
    echo(first, style="bold")
    for line in rest:
        echo(line)
    sheets = [plantables.strategies(found, say), plantables.by_year(found, say, shares=False)]
    for name, listed in (("uncovered", found.uncovered), ("ranking", found.table)):
        sheets.append(plantables.bridges(name, listed, found, say, plantables.BRIEF, found.top))
    for sheet in (sheet for sheet in sheets if sheet.rows):
        echo(f"\n{' '.join([sheet.name, *sheet.titles])}", style="bold")
        cells = ([trimmed(c) if isinstance(c, float) else c for c in row] for row in sheet.rows)
        table(sheet.headers, cells)
    echo(f"\n{say('document.assumptions')}", style="bold")
    for assumption in found.assumptions:
        echo(f"- {say(assumption)}")
    echo("\n" + "\n".join(plantables.row_account(found, say)))
    for path in found.written:
        echo(message("deterioration.wrote", path=path))


@app.command()
def plan(
    files: SourceArgument,
    budget: Annotated[float, typer.Option(help="The budget for one year, such as 50000000.")],
    years: Annotated[int, typer.Option(help="How many years to plan.")] = 10,
    output: OutputOption = None,
    model: ModelOption = None,
    currency: CurrencyOption = None,
    top: Annotated[int, typer.Option(help="How many bridges of the ranking to list.")] = 20,
    scale: ScaleOption = None,
    year: YearOption = None,
    as_json: JsonOption = False,
    lang: LangOption = Lang.en,
    data: DataOption = None,
) -> None:
    """Rank bridges by risk, and choose each year's repairs within a budget."""
    from expert.api.plan import plan_inventory

    found = plan_inventory(
        files,
        budget,
        years,
        output=output or (),
        model=model,
        currency=currency,
        top=top,
        scale=scale,
        year=year,
        lang=lang.code,
        data=data,
    )
    say = warned(found.warnings, lang, data)
    show(found, lambda result: _print_plan(result, say), as_json=as_json, lang=lang, data=data)
