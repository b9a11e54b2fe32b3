"""The command `diagnose`."""

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.cli.bridge import SheetOption, print_diagnosis, print_warnings
from expert.cli.common import (
    DataOption,
    JsonOption,
    Lang,
    LangOption,
    console,
    echo,
    printable,
    show,
    table,
    warn,
    wording,
)

if TYPE_CHECKING:
    from expert.api.bulk.run import BridgeOutcome, BulkRun, Progress
    from expert.api.diagnose import Diagnosed
    from expert.files.wording import Wording

app = typer.Typer(no_args_is_help=True)

_LISTED = 20


class FileFormat(StrEnum):
    pdf = "pdf"
    html = "html"
    docx = "docx"
    hwpx = "hwpx"
    dxf = "dxf"


class ReportForm(StrEnum):
    standard = "standard"
    statutory = "statutory"
    notice = "notice"


class ReportUnits(StrEnum):
    si = "si"
    us = "us"


@app.command()
def diagnose(
    bridges: Annotated[
        list[Path],
        typer.Argument(metavar="BRIDGE...", help="Bridges' folders, or folders that hold them."),
    ],
    output: Annotated[
        str | None,
        typer.Option(
            "--output",
            "-o",
            metavar="PATH",
            help="A folder, or FILE.pdf, .html, .docx, .hwpx or .dxf.",
        ),
    ] = None,
    lang: LangOption = Lang.en,
    sheet: SheetOption = None,
    form: Annotated[
        ReportForm,
        typer.Option(
            case_sensitive=False,
            help="standard: the product's own report. statutory: Korea's statutory report. "
            "notice: only the notice of major defects.",
        ),
    ] = ReportForm.standard,
    units: Annotated[
        ReportUnits | None,
        typer.Option(
            case_sensitive=False,
            help="si (metres) or us (feet). The default is us with scheme: us, else si.",
        ),
    ] = None,
    file_format: Annotated[
        FileFormat | None,
        typer.Option(
            "--format",
            case_sensitive=False,
            help="The format of the reports, if -o is a folder. The default is pdf.",
        ),
    ] = None,
    workers: Annotated[
        int | None,
        typer.Option(
            min=1, metavar="N", help="How many processes to use. The default is one for each core."
        ),
    ] = None,
    scheduler: Annotated[
        str | None,
        typer.Option(
            metavar="ADDRESS", help="Run on the Dask cluster whose scheduler has this address."
        ),
    ] = None,
    data: DataOption = None,
    as_json: JsonOption = False,
) -> None:
    """Write the safety diagnosis report of one bridge, or of many."""
    from expert.api import diagnose as api
    from expert.api.bulk.sources import is_collection

    say = wording(lang, data)
    choices = {"lang": lang, "form": form, "units": units, "format": file_format}
    chosen: dict[str, Any] = {name: one.value for name, one in choices.items() if one}
    if len(bridges) == 1 and scheduler is None and not is_collection(bridges[0]):
        with _garbage_left():
            done = api.diagnose(bridges[0], output, sheet=sheet, data=data, **chosen)
        print_warnings(done.diagnosis, say)
        for warning in done.report.warnings if done.report else ():
            warn(say(warning))
        show(done, lambda _: _print_one(done, say), as_json=as_json, lang=lang, data=data)
        return

    if sheet:
        cause = message("report.sheet_for_one")
        raise InputError(Problem(cause, message("report.name_each_sheet")))
    if output is None:
        raise InputError(Problem(message("report.need_a_folder"), message("report.name_with_o")))
    with _progress(say) as progress:
        run = api.diagnose_many(
            bridges,
            output,
            data=data,
            workers=workers,
            scheduler=scheduler,
            progress=progress,
            **chosen,
        )
    for folder in run.passed_over:
        warn(say("bulk.passed_over", folder=folder))
    show(run, lambda _: _print_many(run, say), as_json=as_json, lang=lang, data=data)
    if failures := {outcome.error.kind for outcome in run.bridges if outcome.error}:
        raise typer.Exit(2 if "input" in failures else 3)


@contextmanager
def _garbage_left() -> Iterator[None]:
    """Leave a report's garbage to the end of the process, or to the next command if one follows."""
    if gc.get_freeze_count():
        gc.unfreeze()
        gc.collect()
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


def _print_one(done: "Diagnosed", say: "Wording") -> None:
    print_diagnosis(done.diagnosis, say)
    echo(say("bulk.wrote", path=done.report.path) if done.report else say("bulk.no_report"))
    if done.report and (blanks := done.report.blanks):
        echo(say("bulk.blanks", count=len(blanks), keys=[blank.key for blank in blanks]))


@contextmanager
def _progress(say: "Wording") -> Iterator["Progress"]:
    """Show a bar on a terminal, and a line for each bridge in a log. Faults show at once."""
    from rich import progress as bars

    screen, on_terminal = console(stderr=True), sys.stderr.isatty()
    columns = (bars.BarColumn(), bars.MofNCompleteColumn(), bars.TimeRemainingColumn())
    with bars.Progress(*columns, console=screen, disable=not on_terminal) as bar:
        task = bar.add_task("", total=None)

        def tell(outcome: "BridgeOutcome", done: int, total: int) -> None:
            bar.update(task, completed=done, total=total)
            lines: list[str] = []
            if not on_terminal:
                lines.append(f"[{done}/{total}] {outcome.bridge}: {say(f'bulk.{outcome.status}')}")
            if outcome.error:
                where = str(outcome.bridge)
                lines += [
                    message(
                        "base.error", text=line if line.startswith(where) else f"{where}: {line}"
                    )
                    for line in say.text(outcome.error.message).splitlines()
                ]
            if outcome.headline and outcome.status == "written":
                lines += [
                    message("base.warning", text=f"{outcome.bridge}: {w}")
                    for w in outcome.headline.warnings
                ]
            for line in lines:
                screen.print(printable(line), soft_wrap=True)

        yield tell


def _print_many(run: "BulkRun", say: "Wording") -> None:
    """List the bridges with alerts first, then the worst grades. No alert is left off the list."""
    made = [(outcome.headline, outcome.report) for outcome in run.bridges if outcome.headline]
    made.sort(key=lambda pair: (pair[0].alerts > 0, pair[0].letter or "F"), reverse=True)
    listed = made[: max(_LISTED, sum(headline.alerts > 0 for headline, _ in made))]
    if listed:
        table(
            [say("grades.action"), *say("bulk.columns").split("|")],
            (
                (
                    say(f"verdict.action_{h.action or 'none'}"),
                    h.name,
                    h.letter,
                    h.grade,
                    h.alerts,
                    say("bulk.yes") if h.provisional else "",
                    path,
                )
                for h, path in listed
            ),
        )
    if len(made) > len(listed):
        echo(say("bulk.more", count=len(made) - len(listed)))
    for outcome in run.bridges:
        if outcome.error:
            echo(say("bulk.not_made", bridge=outcome.bridge), style="red")
    echo(say("bulk.counts", folder=run.folder, **run.counts))
