"""Commands on deterioration models and repair cycles."""

from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.cli import deteriorationviews as views
from expert.cli import fitviews
from expert.cli.common import DataOption, JsonOption, Lang, LangOption, show, warned
from expert.cli.inventory import ByOption, FilesArgument, ScaleOption, YearOption

app = typer.Typer(no_args_is_help=True)
group = typer.Typer(no_args_is_help=True, help="Fit, test and use Markov deterioration models.")
app.add_typer(group, name="deterioration")


class Method(StrEnum):
    likelihood = "likelihood"
    curve = "curve"


class UpkeepChoice(StrEnum):
    none = "none"
    usual = "usual"


UpkeepOption = Annotated[
    UpkeepChoice,
    typer.Option(help="The future: with no repair, or with the owner's usual repairs."),
]
ModelArgument = Annotated[
    str, typer.Argument(metavar="MODEL", help="A model file, or a shipped model such as 'default'.")
]
Output = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="MODEL", help="The model file to write.")
]
Years = Annotated[int, typer.Option(help="How many years ahead.")]
Until = Annotated[int | None, typer.Option(help="Fit to the inspections up to this year.")]
Component = Annotated[
    str | None,
    typer.Option(help="What is rated: deck, superstructure, substructure, culvert, or an element."),
]
BandYears = Annotated[int | None, typer.Option(help="The width of an age band, in years.")]
RepairAt = Annotated[str | None, typer.Option(help="Repair a bridge when it reaches this state.")]
RepairTo = Annotated[str | None, typer.Option(help="The state that a repair restores.")]
RepairGain = Annotated[
    int | None,
    typer.Option(help="By how many states a repair improves it, in place of --repair-to."),
]
RepairShare = Annotated[
    float, typer.Option(help="The yearly chance that a repair is made when it is due.")
]


def _rating(text: str) -> str | dict[str, float]:
    """Read `B`, `3.5` or `B=0.7,C=0.3`."""
    if "=" not in text:
        return text
    shares: dict[str, float] = {}
    for part in text.split(","):
        state, _, share = part.partition("=")
        try:
            shares[state] = shares.get(state, 0) + float(share)
        except ValueError:
            cause = message("deterioration.not_a_share", part=part)
            mend = message("deterioration.write_shares")
            raise InputError(Problem(cause, mend, key="--rating")) from None
    return shares


@group.command()
def fit(
    files: FilesArgument,
    output: Output = None,
    until: Until = None,
    method: Annotated[
        Method, typer.Option(help="How to fit. 'curve' fits only the mean rating by age.")
    ] = Method.likelihood,
    component: Component = None,
    by: ByOption = None,
    prior: Annotated[str | None, typer.Option(metavar="MODEL", help="A model to update.")] = None,
    weight: Annotated[float | None, typer.Option(help="The prior's weight, 0 to 1.")] = None,
    band_years: BandYears = None,
    scale: ScaleOption = None,
    year: YearOption = None,
    as_json: JsonOption = False,
    lang: LangOption = Lang.en,
    data: DataOption = None,
) -> None:
    """Fit a model to histories, an inventory, counts by age or a curve; or update one."""
    from expert.api.deterioration import fit_deterioration

    found = fit_deterioration(
        files,
        output,
        until=until,
        method="curve" if method is Method.curve else "likelihood",
        component=component,
        by=by,
        prior=prior,
        weight=weight,
        band_years=band_years,
        scale=scale,
        year=year,
        data=data,
    )
    say = warned(found.warnings, lang, data)
    show(found, partial(fitviews.print_fit, say=say), as_json=as_json, lang=lang, data=data)


@group.command()
def forecast(
    model: ModelArgument,
    rating: Annotated[
        str, typer.Option(help="Today's rating, such as B or 7, or chances: B=0.7,C=0.3.")
    ],
    age: Annotated[int | None, typer.Option(help="Years since it was built.")] = None,
    years: Years = 30,
    upkeep: UpkeepOption = UpkeepChoice.none,
    group: Annotated[str | None, typer.Option(help="A group of a model fitted with --by.")] = None,
    percentile: Annotated[
        list[int] | None,
        typer.Option(help="A percentile to report. May be repeated. The default is 10, 50 and 90."),
    ] = None,
    repair_at: RepairAt = None,
    repair_to: RepairTo = None,
    repair_gain: RepairGain = None,
    repair_share: RepairShare = 1.0,
    as_json: JsonOption = False,
    lang: LangOption = Lang.en,
    data: DataOption = None,
) -> None:
    """Forecast one bridge from its own rating and age."""
    from expert.api.deterioration import forecast_rating

    found = forecast_rating(
        model,
        _rating(rating),
        age=age,
        years=years,
        upkeep=upkeep.value,
        group=group,
        percentiles=percentile,
        repair_at=repair_at,
        repair_to=repair_to,
        repair_gain=repair_gain,
        repair_share=repair_share,
        data=data,
    )
    say = warned(found.warnings, lang, data)
    show(found, partial(views.print_forecast, say=say), as_json=as_json, lang=lang, data=data)


