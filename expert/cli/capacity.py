"""Commands: capacity, frequency, passages and regression."""

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from expert.base.errors import InputError
from expert.base.formatting import named, number, percent, trimmed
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

if TYPE_CHECKING:
    from expert.base.text import Note
    from expert.diagnosis.capacity import Capacity
    from expert.files.wording import Wording
    from expert.monitoring.modal.frequency import Frequency
    from expert.monitoring.passages import Passages
    from expert.monitoring.regression import Regression

app = typer.Typer(no_args_is_help=True)

Records = Annotated[
    list[Path],
    typer.Argument(
        metavar="FILE...", help="Records: text, xlsx, MATLAB, NumPy, TDMS, LVM, UFF or V2."
    ),
]
Channels = Annotated[
    list[str] | None,
    typer.Option(
        "--channel", metavar="NAME", help="A channel's name, or its number from 1. May be repeated."
    ),
]
Rate = Annotated[
    float | None,
    typer.Option("--rate", metavar="HZ", help="The sampling rate, if the file has no times."),
]
Plot = Annotated[
    Path | None, typer.Option("--plot", metavar="FILE", help="Draw the results as .png or .svg.")
]


def _say_all(say: "Wording", sentences: Iterable["Note"]) -> None:
    for sentence in sentences:
        echo(say(sentence))


def _print_frequency(found: "Frequency", say: "Wording") -> None:
    _say_all(say, found.findings)
    for question in found.questions:
        echo(say("records.question", text=question), style="bold")
    if found.modes:
        echo()
        keys = ["mode", "frequency", "damping", "methods", "shape"]
        modes = [
            (
                count,
                f"{number(mode.frequency_hz, 4)} ± {number(max(mode.error_hz, 1e-4), 4)}",
                f"{percent(mode.damping_ratio, 2)} ± {percent(max(mode.damping_error, 1e-4), 2)}",
                ", ".join(say(f"records.by_{method}") for method in mode.methods),
                ", ".join(f"{name} {number(x, 2)}" for name, x in [*mode.shape.items()][:8]),
            )
            for count, mode in enumerate(found.modes, 1)
        ]
        table([say(f"records.{key}") for key in keys], modes)
    echo()
    keys = ["record", "channel", "rate", "source", "frequency", "damping"]
    keys += ["date", "temperature"] if found.trend else []
    rows = [
        (
            record.record,
            record.channel,
            trimmed(record.rate_hz, 3),
            record.source and say(record.source),
            number(record.modes[0].frequency_hz, 4) if record.modes else None,
            percent(record.modes[0].damping_ratio, 2) if record.modes else None,
            record.date and record.date.date(),
            record.temperature_c,
        )[: len(keys)]
        for record in found.records
    ]
    table([say(f"records.{key}") for key in keys], rows)


def _print_passages(found: "Passages", say: "Wording") -> None:
    from expert.monitoring.passagetable import time_of

    echo(say("records.count", count=len(found.passages)))
    rows = [
        (
            passage.record,
            time_of(passage),
            number(passage.end_s - passage.start_s, 1),
            *(None if peak is None else number(peak, 2) for peak in passage.in_mpa(found.channels)),
        )
        for passage in found.passages
    ]
    if rows:
        keys = ("record", "when", "duration")
        table([*(say(f"records.{key}") for key in keys), *found.channels], rows)


