"""Reads a bridge's folder."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache, partial
from pathlib import Path
from typing import TYPE_CHECKING

from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.base.provenance import Fingerprint, Provenance
from expert.base.text import Note, note
from expert.base.version import VERSION
from expert.bridge.description import Bridge
from expert.bridge.knowledge.base import Knowledge
from expert.bridge.knowledge.reader import read_knowledge
from expert.bridge.layout import Layout
from expert.diagnosis.case import BridgeCase
from expert.diagnosis.exported import other_rules, worse_grades
from expert.files.datafolders import DataFolders, fingerprint
from expert.files.folderpaths import inside
from expert.files.yamlfile import YamlFile, read_yaml
from expert.inspection.sheets.reader import read_inspection
from expert.schemes.registry import read_scheme

if TYPE_CHECKING:
    from expert.forecast.chapter import ForecastCase
    from expert.maintenance.chapter import CostCase

__all__ = ["BRIDGE_FILE", "bridge_file", "read_bridge", "read_case"]

BRIDGE_FILE = "bridge.yaml"


def bridge_file(bridge: Path) -> Path:
    """Return the YAML file of a bridge, which is given as its folder or as that file.

    Raises:
        InputError: there is no such file.
    """
    file = bridge / BRIDGE_FILE if bridge.is_dir() else bridge
    if not file.is_file() or file.suffix.lower() not in (".yaml", ".yml"):
        cause = (
            message("diagnosis.no_bridge_file", bridge_file=BRIDGE_FILE)
            if bridge.exists()
            else message("diagnosis.does_not_exist")
        )
        mend = message("diagnosis.name_folder")
        if bridge.is_file() and bridge.with_name(BRIDGE_FILE).is_file():
            mend = message("diagnosis.name_parent", folder=bridge.parent)
        raise InputError(Problem(cause, mend, file=str(bridge)))
    return file


def read_bridge(document: YamlFile, knowledge: Knowledge) -> Bridge:
    """Return the bridge that a YAML document describes, checked against the knowledge base.

    Raises:
        InputError: with each fault on its line.
    """
    bridge = document.to_model(Bridge)
    with _placed_in(document):
        Layout.of(bridge, knowledge)
    return bridge


@contextmanager
def _placed_in(document: YamlFile) -> Iterator[None]:
    """Give its line to each problem that names a key of bridge.yaml."""
    try:
        yield
    except InputError as error:
        raise InputError(
            *(
                document.problem(tuple(p.key.split(".")), p.cause, p.mend)
                if p.key and p.file in ("", BRIDGE_FILE)
                else p
                for p in error.problems
            )
        ) from None


def read_case(bridge: Path, data: DataFolders, sheets: Sequence[Path] | None = None) -> BridgeCase:
    """Read a bridge's folder. `sheets`, which may lie anywhere, replace those that it names.

    Raises:
        InputError: a file is missing or malformed, or lies outside the folder.
    """
    file = bridge_file(bridge)
    folder, document = file.parent, read_yaml(file)
    knowledge = read_knowledge(data)
    described = read_bridge(document, knowledge)
    named = _named_files(described, document, folder, with_sheets=sheets is None)
    cautions = _unnamed_sheet(folder) if sheets is None and not described.sheet else []
    if isinstance(spans := document.data.get("spans_m"), str) and "," in spans:
        cautions.append(note("folder.one_span", written=spans))
    sheets = named["sheet"] if sheets is None else sheets
    for sheet in sheets:
        if not sheet.exists() and (folder / sheet).is_file():
            mend = message("diagnosis.sheet_not_found", path=folder / sheet)
            raise InputError(Problem(message("diagnosis.does_not_exist"), mend, str(sheet)))
    with _placed_in(document):
        scheme = read_scheme(described, data, folder)
        inspection = read_inspection(sheets, described, knowledge, data, folder)
    capacity = None
    if named["capacity"]:
        from expert.capacity.reader import read_capacity

        capacity = read_capacity(named["capacity"][0], data, folder)
    future = cache(partial(_future, described, document, folder, knowledge, data))
    names_files = data.override or described.model_fields_set & {"forecast", "costs"}
    models = future()[0].files if names_files else ()

    surveys = filter(None, (inspection, inspection.earlier))
    photos = [name for one in surveys for finding in one.findings for name in finding.photos]
    others = (described.costs.lcc, described.costs.prices, described.statutory.tests)
    earlier = described.previous.sheet if described.previous else ()
    further = [inside(folder, n) for n in (*models, *others, *earlier, *photos) if n]
    used = [file, *sheets, *(path for paths in named.values() for path in paths), *further]
    used += capacity.files if capacity else ()
    provenance = Provenance(VERSION, _fingerprints(used, folder), data.fingerprints())
    return BridgeCase(
        folder,
        described,
        inspection,
        knowledge,
        scheme,
        capacity,
        future,
        provenance,
        (*cautions, *other_rules(folder, provenance)),
        tuple(data.outdated()),
        worse_grades(folder, knowledge),
    )


def _future(
    bridge: Bridge, document: YamlFile, folder: Path, knowledge: Knowledge, data: DataFolders
) -> "tuple[ForecastCase, CostCase]":
    from expert.forecast.reader import read_forecast_case
    from expert.maintenance.reader import read_cost_case

    return (
        read_forecast_case(bridge.forecast, document, folder, knowledge, data, bridge.scheme),
        read_cost_case(bridge.costs, bridge, document, folder, knowledge, data),
    )


def _unnamed_sheet(folder: Path) -> list[Note]:
    """Point out a table that may be the sheet which bridge.yaml does not name."""
    tables = sorted(p.name for p in folder.iterdir() if p.suffix.lower() in (".csv", ".xlsx"))
    return [note("folder.no_sheet", file=name) for name in tables[:1]]


def _named_files(
    bridge: Bridge, document: YamlFile, folder: Path, *, with_sheets: bool
) -> dict[str, list[Path]]:
    """Return the files that bridge.yaml names, by key, once all are known to be there."""
    names = {key: [getattr(bridge, key)] for key in ("vocabulary", "capacity", "photo")}
    names["sheet"] = list(bridge.sheet) if with_sheets else []
    found: dict[str, list[Path]] = {key: [] for key in names}
    problems = []
    for key, entries in names.items():
        for name in filter(None, entries):
            try:
                found[key].append(inside(folder, name))
            except InputError as error:
                problems += document.placed((key,), error)
                continue
            if not found[key][-1].is_file():
                mend = message("diagnosis.relative_to_folder")
                problems.append(
                    document.problem((key,), message("diagnosis.no_file", name=name), mend)
                )
    if problems:
        raise InputError(*problems)
    return found


def _fingerprints(paths: Iterable[Path], folder: Path) -> tuple[Fingerprint, ...]:
    """Name each file relative to the folder, so that a copy elsewhere gives the same result."""
    root = folder.resolve()
    return tuple(
        fingerprint(p, p.relative_to(root).as_posix() if p.is_relative_to(root) else p.name)
        for p in dict.fromkeys(path.resolve() for path in paths)
        if p.is_file()
    )
