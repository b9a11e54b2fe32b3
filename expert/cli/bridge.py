"""The commands `init` and `assess`."""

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
    warn,
    wording,
)

if TYPE_CHECKING:
    from expert.condition.results import Rating
    from expert.diagnosis.result import Diagnosis
    from expert.files.wording import Wording

app = typer.Typer(no_args_is_help=True)

SheetOption = Annotated[
    list[Path] | None,
    typer.Option(
        "--sheet",
        metavar="FILE",
        help="A sheet to use in place of the one in bridge.yaml. May be repeated.",
    ),
]

_REPAIRS_SHOWN = 5


@app.command()
def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder to write.")],
    lang: LangOption = Lang.en,
    as_json: JsonOption = False,
) -> None:
    """Write a folder for a new bridge, with files to edit."""
    from expert.api import bridge as api

    files = api.init(folder, lang=lang.code)

    def for_people(_: object) -> None:
        for file in files:
            echo(message("diagnosis.wrote", file=file))
        echo(message("diagnosis.next_step", folder=folder))

    show({"files": files}, for_people, as_json=as_json)


@app.command()
def assess(
    bridge: Annotated[Path, typer.Argument(help="The bridge's folder.")],
    sheet: SheetOption = None,
    lang: LangOption = Lang.en,
    data: DataOption = None,
    as_json: JsonOption = False,
) -> None:
    """Print a bridge's verdict: the action, the grades, the alerts and the questions."""
    from expert.api import bridge as api

    diagnosis = api.assess(bridge, sheet=sheet, data=data)
    say = wording(lang, data)
    print_warnings(diagnosis, say)

    def for_people(result: "Diagnosis") -> None:
        print_diagnosis(result, say)
        _print_details(result, say)

    show(diagnosis, for_people, as_json=as_json, lang=lang, data=data)


def print_warnings(diagnosis: "Diagnosis", say: "Wording") -> None:
    """Print, on standard error, what could make the bridge worse than its grade."""
    for warning in diagnosis.warnings:
        warn(say(warning))
    for row in diagnosis.inspection.unrecognised:
        warn(f"{row.source}: {say(row.reason)}")


def print_diagnosis(diagnosis: "Diagnosis", say: "Wording") -> None:
    """Print the verdict: the action and the final letter first, then alerts, grades and steps."""
    condition, final = diagnosis.condition, diagnosis.final
    echo(diagnosis.bridge.name, style="bold")
    mark = say("console.provisional") if final.provisional else ""
    echo(f"{say(final.headline)} {say(final.reason)} {mark}".rstrip(), style="bold")
    for alert in diagnosis.alerts:
        echo(say("console.alert", reason=alert.reason), style="bold red")
    for question in diagnosis.questions:
        where = f"{question.source}: " if question.source.file else ""
        echo(say("console.question", where=where, reason=question.reason), style="yellow")
    if final.statutory and diagnosis.statutory:
        echo("  " + say("console.statutory", **vars(diagnosis.statutory)))
    elif summary := getattr(diagnosis.scheme.details, "summary", None):
        echo(f"  {say(summary)}")
    if final.safety:
        echo("  " + say("console.safety", grade=final.safety))
    for node in (*condition.nodes[:1], *condition.parts):
        echo("  " + say("console.grade", label=node.label, **vars(node.rating)))
    if system := condition.system:
        governing = vars(system.governing)
        echo("  " + say("console.system", beta=system.rating.beta, **governing))
    echo("  " + say("console.rows", **vars(diagnosis.inspection.rows)))
    for action in final.actions:
        echo(f"- {say(action)}")


def _range(rating: "Rating | None") -> tuple[object, object]:
    return (rating.grade, f"{rating.best}-{rating.worst}") if rating else (None, None)


def _print_details(diagnosis: "Diagnosis", say: "Wording") -> None:
    condition = diagnosis.condition
    by_rules = {member.place: member.rating for member in condition.members}
    if diagnosis.standing.members:
        echo()
        table(
            say("console.standing_columns").split("|"),
            (
                (
                    say(m.label),
                    m.location,
                    m.rating.grade,
                    *_range(by_rules.get(m.place)),
                    say(m.reason),
                )
                for m in diagnosis.standing.members
            ),
        )
    for case in diagnosis.survey.disagreements:
        opinions = tuple(f"{opinion.inspector}: {opinion.grade}" for opinion in case.opinions)
        echo(say("console.disagreement", label=case.label, location=case.location, views=opinions))
    for remark in diagnosis.inspection.notes:
        if remark not in diagnosis.warnings:
            echo(say(remark))
    if condition.not_inspected:
        echo()
        names = tuple(f"{say(m.label)} {m.location}" for m in condition.not_inspected)
        echo(say("console.not_inspected", members=names))
    if repairs := condition.repairs[:_REPAIRS_SHOWN]:
        echo()
        table(
            say("console.repair_columns").split("|"),
            (
                (r.rank, say(r.label), r.location, r.grade, "; ".join(map(say, r.methods.values())))
                for r in repairs
            ),
            title=say("console.repairs", shown=len(repairs), count=len(condition.repairs)),
        )
