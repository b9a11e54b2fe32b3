"""Commands: lcc evaluate, lcc optimize."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from expert.base.formatting import number
from expert.cli.common import (
    DataOption,
    JsonOption,
    Lang,
    LangOption,
    console,
    echo,
    show,
    table,
    warn,
    wording,
)

if TYPE_CHECKING:
    from expert.base.text import Note
    from expert.design.results import Costed, DesignEvaluation, Optimum
    from expert.files.wording import Wording

app = typer.Typer(
    no_args_is_help=True, help="Find the life-cycle cost and the best design of a steel girder."
)

FileArgument = Annotated[
    Path, typer.Argument(metavar="FILE", help="A YAML file that describes the girder.")
]
TrafficOption = Annotated[
    str | None,
    typer.Option(metavar="NAME", help="A traffic table of the file. The default is its first."),
]
EnvironmentOption = Annotated[
    str | None, typer.Option(metavar="NAME", help="A corrosion environment, such as ENV-R.")
]
RateOption = Annotated[
    float | None, typer.Option(metavar="RATE", help="The discount rate, such as 0.04.")
]
OutputOption = Annotated[
    Path | None, typer.Option("--output", "-o", help="Write a report: .pdf, .html, .docx or .hwpx.")
]
YearsOption = Annotated[bool, typer.Option("--by-year", help="Also print each year's costs.")]


@app.command()
def evaluate(
    file: FileArgument,
    traffic: TrafficOption = None,
    environment: EnvironmentOption = None,
    discount_rate: RateOption = None,
    by_year: YearsOption = False,
    output: OutputOption = None,
    lang: LangOption = Lang.en,
    data: DataOption = None,
    as_json: JsonOption = False,
) -> None:
    """Check the file's design, and compute its life-cycle cost."""
    from expert.api.lcc import lcc_evaluate

    result = lcc_evaluate(
        file,
        traffic=traffic,
        environment=environment,
        discount_rate=discount_rate,
        output=output,
        lang=lang.code,
        data=data,
    )
    _finish(result, wording(lang, data), by_year, as_json, data)


@app.command()
def optimize(
    file: FileArgument,
    traffic: TrafficOption = None,
    environment: EnvironmentOption = None,
    discount_rate: RateOption = None,
    by_year: YearsOption = False,
    output: OutputOption = None,
    lang: LangOption = Lang.en,
    data: DataOption = None,
    as_json: JsonOption = False,
) -> None:
    """Find the web height and plates with the lowest life-cycle cost."""
    from expert.api.lcc import lcc_optimize

    say = wording(lang, data)

    def progress(done: int, total: int, stage: "Note") -> None:
        console(stderr=True).print(f"[{done + 1}/{total}] {say(stage)}", style="dim")

    result = lcc_optimize(
        file,
        traffic=traffic,
        environment=environment,
        discount_rate=discount_rate,
        output=output,
        lang=lang.code,
        data=data,
        progress=progress,
    )
    _finish(result, say, by_year, as_json, data)


def _finish(
    result: "DesignEvaluation", say: "Wording", by_year: bool, as_json: bool, data: Path | None
) -> None:
    for_people = partial(_print, say=say, by_year=by_year)
    show(result, for_people, as_json=as_json, lang=Lang(say.lang), data=data)
    for warning in result.warnings:
        warn(say(warning))


def _money(amount: float) -> str:
    return number(amount).rjust(15)


def _print(result: "DesignEvaluation", say: "Wording", by_year: bool) -> None:
    from expert.design.results import Optimum

    def block(title: str, keys: list[str], rows: list[list[object]]) -> None:
        echo()
        table([say(f"lcc.{key}") if key else "" for key in keys], rows, say(f"lcc.{title}"))

    case, costs = result.case, result.costs
    echo(say(result.name), style="bold")
    echo(
        say(
            "lcc.case_line",
            years=result.life_years,
            currency=result.currency,
            year=result.price_year,
            **vars(case),
        )
    )
    echo(say(result.verdict))
    if isinstance(result, Optimum):
        _print_designs(result, say)
    rows: list[list[object]] = [
        [say(f"lcc.{k}"), _money(getattr(costs, k))]
        for k in ("initial", "maintenance", "rehabilitation")
    ]
    rows += [[f"  {say(f'lcc.{k}')}", _money(v)] for k, v in costs.by_limit_state.items()]
    rows += [[say("lcc.total"), _money(costs.total)]]
    block("costs_title", ["", "present_value"], rows)
    block(
        "by_kind",
        ["", "present_value"],
        [[say(f"lcc.{k}"), _money(v)] for k, v in costs.by_kind.items()],
    )
    targets = result.study.target_beta
    rows = [
        [say(f"lcc.{k}"), number(beta, 2, [targets[k]]), number(targets[k], 2)]
        for k, beta in result.beta.items()
    ]
    block("reliability_title", ["limit_state", "least_beta", "target"], rows)
    if result.sensitivity:
        rows = [
            [
                v.case.traffic,
                f"{v.case.traffic_factor:g}",
                v.case.environment,
                f"{v.case.discount_rate:.2%}",
                number(v.beta, 2, say.bounds),
                _money(v.costs.rehabilitation),
                _money(v.costs.total),
            ]
            for v in result.sensitivity.variants
        ]
        keys = [
            "traffic",
            "factor",
            "environment",
            "discount_rate",
            "strength_beta",
            "rehabilitation",
            "total",
        ]
        block("sensitivity_title", keys, rows)
    if by_year:
        rows = [
            [y.year, *map(_money, (y.maintenance, y.rehabilitation, y.cumulative))]
            for y in result.years
        ]
        block("years_title", ["year", "maintenance", "rehabilitation", "cumulative"], rows)
    if result.report:
        echo(say("lcc.written", file=str(result.report)))


def _print_designs(result: "Optimum", say: "Wording") -> None:
    def row(name: str, one: "Costed") -> list[str]:
        plates = (f"{g.top_mm:g}/{g.web_mm:g}/{g.bottom_mm:g}" for g in one.design.groups)
        costs = f"{one.costs.initial:,.0f}", f"{one.costs.total:,.0f}"
        return [
            name + ("" if one.feasible else " *"),
            f"{one.design.web_height_mm:g}",
            *plates,
            *costs,
        ]

    named = {"optimum": result, "least_initial": result.least_initial, "given": result.given}
    rows = [row(say(f"lcc.{name}"), design) for name, design in named.items()]
    rows += [row(say("lcc.at_ratio", ratio=point.stress_ratio), point) for point in result.sweep]
    groups = (group.name for group in result.design.groups)
    echo()
    table(
        ["", say("lcc.web_height"), *groups, say("lcc.initial"), say("lcc.total")],
        rows,
        say("lcc.designs_title"),
    )
    if not result.given.feasible:
        echo(f"* {say('lcc.limits_met')}: {say('lcc.fails')}")
