"""How a fit and its back-test print for a person."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from expert.base.formatting import number, percent, signed
from expert.base.messages import message
from expert.cli.common import echo, table
from expert.cli.inventory import print_rows

if TYPE_CHECKING:
    from expert.base.arrays import FloatArray
    from expert.files.wording import Wording
    from expert.inventory.deterioration.backtest import Backtest, FutureTest
    from expert.inventory.deterioration.fitting import DeteriorationFit
    from expert.markov.fit.historyfit import ScatterFound
    from expert.markov.fit.selection import Selection


def heads(say: "Wording", *names: str) -> list[str]:
    """Return the headings of columns in the chosen language."""
    return [say(f"deterioration.head_{name}") for name in names]


def title(text: str) -> None:
    """Print a heading after an empty line."""
    echo(f"\n{text}", style="bold")


def _print_selection(selection: "Selection", say: "Wording") -> None:
    choice = selection.choice
    title(say(f"deterioration.chosen_by_{selection.by}", count=len(selection.trials)))
    ways = (
        say("deterioration.smoothing", value=choice.smoothing),
        say(
            f"deterioration.{'errors' if choice.error_years else 'no_errors'}",
            years=choice.error_years,
        ),
        say(
            f"deterioration.{'half_life' if choice.half_life else 'no_half_life'}",
            years=choice.half_life,
        ),
    )
    echo("  " + ", ".join(ways))
    if selection.parts:
        table(
            heads(say, "part", "gain", "kept"),
            (
                [
                    say(f"deterioration.part_{one.part}"),
                    signed(100 * one.gain, 1),
                    say(f"deterioration.{'kept' if one.kept else 'dropped'}"),
                ]
                for one in selection.parts
            ),
        )


def _print_scatter(found: "ScatterFound", say: "Wording") -> None:
    unit = say(f"deterioration.unit_{found.unit}")
    title(say("deterioration.scatter_title"))
    echo(say("deterioration.taken_back", share=found.taken_back, years=found.within))
    if not found.detected:
        echo(say("deterioration.no_scatter"))
        return
    echo(
        say(
            "deterioration.scatter",
            sd=found.sd,
            unit=unit,
            off=found.misplaced,
            copied=found.copied,
        )
    )
    echo(say(f"deterioration.scatter_{'used' if found.used else 'unused'}"))
    if found.inspectors:
        table(
            heads(say, "inspector", "ratings", "bias", "error"),
            (
                [i.name, number(i.ratings), signed(i.bias), number(i.error, 2)]
                for i in found.inspectors
            ),
        )


def _factor(name: str, say: "Wording") -> str:
    """Word a factor's name. What follows a colon is the inventory's own word."""
    trait, colon, kind = name.partition(": ")
    return say(f"deterioration.factor_{trait.replace(' ', '_')}") + colon + kind


def print_fit(fit: "DeteriorationFit", say: "Wording") -> None:
    model = fit.model
    echo(say(model.source), style="bold")
    ends = [*(f"-{age - 1}" for age in model.starts[1:]), "+"]

    def by_age(name: str, states: Iterable[str], chances: "FloatArray") -> None:
        title(say(f"deterioration.{name}"))
        rows = zip(model.starts, ends, chances, strict=True)
        table(
            [*heads(say, "age"), *states],
            ([f"{age}{end}", *(number(chance, 3) for chance in row)] for age, end, row in rows),
        )

    by_age("falls_title", model.scale.states[:-1], model.leave)
    if model.repairs:
        by_age("repairs_title", model.scale.states[1:], model.repairs.chances[:, 1:])
    if factors := fit.factors:
        title(say("deterioration.factors_title"))
        table(
            heads(say, "factor", *next(iter(factors.values()))),
            (
                [_factor(name, say), *(number(odds, 2) for odds in own.values())]
                for name, own in factors.items()
            ),
        )
    if fit.scatter:
        _print_scatter(fit.scatter, say)
    if fit.selection:
        _print_selection(fit.selection, say)
    if fit.distance is not None:
        echo("\n" + say("deterioration.distance", value=fit.distance))
    if fit.curve_error is not None:
        echo("\n" + say("deterioration.curve_error", value=fit.curve_error))
    if fit.groups:
        echo()
        table(
            [str(model.grouped_by), *heads(say, "bridges", "model")],
            (
                [
                    g.name,
                    number(g.bridges),
                    say(f"deterioration.{'own' if g.fitted else 'all'}_fit"),
                ]
                for g in fit.groups
            ),
        )
    print_rows(fit.rows, say)


def _print_future(name: str, future: "FutureTest", interval: float, say: "Wording") -> None:
    def gain(rival: str) -> list[str | None]:
        span = future.gain_interval.get(rival)
        ends = span and say("deterioration.span", low=percent(span[0], 1), high=percent(span[1], 1))
        return [percent(future.gain.get(rival), 1), ends]

    title(say(f"deterioration.test_{name}", count=future.cases, year=future.year))
    holds = say("deterioration.head_holds", interval=interval)
    table(
        [
            *heads(say, "forecast", "rps", "model_gain", "interval"),
            holds,
            *heads(say, "width", "right", "poor"),
        ],
        (
            [
                say(f"deterioration.rival_{rival}"),
                number(own.rps, 3),
                *gain(rival),
                percent(own.coverage),
                number(own.width, 1),
                percent(own.accuracy),
                percent(future.poor[rival], 1),
            ]
            for rival, own in future.scores.items()
        ),
    )
    echo(say("deterioration.poor_seen", share=future.poor["seen"]))
    bins = future.calibration["model"]
    pairs = (f"{percent(one.forecast)} → {percent(one.seen)}" for one in bins)
    echo(say("deterioration.calibration", pairs=tuple(pairs)))


def print_backtest(found: "Backtest", say: "Wording") -> None:
    echo(say("deterioration.fitted_until", until=found.until), style="bold")
    _print_future("usual", found.with_repairs, found.interval, say)
    _print_future("none", found.final, found.interval, say)
    echo("\n" + say("deterioration.about_scores"))
    if found.unseen_skill is not None:
        echo(say("deterioration.unseen_skill", skill=found.unseen_skill))
    title(say("deterioration.skill_title"))
    names = [name for name in found.final.scores if name != "no_change"]
    rows = [(str(year.year), year) for year in found.years]
    rows.append((say("deterioration.all_years"), found.overall))
    table(
        [*heads(say, "year", "cases"), *(say(f"deterioration.rival_{name}") for name in names)],
        ([label, c.cases, *(percent(c.skill[name], 1) for name in names)] for label, c in rows),
    )
    _print_selection(found.selection, say)
    print_rows(found.rows, say)
    if found.written:
        echo(message("deterioration.wrote", path=found.written))
