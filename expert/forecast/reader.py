"""Reads the models that the `forecast:` section of bridge.yaml names."""

from dataclasses import replace
from pathlib import Path

from expert.base.errors import InputError, Problem, suggest
from expert.base.messages import message
from expert.bridge.knowledge.base import Knowledge
from expert.bridge.sections.forecast import ForecastSettings
from expert.files.datafolders import DataFolders
from expert.files.folderpaths import inside
from expert.files.yamlfile import YamlFile
from expert.forecast.case import PAINT, ChapterSettings, ForecastCase
from expert.forecast.repaircycles import CycleData
from expert.markov.model import MarkovModel
from expert.markov.modelfile import FOLDER, read_fit_settings, read_markov, shipped_models

__all__ = ["read_chapter_settings", "read_cycle_data", "read_forecast_case"]


def read_chapter_settings(data: DataFolders) -> ChapterSettings:
    return data.read(f"{FOLDER}/forecast.yaml", ChapterSettings)


def read_cycle_data(data: DataFolders) -> CycleData:
    return data.read(f"{FOLDER}/repair_cycles.yaml", CycleData)


def _model(name: str, group: str | None, folder: Path, shipped: dict[str, Path]) -> MarkovModel:
    path = shipped.get(name) or inside(folder, name)
    if not path.is_file():
        mend = message("deterioration.name_model_in_folder", shipped=", ".join(shipped))
        raise InputError(Problem(message("deterioration.no_model", name=name), mend))
    model = read_markov(path)
    return replace(model.group(group), name=f"{model.name} ({group})") if group else model


def read_forecast_case(
    asked: ForecastSettings,
    document: YamlFile,
    folder: Path,
    knowledge: Knowledge,
    data: DataFolders,
    scheme: str = "",
) -> ForecastCase:
    """Return the models in force, none of which lets a state stand still.

    Raises:
        InputError: a model is missing, malformed or outside `folder`, or a member is unknown.
    """
    stated = asked.model_dump(include={"model", "years", "repair_at"}, exclude_none=True)
    settings = read_chapter_settings(data).model_copy(update=stated)
    shipped, floors = shipped_models(data), read_fit_settings(data).floors
    kinds = [kind for kind in knowledge.members if knowledge.whole(kind) == kind] + [PAINT]
    problems = [
        document.problem(
            ("forecast", "members", kind),
            message("deterioration.no_member_kind"),
            suggest(kind, kinds),
        )
        for kind in asked.members
        if kind not in kinds
    ]
    own = settings.own_paces.members if settings.model == settings.own_paces.beside else {}
    of_scheme = settings.own_paces.schemes.get(scheme) if own and not asked.model else None
    wanted = {"": of_scheme or settings.model, **own, **asked.members}
    models, raised = {}, []
    for kind, name in wanted.items():
        place = ("forecast", "members", kind) if kind else ("forecast", "model")
        try:
            model = _model(name, None if kind else asked.group, folder, shipped)
        except InputError as error:
            problems += document.placed(place, error)
            continue
        models[kind] = model.at_least(floors.any_state)
        if (model.leave < floors.any_state - 1e-6).any():
            raised.append(model.name)
    if problems:
        raise InputError(*problems)
    files = tuple(dict.fromkeys(name for name in wanted.values() if name not in shipped))
    main = models.pop("")
    named = {kind: [k for k in knowledge.kinds_of(kind) if k in models] for kind in kinds}
    members = {kind: models[like[0]] for kind, like in named.items() if like}
    cycles = read_cycle_data(data)
    if scheme in settings.own_paces.schemes:  # the curves are of Korean grades and repairs
        cycles = cycles.model_copy(update={"curves": {}})
    return ForecastCase(settings, main, members, cycles, tuple(dict.fromkeys(raised)), files)