def _print_regression(result: "Regression", say: "Wording") -> None:
    if result.conversions:
        keys = ["locomotive", "passages", "factor", "weight", "equivalent_load"]
        kinds = [
            (
                c.locomotive,
                c.passages,
                number(c.factor, 3),
                named(c.load, "figures4"),
                named(c.equivalent_load, "figures4"),
            )
            for c in result.conversions
        ]
        table([say(f"records.{key}") for key in keys], kinds)
        echo()
    keys = ["gauge", "passages", "slope", "sd", "cov", "line"]
    rows = [
        (
            fit.gauge,
            fit.passages,
            named(fit.stress_per_load, "figures4")
            + " ± "
            + named(fit.stress_per_load_error, "figures2"),
            named(fit.sd_per_load, "figures4"),
            number(fit.live_cov, 3),
            fit.line and f"{named(fit.line.a, 'figures4')} {named(fit.line.b, '+.4g')}·x",
            fit.line and number(fit.line.r_squared, 2),
        )
        for fit in result.gauges
    ]
    table([*(say(f"records.{key}") for key in keys), "R²"], rows)
    if result.stress_unit and result.load_unit:
        echo(say("capacity.regression_note", stress=result.stress_unit, load=result.load_unit))


def _print_methods(result: "Capacity", say: "Wording") -> None:
    rows = [
        (
            say(f"capacity.method_{rating.method}"),
            number(rating.rating_factor, 2, [1]),
            number(rating.capacity, 1) + (f" ({rating.load_class})" if rating.load_class else ""),
            rating.element and say(rating.element),
            say("capacity.governs")
            if rating.method == result.governing
            else ("" if rating.counts else say("capacity.compared")),
        )
        for rating in result.methods
    ]
    keys = ("method", "rating_factor", "capacity", "weakest")
    table([*(say(f"capacity.{key}", unit=result.units.load) for key in keys), ""], rows)


def _print_equivalent(result: "Capacity", say: "Wording") -> None:
    if result.equivalent is None or result.sensitivity is None:
        return
    echo()
    _say_all(
        say, [*(result.frequency.findings if result.frequency else ()), *result.equivalent_reasons]
    )
    curve = result.equivalent.curve
    names = [*(say(element.name) for element in result.elements), say("capacity.system")]
    betas = [*curve.elements.T, curve.system]
    table(
        [
            f"β, {say('capacity.load_axis', unit=result.units.load)}",
            *(f"{p:g}" for p in curve.loads),
        ],
        [
            (name, *(number(beta, 2, say.bounds) for beta in row))
            for name, row in zip(names, betas, strict=True)
        ],
    )
    for key, name in (("varied_damage", "damage_factor"), ("varied_cov", "damage_cov")):
        varied = getattr(result.sensitivity, name)
        none = say("capacity.none_reached")
        factors = [named(v.rating_factor, "factor") if v.rating_factor else none for v in varied]
        echo()
        table(
            [say(f"capacity.{key}"), *(named(getattr(v, name), "figures3") for v in varied)],
            [(say("capacity.rating_factor"), *factors)],
        )


def _print_capacity(result: "Capacity", say: "Wording") -> None:
    values = {"rf": number(result.rating_factor, 2, [1]), "limit": result.limit_in_short}
    method = say(f"capacity.method_{result.governing}")
    echo(say("capacity.line", method=method, **values), style="bold")
    _say_all(say, [*filter(None, [result.restriction]), *result.safety_reasons])
    echo()
    _print_methods(result, say)
    if result.regression:
        echo()
        _print_regression(result.regression, say)
    _print_equivalent(result, say)
    if result.service and result.service_reason:
        echo()
        echo(f"{say(result.service_reason)} {say(result.service.guidance or result.service.label)}")
        rows = [
            (
                say(f.label),
                say(f.term),
                number(f.value, 3),
                say(f"capacity.origin_{f.origin}"),
                f.service_class,
            )
            for f in result.service.factors
        ]
        keys = ("factor", "term", "value", "source", "allows")
        table([say(f"capacity.{key}") for key in keys], rows)
    echo()
    for assumption in result.assumptions:
        echo(f"- {say(assumption)}", style="dim")


@app.command()
def capacity(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A capacity file (YAML).")],
    as_json: JsonOption = False,
    lang: LangOption = Lang.en,
    data: DataOption = None,
) -> None:
    """Rate a span's load-carrying capacity by every method, with a load limit if it needs one."""
    from expert.api.capacity import rate_capacity

    result = rate_capacity(file, data=data)
    say = warned(result.warnings, lang, data)
    show(result, lambda r: _print_capacity(r, say), as_json=as_json, lang=lang, data=data)


