"""Fit, back-test and forecast with Markov deterioration models."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal, get_args

import numpy as np

from expert.base.arguments import AnyPath, Paths, as_paths, check_range
from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.base.text import LANGUAGES, Language, Note, Text, note
from expert.files.datafolders import DataFolders, fingerprint
from expert.files.wording import Wording
from expert.files.yamlfile import read_model
from expert.forecast.reader import read_chapter_settings
from expert.forecast.section import ConcreteData, Performance, SectionFile, performance
from expert.inventory.deterioration.backtest import Backtest, backtest_inventory
from expert.inventory.deterioration.evidence import usable_records
from expert.inventory.deterioration.fitting import DeteriorationFit, FitOptions, fit_inventory
from expert.inventory.deterioration.network import NetworkForecast, NetworkOptions, forecast_network
from expert.inventory.readers.detect import read_inventory
from expert.markov.course import RepairPolicy
from expert.markov.fit.curvefit import fit_curve
from expert.markov.model import MarkovModel, Upkeep
from expert.markov.modelfile import (
    FOLDER,
    load_model,
    read_fit_settings,
    scale_named,
    write_markov,
)
from expert.markov.prognosis import RatingForecast, forecast_from
from expert.markov.ratings import OLDEST, Rating, RatingScale
from expert.markov.settings import FitSettings

__all__ = [
    "SectionPrior",
    "backtest_deterioration",
    "fit_deterioration",
    "forecast_inventory",
    "forecast_rating",
    "section_prior",
]


def _settings(folders: DataFolders, band_years: int | None) -> FitSettings:
    check_range("band_years", band_years, 1, OLDEST)
    settings = read_fit_settings(folders)
    return settings.model_copy(update={"band_years": band_years or settings.band_years})


def _saved(
    model: MarkovModel,
    source: Note,
    inputs: Sequence[Path],
    output: AnyPath | None,
    data: DataFolders,
) -> MarkovModel:
    """Name the model, say where it came from, and write it if there is an `output`."""
    target = None if output is None else Path(output)
    if target and target.exists() and any(target.samefile(path) for path in inputs):
        raise InputError(
            Problem(
                message("deterioration.is_an_input"),
                message("deterioration.name_another"),
                str(target),
            )
        )
    words = Text(**{lang: Wording.load(lang, data)(source) for lang in LANGUAGES})
    name = (target or inputs[0]).stem
    groups = {key: replace(group, name=name, source=words) for key, group in model.groups.items()}
    model = replace(model, name=name, source=words, groups=groups)
    if target:
        write_markov(model, target, [fingerprint(p, p.name) for p in inputs if p.is_file()])
    return model


def _source_of(fit: DeteriorationFit, prior: MarkovModel | None, narrowed: Sequence[Note]) -> Note:
    source = note(
        f"deterioration.source_{fit.basis}",
        files=fit.files,
        bridges=fit.bridges,
        method=note(f"deterioration.method_{fit.method}"),
    )
    for limit in narrowed:
        source = note("deterioration.and", first=source, second=limit)
    if prior:
        source = note("deterioration.source_updated", update=source, prior=prior.source)
    return source


def fit_deterioration(
    files: Paths,
    output: AnyPath | None = None,
    *,
    until: int | None = None,
    method: Literal["likelihood", "curve"] = "likelihood",
    component: str | None = None,
    by: str | None = None,
    prior: AnyPath | None = None,
    weight: float | None = None,
    band_years: int | None = None,
    scale: str | None = None,
    year: int | None = None,
    data: AnyPath | None = None,
) -> DeteriorationFit:
    """Fit a Markov model to histories, one year's inventory, counts by age, or a curve.

    Args:
        files: the inventory, with any earlier years of it.
        output: the model file to write.
        until: the last year of inspection to use.
        method: "curve" fits only the mean rating by age, as the paper's eq. 4 does.
        component: an NBI component, or an element's number or family, in place of the lowest.
        by: also fit each material, type, traffic, owner, region, element or family.
        prior: a model to update with these records, by eq. 5.
        weight: the prior's weight, 0 to 1; by default it follows from the evidence.
        band_years: the width of an age band.
        scale: the scale of a table whose ratings do not show it.
        year: the year of inspection, where a file gives none.
        data: a data folder to lay over the shipped one.

    Returns:
        The model, and how it came about. A fit to histories also learns the owner's repairs.

    Raises:
        InputError: a file or an option is unusable.
        AnalysisError: the records show no deterioration that can be fitted.
    """
    check_range("weight", weight, 0, 1)
    if weight is not None and prior is None:
        raise InputError(message("deterioration.weight_needs_prior"))
    if method not in ("likelihood", "curve"):
        raise InputError(
            Problem(
                message("deterioration.unknown_method", method=method),
                message("deterioration.use_method"),
            )
        )
    folders = DataFolders.at(data)
    settings = _settings(folders, band_years)
    before = None if prior is None else load_model(prior, folders)
    inventory = read_inventory(files, folders, scale=scale, year=year)
    whole = method == "likelihood"
    age = settings.element_age if whole else None  # a curve needs real ages
    usable = usable_records(
        inventory, component=component, until=until, histories=whole, element_age=age
    )
    fit = fit_inventory(usable, settings, FitOptions(method, by, before, weight))
    limits = {"until": until, "component": component, "assumed_age": usable.assumed_age}
    narrowed = [note(f"deterioration.source_{k}", value=v) for k, v in limits.items() if v]
    source = _source_of(fit, before, narrowed)
    model = replace(fit.model, component=component)
    return replace(fit, model=_saved(model, source, as_paths(files), output, folders))


def _policy(
    scale: RatingScale, at: str | None, to: str | None, gain: int | None, share: float
) -> RepairPolicy | None:
    check_range("repair_share", share, 0, 1)
    check_range("repair_gain", gain, 1, scale.size)
    if at is None:
        if to is not None or gain is not None or share != 1:
            raise InputError(message("deterioration.policy_needs_state"))
        return None
    if (to is None) == (gain is None):
        raise InputError(message("deterioration.policy_needs_effect"))
    policy = RepairPolicy(
        scale.index(at), None if to is None else scale.index(to), gain or 1, share
    )
    if (policy.to or 0) >= policy.at:
        raise InputError(message("deterioration.repair_must_gain", at=at))
    return policy


def _model(model: AnyPath | MarkovModel, upkeep: str, folders: DataFolders) -> MarkovModel:
    if upkeep not in get_args(Upkeep):
        cause = message("deterioration.unknown_upkeep", upkeep=upkeep)
        raise InputError(Problem(cause, message("deterioration.use_upkeep")))
    return model if isinstance(model, MarkovModel) else load_model(model, folders)


def forecast_rating(
    model: AnyPath | MarkovModel,
    rating: Rating,
    *,
    age: int | None = None,
    years: int = 30,
    upkeep: Upkeep = "none",
    group: str | None = None,
    percentiles: Sequence[int] | None = None,
    repair_at: str | None = None,
    repair_to: str | None = None,
    repair_gain: int | None = None,
    repair_share: float = 1.0,
    data: AnyPath | None = None,
) -> RatingForecast:
    """Forecast one bridge from its own rating and age.

    Args:
        model: a model, its file, or the name of a shipped one such as "default".
        rating: a state, a fraction such as 3.5, or shares such as `{"B": 0.7, "C": 0.3}`.
            For a model of a 0 to 100 index, the index itself.
        age: years since building; if unknown, each state falls at its fastest.
        years: how many years ahead.
        upkeep: "none" for no repair, or "usual" for the repairs that the model has learnt.
        group: one group of a model that was fitted by group.
        percentiles: of the states and the times; by default 10, 50 and 90.
        repair_at: repair what is found in this state or worse, in the year after.
        repair_to: the state that a repair restores; or else
        repair_gain: the number of states that it gains.
        repair_share: the chance that a repair which is due is made in a given year.
        data: a data folder to lay over the shipped one.

    Returns:
        The chance of each state in each year, the time to each state, and the repairs.

    Raises:
        InputError: the model, the rating or an option is unusable.

    >>> round(float(forecast_rating("oh-kim-project", 3.5, age=10, years=5).mean[-1]), 3)
    3.098
    """
    check_range("age", age, 0, OLDEST)
    check_range("years", years, 0, OLDEST)
    folders = DataFolders.at(data)
    levels = sorted(set(percentiles or read_chapter_settings(folders).percentiles))
    for level in levels:
        check_range("percentiles", level, 1, 99)
    chain = _model(model, upkeep, folders).group(group)
    policy = _policy(chain.scale, repair_at, repair_to, repair_gain, repair_share)
    floor = read_fit_settings(folders).floors.any_state
    return forecast_from(chain, rating, age, years, policy, levels, floor, upkeep)


def forecast_inventory(
    model: AnyPath | MarkovModel,
    files: Paths,
    *,
    years: int = 30,
    upkeep: Upkeep = "none",
    each: bool = False,
    component: str | None = None,
    repair_at: str | None = None,
    repair_to: str | None = None,
    repair_gain: int | None = None,
    repair_share: float = 1.0,
    scale: str | None = None,
    year: int | None = None,
    data: AnyPath | None = None,
) -> NetworkForecast:
    """Forecast how many bridges of an inventory will be in each state.

    A model that was fitted to histories reads each bridge's own record and traits.

    Args:
        model: a model, its file, or the name of a shipped one.
        files: the inventory, with any earlier years of it.
        years: how many years after each bridge's last record.
        upkeep: "none" for no repair, or "usual" for the repairs that the model has learnt.
        each: also give each bridge's own distribution in the last year.
        component: by default the one that the model was fitted to, or else the lowest rating.
        scale, year, data: as for `fit_deterioration`.
        repair_at, repair_to, repair_gain, repair_share: as for `forecast_rating`.

    Returns:
        The expected numbers by year and state, and the band of the number of poor bridges.

    Raises:
        InputError: a file is unusable, or is not on the model's scale.
    """
    check_range("years", years, 0, OLDEST)
    folders = DataFolders.at(data)
    chain = _model(model, upkeep, folders)
    policy = _policy(chain.scale, repair_at, repair_to, repair_gain, repair_share)
    inventory = read_inventory(files, folders, scale=scale, year=year)
    options = NetworkOptions(years, upkeep, policy, component, each)
    return forecast_network(chain, inventory, options, read_fit_settings(folders))


def backtest_deterioration(
    files: Paths,
    *,
    until: int | None = None,
    at: int | None = None,
    component: str | None = None,
    band_years: int | None = None,
    scale: str | None = None,
    plot: AnyPath | None = None,
    lang: Language = "en",
    data: AnyPath | None = None,
) -> Backtest:
    """Fit histories up to a year as `fit_deterioration` does, and score the years after.

    Args:
        files: rating histories.
        until: by default ten years before the last record, or a third of their span if less.
        at: the last year to score; by default the last there is.
        component, band_years, scale, data: as for `fit_deterioration`.
        plot: an .svg or .png file for the calibration plot.
        lang: the plot's language.

    Returns:
        The scores of both futures beside those of the plain rivals.

    Raises:
        InputError: the files hold no histories on both sides of `until`.
    """
    if plot is not None:
        from expert.reporting.figures.capacity import check_plot_name

        check_plot_name(Path(plot))
    folders = DataFolders.at(data)
    usable = usable_records(read_inventory(files, folders, scale=scale), component=component)
    found = backtest_inventory(usable, _settings(folders, band_years), until, at)
    if plot is None:
        return found
    from expert.reporting.calibration import write_calibration

    return replace(found, written=write_calibration(found, Path(plot), Wording.load(lang, folders)))


@dataclass(frozen=True)
class SectionPrior:
    """A section's performance by age, and the chain whose mean follows its rating curve."""

    performance: Performance
    model: MarkovModel

    @property
    def model_rating(self) -> list[float]:
        return list(self.model.mean_curve(len(self.performance.rating) - 1))

    def as_json(self) -> dict[str, object]:
        return {**vars(self.performance), "model_rating": self.model_rating}


