"""Plans the repairs of a whole inventory under a budget."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from expert.api.plansource import read_source
from expert.base.arguments import AnyPath, Paths, as_paths, one_or_many
from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.base.provenance import Provenance
from expert.base.text import Language
from expert.base.version import VERSION
from expert.files.datafolders import DataFolders, fingerprint
from expert.files.wording import Wording
from expert.inventory.plan.planner import SETTINGS, plan_for
from expert.inventory.plan.run import Plan
from expert.maintenance.reader import PRICES
from expert.markov.model import MarkovModel
from expert.markov.modelfile import FOLDER, load_model
from expert.reporting.document import names_a_document
from expert.reporting.planfiles import write_plan

__all__ = ["plan_inventory"]


MOST_YEARS = 100
MOST_MONEY = 1e30


def _problems(
    budget: float, years: int, top: int, outputs: Sequence[Path], inputs: Sequence[Path]
) -> Iterator[Problem]:
    if not 0 <= budget <= MOST_MONEY:
        mend = message("deterioration.give_budget")
        yield Problem(message("deterioration.not_a_budget", budget=budget), mend, key="budget")
    if years not in range(1, MOST_YEARS + 1):
        yield Problem(
            message("deterioration.not_plan_years", years=years, most_years=MOST_YEARS), key="years"
        )
    if top < 0:
        yield Problem(message("deterioration.not_negative"), key="top")
    for path in outputs:
        if not names_a_document(path) and path.suffix.lower() not in (".xlsx", ".geojson"):
            mend = message("deterioration.plan_suffixes")
            yield Problem(message("deterioration.plan_name"), mend, file=str(path))
        elif os.path.isfile(path) and any(map(path.samefile, inputs)):  # noqa: PTH113
            yield Problem(
                message("deterioration.is_an_input"),
                message("deterioration.name_another"),
                file=str(path),
            )


def plan_inventory(
    source: Paths,
    budget: float,
    years: int = 10,
    *,
    output: Paths = (),
    model: AnyPath | MarkovModel | None = None,
    currency: str | None = None,
    top: int = 20,
    scale: str | None = None,
    year: int | None = None,
    lang: Language = "en",
    data: AnyPath | None = None,
) -> Plan:
    """Rank bridges by risk, and choose each year's repairs for the most benefit within `budget`.

    Args:
        source: inventory files, or a workbench's database as a SQLite file or a URL.
        budget: the money of each year.
        years: how many years to plan, 1 to 100.
        output: files to write, each a .pdf, .html, .xlsx or .geojson.
        model: a deterioration model on the inventory's scale. By default it is the shipped one
            of that scale, or else a fit to the inventory's histories.
        currency: of the budget and the prices. By default USD for NBI ratings and element data,
            and otherwise that of prices.yaml.
        top: how many bridges `ranking` lists. `table` holds them all.
        scale: the scale of a table whose ratings do not show it.
        year: the year of inspection, where a file gives none.
        lang: the language of the files that are written.
        data: a data folder to lay over the shipped one.

    Returns:
        The best programme found, beside worst first and doing nothing.

    Raises:
        InputError: the source lists no bridges, or an option is unusable.
    """
    sources, outputs = one_or_many(source), as_paths(output)
    named = [*sources, *([model] if isinstance(model, str | os.PathLike) else [])]
    inputs = [Path(name) for name in named if os.path.isfile(name)]  # noqa: PTH113
    if problems := list(_problems(budget, years, top, outputs, inputs)):
        raise InputError(*problems)
    folders = DataFolders.at(data)
    chain = load_model(model, folders) if isinstance(model, str | os.PathLike) else model
    inventory = read_source(sources, folders, scale, year)
    money = abs(float(budget))
    plan = plan_for(inventory, money, int(years), folders, model=chain, currency=currency)
    used = (f for f in folders.fingerprints() if f.name.startswith((SETTINGS, PRICES, FOLDER)))
    provenance = Provenance(VERSION, tuple(fingerprint(p, p.name) for p in inputs), tuple(used))
    plan, say = replace(plan, top=top, provenance=provenance), Wording.load(lang, folders)
    written = [write_plan(plan, path, say) for path in outputs]
    return replace(
        plan,
        written=tuple(path for path, _ in written),
        warnings=(*plan.warnings, *(remark for _, remarks in written for remark in remarks)),
    )
