"""Commands around the inspection sheet: sheet, template, compare and export."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from expert.cli.bridge import SheetOption, print_warnings
from expert.cli.common import (
    DataOption,
    JsonOption,
    Lang,
    LangOption,
    echo,
    show,
    table,
    warned,
    wording,
)

if TYPE_CHECKING:
    from expert.diagnosis.comparison import Comparison
    from expert.files.wording import Wording
    from expert.inspection.sheets.preview import SheetPreview

app = typer.Typer(no_args_is_help=True)

_Bridge = Annotated[Path, typer.Argument(metavar="BRIDGE", help="The bridge's folder.")]
_Output = Annotated[
    Path, typer.Option("-o", "--output", metavar="FILE.xlsx", help="The xlsx file to write.")
]


def _show_written(path: Path, as_json: bool, lang: Lang, data: Path | None) -> None:
    said = wording(lang, data)("workbook.written", file=str(path))
    show({"file": path}, lambda _: echo(said), as_json=as_json, lang=lang, data=data)


def _meanings(entries: list[str] | None) -> dict[str, str]:
    from expert.base.errors import InputError, Problem
    from expert.base.messages import message

    pairs = [entry.rpartition("=") for entry in entries or ()]
    for word, _, meant in pairs:
        if not (word.strip() and meant.strip()):
            cause = message("sheets.not_a_pair", text=word or meant)
            raise InputError(Problem(cause, message("sheets.write_pair")))
    return {word.strip(): meant.strip() for word, _, meant in pairs}


def _print_preview(found: "SheetPreview", say: "Wording") -> None:
    from expert.inspection.sheets.mapping import MAPPABLE

    def headings(*names: str) -> list[str]:
        return [say(f"workbook.column_{name}") for name in names]

    rows = []
    for column in found.columns:
        unread = "figures" if column.figures else "unknown" if column.read_as is None else "unread"
        read_as = column.read_as or say(f"workbook.preview_{unread}")
        if (
            say.lang == "ko" and column.read_as and column.read_as in MAPPABLE
        ):  # with the name that --column takes
            label = say(f"web_review.column_{column.read_as.replace(' ', '_')}")
            read_as = f"{label} ({column.read_as})"
        rows.append([column.heading, read_as, ", ".join(column.samples)[:60]])
    if rows:
        table(headings("heading", "read_as", "samples"), rows)
    echo(say("survey.line", **vars(found.rows)))
    if found.unknown:
        words = [[*headings(word.column), word.text, word.rows] for word in found.unknown]
        table(headings("heading", "unknown", "rows"), words)
    for line in (*found.notes, *found.problems):
        echo(say.text(line))
    if found.unknown or found.unknown_columns:
        echo(say("workbook.preview_hint"))


def _pairs(flag: str, example: str, what: str) -> typer.models.OptionInfo:
    said = f"Save the {what} that your word means, in the bridge's vocabulary. May be repeated."
    option: typer.models.OptionInfo = typer.Option(flag, metavar=example, help=said)
    return option


@app.command("sheet")
def preview(
    bridge: _Bridge,
    sheet: SheetOption = None,
    column: Annotated[list[str] | None, _pairs("--column", "HEADING=COLUMN", "column")] = None,
    member: Annotated[list[str] | None, _pairs("--member", "WORD=MEMBER", "member")] = None,
    defect: Annotated[list[str] | None, _pairs("--defect", "WORD=DEFECT", "defect")] = None,
    location: Annotated[list[str] | None, _pairs("--location", "WORD=S1", "location")] = None,
    lang: LangOption = Lang.en,
    data: DataOption = None,
    as_json: JsonOption = False,
) -> None:
    """Show how a sheet is read, and save the meanings of its unknown headings and words."""
    from expert.api import sheets

    say = wording(lang, data)
    columns, members, defects, locations = map(_meanings, (column, member, defect, location))
    if columns or members or defects or locations:
        kept = sheets.add_to_vocabulary(
            bridge,
            columns=columns,
            members=members,
            defects=defects,
            locations=locations,
            data=data,
        )
        if not as_json:
            echo(say("workbook.written", file=str(kept)))
    found = sheets.preview_sheet(bridge, sheet=sheet, data=data)
    show(found, lambda seen: _print_preview(seen, say), as_json=as_json, lang=lang, data=data)
    if found.problems:
        raise typer.Exit(2)


@app.command()
def template(
    bridge: _Bridge,
    output: _Output = Path("inspection-form.xlsx"),
    sheet: SheetOption = None,
    blank: Annotated[bool, typer.Option("--blank", help="Leave last time's findings out.")] = False,
    overwrite: Annotated[
        bool, typer.Option("--overwrite", help="Replace an existing file.")
    ] = False,
    lang: LangOption = Lang.en,
    data: DataOption = None,
    as_json: JsonOption = False,
) -> None:
    """Write an xlsx inspection form with drop-downs, filled with last time's findings."""
    from expert.api import sheets

    path = sheets.template(
        bridge, output, lang=lang.code, sheet=sheet, blank=blank, overwrite=overwrite, data=data
    )
    _show_written(path, as_json, lang, data)


@app.command()
def export(
    bridge: _Bridge,
    output: _Output = Path("results.xlsx"),
    sheet: SheetOption = None,
    lang: LangOption = Lang.en,
    data: DataOption = None,
    as_json: JsonOption = False,
) -> None:
    """Write a bridge's grades, findings, quantities and repairs to an xlsx workbook."""
    from expert.api import sheets

    diagnosis = sheets.export(bridge, output, lang=lang.code, sheet=sheet, data=data)
    print_warnings(diagnosis, wording(lang, data))
    _show_written(output, as_json, lang, data)


def _print_comparison(comparison: "Comparison", say: "Wording") -> None:
    from expert.reporting.workbooks import comparison_sheets

    old, new = comparison.before, comparison.after
    echo(comparison.name, style="bold")
    echo(f"{say('workbook.column_fuzzy')}: {old.grade or '-'} → {new.grade or '-'}")
    grades = " → ".join(standing.statutory_grade or "-" for standing in (old, new))
    echo(f"{say('workbook.column_statutory')}: {grades}")
    echo(", ".join(f"{say(f'workbook.status_{s}')} {n}" for s, n in comparison.counts.items()))
    echo()
    (sheet,) = comparison_sheets(comparison, say)
    table(sheet.headers, sheet.rows)


@app.command()
def compare(
    before: Annotated[Path, typer.Argument(help="The earlier inspection: a folder or a sheet.")],
    after: Annotated[Path, typer.Argument(help="The later inspection: a folder or a sheet.")],
    bridge: Annotated[
        Path | None,
        typer.Option(
            "--bridge", metavar="DIR", help="The folder of the bridge that the sheets belong to."
        ),
    ] = None,
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="FILE.xlsx", help="Write a workbook.")
    ] = None,
    lang: LangOption = Lang.en,
    data: DataOption = None,
    as_json: JsonOption = False,
) -> None:
    """Compare two inspections: what is new, worse, unchanged or repaired."""
    from expert.api import sheets

    result = sheets.compare(before, after, bridge=bridge, output=output, lang=lang.code, data=data)
    say = warned(result.warnings, lang, data)
    show(result, lambda found: _print_comparison(found, say), as_json=as_json, lang=lang, data=data)