def section_prior(
    file: AnyPath,
    output: AnyPath | None = None,
    *,
    years: int = 100,
    sample_size: float | None = None,
    data: AnyPath | None = None,
) -> SectionPrior:
    """Compute a concrete section's performance over the years, and a model to use as a prior.

    Args:
        file: the section and its exposures, as YAML.
        output: the model file to write.
        years: the age up to which it is computed.
        sample_size: the observations that each row of the model is worth in an update.
        data: a data folder to lay over the shipped one.

    Returns:
        The performance by age, and the model whose mean follows it.

    Raises:
        InputError: the file is not a usable section.
    """
    check_range("years", years, 1, OLDEST)
    check_range("sample_size", sample_size, 0, 1e12)
    folders = DataFolders.at(data)
    settings, scale = read_fit_settings(folders), scale_named("korean", folders)
    section = read_model(Path(file), SectionFile)
    try:
        found = performance(section, folders.read(f"{FOLDER}/concrete.yaml", ConcreteData), years)
    except InputError as error:
        raise error.in_file(file) from None
    starts = settings.bands(years)
    bands = fit_curve(np.arange(years + 1), found.rating, scale, starts, settings.floors.on(scale))
    worth = np.full(bands.shape[:2], settings.curve_worth if sample_size is None else sample_size)
    source = note("deterioration.source_section", name=section.name, file=Path(file).name)
    model = MarkovModel("", Text(en="", ko=""), scale, starts, bands, worth, years)
    return SectionPrior(found, _saved(model, source, [Path(file)], output, folders))
