"""Commands: rules."""

from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

import typer

from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.cli import rules_output, tuning
from expert.cli.common import JsonOption, Lang, LangOption, echo, show, warn

app = typer.Typer(no_args_is_help=True, help="Run, check, tune and convert rule files.")

FLAWED = 1


Rules = Annotated[Path, typer.Argument(help="A rule file: .yaml, .fcl, .fis or .fll.")]
Monotone = Annotated[
    list[str] | None,
    typer.Option(
        metavar="OUTPUT:INPUT:DIRECTION",
        help="Also check this trend, such as risk:depth:increasing. May be repeated.",
    ),
]


def _warn_all(warnings: Iterable[str]) -> None:
    for warning in warnings:
        warn(warning)


def _assignments(words: list[str] | None) -> dict[str, float | str]:
    values: dict[str, float | str] = {}
    for word in words or ():
        name, equals, value = (part.strip() for part in word.partition("="))
        if not equals or name in values:
            cause = (
                message("rules.given_twice", name=name)
                if equals
                else message("rules.bad_assignment", word=word)
            )
            raise InputError(Problem(cause, message("rules.write_assignment")))
        values[name] = value
    return values


@app.command("eval")
def evaluate(
    rules: Rules,
    inputs: Annotated[Path, typer.Argument(help="A table with a column for each input.")],
    out: Annotated[Path | None, typer.Option("--out", "-o", help="A CSV file to write.")] = None,
    lang: LangOption = Lang.en,
    as_json: JsonOption = False,
) -> None:
    """Run the rules on each row of a table."""
    from expert.api.rules import eval_rules

    result = eval_rules(rules, inputs, out)
    _warn_all(result.warnings)
    show(result, rules_output.print_evaluation, as_json=as_json, lang=lang)


@app.command()
def check(
    rules: Rules, monotone: Monotone = None, lang: LangOption = Lang.en, as_json: JsonOption = False
) -> None:
    """Find gaps, conflicts, useless rules, and broken trends that the file declares."""
    from expert.api.rules import check_rules

    report = check_rules(rules, monotone=monotone or ())
    _warn_all(report.warnings)
    show(report, rules_output.print_check, as_json=as_json, lang=lang)
    if report.problems:
        raise typer.Exit(FLAWED)


@app.command()
def explain(
    rules: Rules,
    inputs: Annotated[
        list[str],
        typer.Argument(metavar="NAME=VALUE...", help="A number or a term for each input."),
    ],
    lang: LangOption = Lang.en,
    as_json: JsonOption = False,
) -> None:
    """Show the memberships, the fired rules and the answer for one input."""
    from expert.api.rules import explain_rules

    result = explain_rules(rules, _assignments(inputs))
    _warn_all(result.warnings)
    show(result, rules_output.print_explanation, as_json=as_json, lang=lang)


@app.command()
def plot(
    rules: Rules,
    out: Annotated[Path, typer.Option("--out", "-o", help="A .svg, .png or .pdf file to write.")],
    at: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME=VALUE", help="Keep an input at this value. May be repeated."),
    ] = None,
    lang: LangOption = Lang.en,
    as_json: JsonOption = False,
) -> None:
    """Draw the terms, and how the output changes with the inputs."""
    from expert.api.rules import plot_rules

    result = plot_rules(rules, out, at=_assignments(at), lang=lang.code)
    _warn_all(result.warnings)
    show(
        result,
        lambda done: echo(message("rules.wrote", path=done.path)),
        as_json=as_json,
        lang=lang,
    )


@app.command("test")
def run_cases(
    rules: Rules,
    cases: Annotated[Path | None, typer.Option(help="A table of further cases.")] = None,
    lang: LangOption = Lang.en,
    as_json: JsonOption = False,
) -> None:
    """Run the test cases in a rule file. Exits with 1 if one fails."""
    from expert.api.rules import run_rule_cases

    report = run_rule_cases(rules, cases=cases)
    _warn_all(report.warnings)
    show(report, rules_output.print_cases, as_json=as_json, lang=lang)
    if report.failed:
        raise typer.Exit(FLAWED)


@app.command()
def convert(
    rules: Rules,
    out: Annotated[Path, typer.Option("--out", "-o", help="A .yaml, .fcl, .fis or .fll file.")],
    like: Annotated[
        Path | None, typer.Option(help="Restore names, labels and trends from this YAML file.")
    ] = None,
    strict: Annotated[
        bool,
        typer.Option(
            "--strict", help="Write FCL exactly as in IEC 61131-7. fuzzylite cannot read it."
        ),
    ] = False,
    lang: LangOption = Lang.en,
    as_json: JsonOption = False,
) -> None:
    """Write a rule file in another format."""
    from expert.api.rules import convert_rules

    result = convert_rules(rules, out, like=like, strict=strict)
    _warn_all(result.warnings)
    show(
        result,
        lambda done: echo(message("rules.wrote_rules", rules=done.rules, path=done.path)),
        as_json=as_json,
    )


for command in (tuning.diff, tuning.fit, tuning.importance):
    app.command()(command)