@group.command()
def network(
    model: ModelArgument,
    files: FilesArgument,
    years: Years = 30,
    upkeep: UpkeepOption = UpkeepChoice.none,
    each: Annotated[bool, typer.Option("--each", help="Also forecast each bridge.")] = False,
    component: Component = None,
    repair_at: RepairAt = None,
    repair_to: RepairTo = None,
    repair_gain: RepairGain = None,
    repair_share: RepairShare = 1.0,
    scale: ScaleOption = None,
    year: YearOption = None,
    as_json: JsonOption = False,
    lang: LangOption = Lang.en,
    data: DataOption = None,
) -> None:
    """Forecast how many bridges of an inventory will be in each state."""
    from expert.api.deterioration import forecast_inventory

    found = forecast_inventory(
        model,
        files,
        years=years,
        upkeep=upkeep.value,
        each=each,
        component=component,
        repair_at=repair_at,
        repair_to=repair_to,
        repair_gain=repair_gain,
        repair_share=repair_share,
        scale=scale,
        year=year,
        data=data,
    )
    say = warned(found.warnings, lang, data)
    show(found, partial(views.print_network, say=say), as_json=as_json, lang=lang, data=data)


@group.command()
def backtest(
    files: FilesArgument,
    until: Until = None,
    at: Annotated[int | None, typer.Option(help="The last year to score.")] = None,
    component: Component = None,
    band_years: BandYears = None,
    scale: ScaleOption = None,
    plot: Annotated[
        Path | None, typer.Option(help="Draw the forecasts against what was seen, as .svg or .png.")
    ] = None,
    as_json: JsonOption = False,
    lang: LangOption = Lang.en,
    data: DataOption = None,
) -> None:
    """Fit histories up to a year, and score the forecasts of the years after."""
    from expert.api.deterioration import backtest_deterioration

    found = backtest_deterioration(
        files,
        until=until,
        at=at,
        component=component,
        band_years=band_years,
        scale=scale,
        plot=plot,
        lang=lang.code,
        data=data,
    )
    say = warned(found.warnings, lang, data)
    show(found, partial(fitviews.print_backtest, say=say), as_json=as_json, lang=lang, data=data)


@group.command()
def prior(
    file: Annotated[
        Path, typer.Argument(help="A YAML file of a concrete section and what acts on it.")
    ],
    output: Output = None,
    years: Years = 100,
    sample_size: Annotated[
        float | None,
        typer.Option(help="How many observations each row of the prior counts as in an update."),
    ] = None,
    as_json: JsonOption = False,
    lang: LangOption = Lang.en,
    data: DataOption = None,
) -> None:
    """Compute a concrete section's performance by age, and from it a prior model."""
    from expert.api.deterioration import section_prior

    found = section_prior(file, output, years=years, sample_size=sample_size, data=data)
    say = warned((), lang, data)
    show(found, partial(views.print_prior, say=say), as_json=as_json, lang=lang, data=data)


@app.command()
def repairs(
    member: Annotated[
        str | None,
        typer.Option(
            help="The kind of member: steel_girder, psc_girder, concrete_girder, girder_deck "
            "or slab_deck."
        ),
    ] = None,
    years: Years = 30,
    fit: Annotated[
        Path | None,
        typer.Option(help="In place of --member, fit a curve to the ratings in this file."),
    ] = None,
    rating: Annotated[float | None, typer.Option(help="Start from this rating, 1 to 5.")] = None,
    a: Annotated[
        float | None,
        typer.Option(
            "--a", help="The factor a in the yearly chance of repair, a (1 - rating/5)^b."
        ),
    ] = None,
    b: Annotated[
        float | None, typer.Option("--b", help="The exponent b in that chance of repair.")
    ] = None,
    simulate: Annotated[
        int, typer.Option(metavar="RUNS", help="Also simulate the member's life this many times.")
    ] = 0,
    seed: Annotated[int, typer.Option(help="The simulation's seed.")] = 0,
    paths: Annotated[int, typer.Option(help="How many simulated lives to show.")] = 0,
    scale: ScaleOption = None,
    as_json: JsonOption = False,
    lang: LangOption = Lang.en,
    data: DataOption = None,
) -> None:
    """Work out when a member's repairs fall due, from its rating curve."""
    from expert.api.repairs import repair_cycles

    found = repair_cycles(
        member,
        years=years,
        fit=fit,
        rating=rating,
        a=a,
        b=b,
        simulate=simulate,
        seed=seed,
        paths=paths,
        scale=scale,
        data=data,
    )
    say = warned(found.warnings, lang, data)
    show(found, partial(views.print_repairs, say=say), as_json=as_json, lang=lang, data=data)
