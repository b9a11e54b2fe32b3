"""Commands: reliability, tree."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from expert.base.formatting import named, number, percent, signed, trimmed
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
    from expert.api.trees import TreeAnalyses
    from expert.faulttree.analysis import TreeAnalysis
    from expert.files.wording import Wording
    from expert.reliability.analysis import Reliability

app = typer.Typer(no_args_is_help=True)


def _figure(value: float, form: str = "figures4") -> str | None:
    return named(value, form) if value == value else None  # NaN shows as a dash


def _section(say: "Wording", topic: str, keys: str, rows: list[tuple[object, ...]]) -> None:
    """Print a table under a blank line. `keys` are the codes of its headers."""
    if rows:
        echo()
        table((say(f"{topic}.{key}") for key in keys.split()), rows)


def _print_reliability(result: "Reliability", say: "Wording") -> None:
    form, system = result.form, result.system
    echo(say("reliability.headline", pf=result.pf, beta=result.beta), style="bold")
    echo(say("reliability.agrees" if result.agrees else "reliability.disagrees"))
    methods: list[tuple[object, ...]] = [
        (say("reliability.fosm"), _figure(result.fosm_beta, "num4"), None, None),
        (say("reliability.form"), number(form.beta, 4, say.bounds), named(form.pf, "power3"), None),
    ]
    if system:
        bounds = say("reliability.bounds", low=system.pf_lower, high=system.pf_upper)
        name = say(f"reliability.{system.kind}")
        methods.append(
            (name, number(system.beta, 4, say.bounds), named(system.pf, "power3"), bounds)
        )
    for each in result.estimates:
        if abs(each.beta) < float("inf"):
            low, high = each.interval
            spread = say("reliability.interval", low=low, high=high, count=each.evaluations)
            name = say(f"reliability.{each.method}")
            methods.append(
                (name, number(each.beta, 3, say.bounds), named(each.pf, "power3"), spread)
            )
    _section(say, "reliability", "method beta pf error", methods)
    modes = system.modes.items() if system else ()
    _section(
        say,
        "reliability",
        "mode beta pf",
        [
            (name, number(mode.beta, 4, say.bounds), named(mode.pf, "power3"))
            for name, mode in modes
        ],
    )
    _section(
        say,
        "reliability",
        "variable design_point alpha share",
        [
            (n, named(form.design_point[n], "figures6"), signed(a, 3), percent(a * a, 1))
            for n, a in form.alpha.items()
        ],
    )


@app.command()
def reliability(
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help="A YAML file of variables and a limit state.")
    ],
    as_json: JsonOption = False,
    lang: LangOption = Lang.en,
    data: DataOption = None,
) -> None:
    """Compute the reliability index and the probability of failure of a limit state."""
    from expert.api.reliability import analyse_reliability

    say = wording(lang, data)
    result = analyse_reliability(file)
    show(result, lambda r: _print_reliability(r, say), as_json=as_json, lang=lang, data=data)
    for warning in result.warnings:
        warn(say(warning))


def _print_tree(result: "TreeAnalysis", say: "Wording") -> None:
    headline = say("tree.headline", top=result.top, p=result.probability, beta=result.beta)
    echo(headline, style="bold")
    echo(
        say(
            "tree.size",
            events=len(result.events),
            gates=result.gate_count,
            nodes=result.diagram_nodes,
        )
    )
    cuts = [
        (trimmed(cut.level, 4), named(cut.lower, "figures4"), named(cut.upper, "figures4"))
        for cut in result.cuts
    ]
    _section(say, "tree", "level lower upper", [*cuts])
    if result.fuzziness:
        echo(say("tree.fuzziness", m=result.fuzziness))
    _section(
        say,
        "tree",
        "event prior given_failure given_survival posterior",
        [
            (name, *map(_figure, vars(update).values()))
            for name, event in result.events.items()
            for update in event.updates
        ],
    )
    if sets := result.cut_sets:
        listed = [
            (named(c.probability, "figures4"), ", ".join(c.events)) for c in sets.most_probable
        ]
        _section(say, "tree", "probability cut_set", [*listed])
        echo(say("tree.cut_set_count", count=sets.count))
    _section(
        say,
        "tree",
        "event probability birnbaum fussell_vesely risk_achievement risk_reduction",
        [(m.event, *map(_figure, list(vars(m).values())[1:])) for m in result.importance or ()],
    )
    if result.drawing:
        echo(f"\n{say('tree.drawn', path=str(result.drawing))}")


def _print_trees(several: "TreeAnalyses", say: "Wording") -> None:
    for place, one in enumerate(several.trees):
        echo("\n" * bool(place) + str(one.file))
        _print_tree(one.analysis, say)


@app.command()
def tree(
    files: Annotated[
        list[Path],
        typer.Argument(metavar="FILE...", help="YAML trees, bridges' folders or Open-PSA files."),
    ],
    cut_sets: Annotated[
        bool,
        typer.Option("--cut-sets", help="Count the minimal cut sets, and list the most likely."),
    ] = False,
    listed: Annotated[
        int | None,
        typer.Option(metavar="N", help="How many cut sets to list.", show_default="10"),
    ] = None,
    importance: Annotated[
        bool, typer.Option("--importance", help="Rank the events by four measures.")
    ] = False,
    draw: Annotated[
        Path | None,
        typer.Option("--draw", "-o", metavar="FILE", help="Draw the tree: .svg, .pdf or .html."),
    ] = None,
    top: Annotated[
        str | None, typer.Option(metavar="GATE", help="Take this gate as the top event.")
    ] = None,
    mission_time: Annotated[
        float | None,
        typer.Option(
            metavar="HOURS",
            help="The time for Open-PSA failure rates.",
            show_default="8760",
        ),
    ] = None,
    max_nodes: Annotated[
        int | None,
        typer.Option(
            metavar="N",
            help="The size limit for solving a tree.",
            show_default="5000000",
        ),
    ] = None,
    as_json: JsonOption = False,
    lang: LangOption = Lang.en,
    data: DataOption = None,
) -> None:
    """Compute the exact probability of a fault tree's top event."""
    from expert.api.trees import LISTED, analyse_tree, analyse_trees
    from expert.faulttree.compiler import MAX_NODES

    say = wording(lang, data)
    options: dict[str, Any] = {
        "top": top,
        "cut_sets": cut_sets or listed is not None,
        "listed": LISTED if listed is None else listed,
        "importance": importance,
        "mission_time": mission_time,
        "max_nodes": MAX_NODES if max_nodes is None else max_nodes,
        "data": data,
    }
    if len(files) == 1 or draw is not None:
        result = analyse_tree(files, draw=draw, lang=lang.code, **options)
    elif len((several := analyse_trees(files, **options)).trees) == 1:
        result = several.trees[0].analysis
    else:
        show(several, lambda r: _print_trees(r, say), as_json=as_json, lang=lang, data=data)
        for one in several.trees:
            for warning in one.analysis.warnings:
                warn(f"{one.file}: {say(warning)}")
        return
    show(result, lambda r: _print_tree(r, say), as_json=as_json, lang=lang, data=data)
    for warning in result.warnings:
        warn(say(warning))
