"""The `rules` commands that compare and fit rule files: diff, fit and importance."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from expert.base.formatting import number, percent
from expert.base.messages import joined, message
from expert.cli.common import DataOption, JsonOption, Lang, LangOption, echo, show, table, warn

if TYPE_CHECKING:
    from expert.api.tuning import MemberWeights, RulesDiff
    from expert.tuning.diff import GradeChange
    from expert.tuning.fit.datafiles import DataFit
    from expert.tuning.fit.elements import ElementFit
    from expert.tuning.fit.grading import Agreement

__all__ = ["diff", "fit", "importance"]

Monotone = Annotated[
    list[str] | None,
    typer.Option(
        metavar="OUTPUT:INPUT:DIRECTION",
        help="Also keep this trend, such as risk:depth:increasing.",
    ),
]


class Better(StrEnum):
    HIGHER = "higher"
    LOWER = "lower"


def _print_indented(line: object, depth: int = 1) -> None:
    echo(joined("", ["  " * depth, str(line)]))


def _print_grade(change: "GradeChange") -> None:
    old, new = (
        message("tuning.graded", grade=grade, beta=beta) if grade else message("tuning.no_grade")
        for grade, beta in ((change.old, change.old_beta), (change.new, change.new_beta))
    )
    _print_indented(joined("", [change.name, ": ", old, " -> ", new]))
    for reason in change.reasons:
        _print_indented(reason, 3)


def _changes(count: int) -> str:
    return message(f"tuning.changes_{min(count, 2)}", count=count)


def _print_diff(result: "RulesDiff") -> None:
    for file, changes in result.changes.items():
        echo(joined(": ", [file, _changes(len(changes))]), style="bold")
        for change in changes:
            _print_indented(change)
    changed = [bridge for bridge in result.bridges if bridge.changed]
    for bridge in changed:
        stays = (
            "" if bridge.condition.changed else message("tuning.stays", grade=bridge.condition.new)
        )
        echo()
        echo(joined(" ", [bridge.bridge, stays]), style="bold")
        for grade in (bridge.condition, bridge.system, *bridge.parts, *bridge.members):
            if grade.changed:
                _print_grade(grade)
        for verb, names in (("gained", bridge.alerts_gained), ("lost", bridge.alerts_lost)):
            if names:
                _print_indented(message(f"tuning.alerts_{verb}", names=names))
    if result.bridges:
        echo()
        echo(message("tuning.bridges_changed", count=len(changed), total=len(result.bridges)))
    elif not result.changes:
        echo(message("tuning.the_same"))


def _scores(scores: "Agreement") -> dict[str, str]:
    shares = {"exact": scores.exact, "within_one": scores.within_one}
    if scores.too_optimistic is None:
        shares |= {"too_high": scores.too_high, "too_low": scores.too_low}
    else:
        shares["too_optimistic"] = scores.too_optimistic
    others = {"kappa": number(scores.kappa, 3), "mean_error": number(scores.mean_error, 2)}
    return {name: percent(share, 1) for name, share in shares.items()} | others


def _print_elements(found: "ElementFit") -> None:
    seen = found.screening
    used = [
        n for n in range(9, -1, -1) if any(seen.confusion[n]) or any(r[n] for r in seen.confusion)
    ]
    echo(message(f"tuning.by_{found.grouped_by}", kappa=seen.kappa, bias=seen.bias), style="bold")
    table(
        [message("tuning.inspector_rules"), *map(str, used)],
        ([theirs, *(seen.confusion[theirs][ours] for ours in used)] for theirs in used),
    )
    echo(message("tuning.caught", poor=seen.poor, caught=seen.caught, others=seen.false_alarms))
    echo(message("tuning.range_holds", holds=seen.range_holds, claims=found.calibration.holds))
    echo()


def _print_fit(result: "DataFit") -> None:
    for one in result.fits:
        changes = _changes(len(one.changes))
        echo(
            message("tuning.fitted", what=one.what, cases=one.cases, changes=changes), style="bold"
        )
        for change in one.changes:
            _print_indented(change)
        before, after = _scores(one.before), _scores(one.after)
        headers = [
            message(f"tuning.{key}", folds=one.folds) for key in ("agreement", "before", "after")
        ]
        echo()
        table(headers, ((message(f"tuning.{key}"), before[key], after[key]) for key in before))
        echo()
    if result.elements:
        _print_elements(result.elements)
    for path in result.written:
        echo(message("tuning.wrote", path=path))


def _print_importance(result: "MemberWeights") -> None:
    found = result.priorities
    headers = [message("tuning.item"), message("tuning.weight")]
    table(headers, ((name, number(weight, 3)) for name, weight in found.weights.items()))
    code = "tuning.consistent" if found.consistent else "tuning.not_consistent"
    echo()
    echo(message(code, ratio=found.consistency_ratio), style="bold")
    for line in (*result.changes, *(message("tuning.wrote", path=p) for p in result.written)):
        echo(line)


def diff(
    old: Annotated[Path, typer.Argument(help="A rule file, or a data folder.")],
    new: Annotated[Path, typer.Argument(help="A rule file, or a data folder.")],
    bridges: Annotated[list[Path] | None, typer.Argument(help="Bridge folders.")] = None,
    role: Annotated[
        str | None,
        typer.Option("--as", metavar="NAME", help="The shipped rule file that they replace."),
    ] = None,
    data: DataOption = None,
    as_json: JsonOption = False,
    lang: LangOption = Lang.en,
) -> None:
    """List the members and bridges whose grade changes with the rules, and why."""
    from expert.api.tuning import diff_rules

    result = diff_rules(old, new, bridges or (), role=role, data=data)
    for warning in result.warnings:
        warn(warning)
    show(result, _print_diff, as_json=as_json, lang=lang, data=data)


def fit(
    rules: Annotated[Path, typer.Argument(help="The starting rule file.")],
    cases: Annotated[Path, typer.Argument(help="Graded inputs, graded bridges, or element data.")],
    out: Annotated[
        Path,
        typer.Option(
            "--out", "-o", help="A new rule file; for bridges or elements, a new data folder."
        ),
    ],
    tune: Annotated[
        str, typer.Option(help="What the fit may change, as a list.")
    ] = "shapes,consequents,weights,importance",
    output: Annotated[
        str | None, typer.Option(help="The graded output, if there are several.")
    ] = None,
    better: Annotated[Better | None, typer.Option(help="The better end of that output.")] = None,
    monotone: Monotone = None,
    folds: Annotated[int, typer.Option(help="The number of parts for cross-validation.")] = 5,
    seed: Annotated[
        int, typer.Option(help="The random seed that splits the cases into folds.")
    ] = 0,
    group: Annotated[
        str | None, typer.Option(help="Keep cases with the same value in this column in one fold.")
    ] = None,
    step: Annotated[
        float | None, typer.Option(help="The step that your grades were rounded to, such as 1.")
    ] = None,
    spread: Annotated[
        bool, typer.Option("--spread", help="Make the answers vary as widely as your grades.")
    ] = False,
    ratings: Annotated[
        Path | None,
        typer.Option(help="Inspectors' NBI ratings of the bridges in the element data."),
    ] = None,
    data: DataOption = None,
    as_json: JsonOption = False,
    lang: LangOption = Lang.en,
) -> None:
    """Tune rules and member importance to cases that an expert has graded."""
    from expert.api.tuning import fit_rules

    result = fit_rules(
        rules,
        cases,
        out,
        tune=[word.strip() for word in tune.split(",")],
        output=output,
        better=None if better is None else better.value,
        monotone=monotone or (),
        folds=folds,
        seed=seed,
        group=group,
        step=step,
        spread=spread,
        ratings=ratings,
        data=data,
    )
    for warning in result.warnings:
        warn(warning)
    show(result, _print_fit, as_json=as_json, lang=lang, data=data)


def importance(
    comparisons: Annotated[
        Path, typer.Argument(help="A table with the columns first, second and ratio.")
    ],
    bridge_type: Annotated[
        str | None, typer.Option("--type", help="The type of bridge whose weights to set.")
    ] = None,
    out: Annotated[
        Path | None, typer.Option("--out", "-o", help="A new data folder to write the weights to.")
    ] = None,
    data: DataOption = None,
    as_json: JsonOption = False,
    lang: LangOption = Lang.en,
) -> None:
    """Weigh members by pairwise comparisons, and give the consistency ratio."""
    from expert.api.tuning import weigh_members

    result = weigh_members(comparisons, bridge_type=bridge_type, out=out, data=data)
    for warning in result.warnings:
        warn(warning)
    show(result, _print_importance, as_json=as_json, lang=lang, data=data)
    if not result.priorities.consistent:
        raise typer.Exit(1)