@app.command()
def frequency(
    files: Records,
    channel: Channels = None,
    rate: Rate = None,
    intact: Annotated[
        float | None,
        typer.Option(metavar="HZ", help="The undamaged span's frequency, for the damage factor."),
    ] = None,
    band: Annotated[
        tuple[float, float] | None,
        typer.Option(
            metavar="LOW HIGH", help="Look for the fundamental only between these frequencies."
        ),
    ] = None,
    log: Annotated[
        Path | None,
        typer.Option(
            metavar="TABLE", help="A table of each record's date and temperature, for the trend."
        ),
    ] = None,
    plot: Plot = None,
    as_json: JsonOption = False,
    lang: LangOption = Lang.en,
    data: DataOption = None,
) -> None:
    """Find a span's natural frequencies, and their trend, in records of vibration."""
    from expert.api.capacity import measure_frequency

    found = measure_frequency(
        files,
        channels=channel or (),
        rate_hz=rate,
        intact_hz=intact,
        band_hz=band,
        log=log,
        plot=plot,
        lang=lang.code,
        data=data,
    )
    say = warned(found.warnings, lang, data)
    show(found, lambda r: _print_frequency(r, say), as_json=as_json, lang=lang, data=data)


@app.command()
def passages(
    files: Records,
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="FILE", help="Write a CSV table.")
    ] = None,
    channel: Channels = None,
    rate: Rate = None,
    unit: Annotated[
        str | None,
        typer.Option(help="The unit, such as microstrain or MPa, if the headings have none."),
    ] = None,
    modulus: Annotated[
        float | None,
        typer.Option(metavar="MPA", help="The elastic modulus. The default is that of steel."),
    ] = None,
    least_stress: Annotated[
        float | None,
        typer.Option(metavar="MPA", help="Leave out passages whose peak is below this stress."),
    ] = None,
    as_json: JsonOption = False,
    lang: LangOption = Lang.en,
    data: DataOption = None,
) -> None:
    """List each vehicle's passage and its peak stresses, from records of strain."""
    from expert.api.capacity import list_passages

    found = list_passages(
        files,
        channels=channel or (),
        rate_hz=rate,
        unit=unit,
        modulus_mpa=modulus,
        least_stress_mpa=least_stress,
        output=output,
        data=data,
    )
    say = warned(found.warnings, lang, data)
    show(found, lambda r: _print_passages(r, say), as_json=as_json, lang=lang, data=data)


def _factors(pairs: Iterable[str]) -> dict[str, float]:
    from expert.base.numerals import parse_number

    factors = {}
    for pair in pairs:
        name, _, value = pair.rpartition("=")
        try:
            factors[name.strip()] = parse_number(value, "," if "," in value else ".")
        except ValueError:
            name = ""
        if not name.strip():
            raise InputError(message("records.bad_factor", pair=pair))
    return factors


@app.command()
def regression(
    file: Annotated[
        Path, typer.Argument(metavar="TABLE", help="A table of locomotive, load and peak stresses.")
    ],
    factor: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME=M", help="A locomotive's conversion factor. May be repeated."),
    ] = None,
    design_load: Annotated[
        float | None,
        typer.Option(metavar="LOAD", help="The design load, in the unit of the table's loads."),
    ] = None,
    plot: Plot = None,
    as_json: JsonOption = False,
    lang: LangOption = Lang.en,
    data: DataOption = None,
) -> None:
    """Find the peak stress for one unit of load, from a table of passages."""
    from expert.api.capacity import regress_passages

    factors = _factors(factor or ())
    result = regress_passages(
        file, factors=factors, design_load=design_load, plot=plot, lang=lang.code, data=data
    )
    say = warned(result.warnings, lang, data)
    show(result, lambda r: _print_regression(r, say), as_json=as_json, lang=lang, data=data)
