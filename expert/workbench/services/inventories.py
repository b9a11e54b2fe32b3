"""Lists the bridges of an inventory, each known only by its row until it is inspected."""

import datetime
import json
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import sqlalchemy as sa

from expert.base.dates import add_months
from expert.base.letters import Letter
from expert.base.text import Note, fold, note
from expert.files.datafolders import DataFolders
from expert.inventory.readers.detect import read_inventory
from expert.inventory.summary import latest_bridges
from expert.inventory.table import Inventory, Ledger
from expert.markov.modelfile import scale_named
from expert.markov.ratings import RatingScale
from expert.workbench.services.context import Workbench
from expert.workbench.services.folders import checked_path, on_disk, without_roots
from expert.workbench.services.likeness import is_same
from expert.workbench.services.settings import read_settings
from expert.workbench.store import audit, bridges, rules
from expert.workbench.store.bridges import Selection, StoredBridge
from expert.workbench.store.summary import PRESSING, InventoryRow, Summary

__all__ = ["InventoryImport", "import_files", "import_uploaded", "letter_of"]

_LETTERS = "korean"
_LASTING = ("status", "scour_critical")
_COPIED = ("owner", "route", "address", "built", "length_m", "width_m", "truck_share", "detour_km")


@dataclass(frozen=True)
class InventoryImport:
    """What became of an inventory's bridges. `rows` accounts for every row that was read."""

    files: tuple[str, ...]
    added: int
    updated: int
    """Bridges that were there already, and took a new row."""
    unchanged: int
    """Bridges that have this row already, or a later one."""
    rows: Ledger
    notes: tuple[Note, ...]


def _state(record: Mapping[str, Any], scale: RatingScale) -> int | None:
    """The worse of the rating and the best state of the stated class."""
    rating, stated = record.get("rating"), record.get("condition")
    states = [] if rating is None else [round(float(scale.position(rating)) + 1e-9)]
    states += [scale.state_classes.index(stated)] if stated in scale.state_classes else []
    return max(states, default=None)


def letter_of(state: int, scale: RatingScale) -> Letter:
    """Return the letter of a state. On another scale than A to E, every poor state is a D."""
    if scale.name == _LETTERS:
        return Letter.at(state)
    if state >= scale.poor_index:
        return Letter.D
    return min(Letter.at(round(5.01 - scale.five_point[state])), Letter.C)


def _verdict(record: Mapping[str, Any], scale: RatingScale) -> dict[str, Any]:
    """A poor bridge that is closed is an E on any scale."""
    if (state := _state(record, scale)) is None:
        return {"letter": None}
    letter = letter_of(state, scale)
    has_failed = letter == Letter.D and record.get("status") == "closed"
    return {"letter": Letter.E if has_failed else letter, "rating": scale.states[state]}


def _stands_well(record: Mapping[str, Any], scale: RatingScale) -> bool:
    """Return whether a row says that its substructure is not poor, on the components' scale."""
    state = _state({"rating": record.get("substructure")}, scale)
    return state is not None and state < scale.poor_index and not record.get("scour_critical")


def _rows(inventory: Inventory, data: DataFolders) -> Iterator[InventoryRow]:
    intervals, scale = read_settings(data).inventory_months, inventory.scale
    months = intervals.get(scale.name, intervals["other"])
    of_parts = scale_named("nbi", data) if inventory.kind == "elements" else scale
    for whole in inventory.records.iter_rows(named=True):
        record = {name: value for name, value in whole.items() if value is not None}
        code, name = str(record["id"]), str(record.get("name") or record["id"])
        verdict, inspected = _verdict(record, scale), record.get("inspected")
        # Where only the year is known, its first day gives the earliest date that may be due.
        since = inspected or (record.get("year") and datetime.date(record["year"], 1, 1))
        summary = Summary(
            **{key: record.get(key) for key in (*_COPIED, "latitude", "longitude")},
            **verdict,
            name=name[:300],
            type="",
            reference=None if "name" in record and code.startswith(name) else code,
            daily_traffic=record.get("traffic"),
            inspected=inspected,
            due=add_months(since, months[verdict["letter"] or Letter.E]) if since else None,
            provisional=verdict["letter"] is None,
        )
        # Two agencies' own tables may both count from 1. A national number is one bridge's alone.
        key = code if inventory.kind in ("nbi", "elements") else f"{code} {fold(name)}"
        file = Path(inventory.files[record.pop("source", 0)]).name
        record = json.loads(json.dumps(record, default=str))
        yield InventoryRow(
            key=key,
            file=file,
            scale=scale.name,
            imported=datetime.date.today(),
            summary=summary,
            needs_foundations=summary.action in PRESSING and not _stands_well(record, of_parts),
            record=record,
        )


def _renewed(old: InventoryRow, row: InventoryRow) -> InventoryRow | None:
    """Return the row that takes the place of `old`, or None if `row` is earlier or tells no news.

    Where `row` says nothing of the rating, the status or scour, the old one's stays.
    """

    def when(one: InventoryRow) -> tuple[int, str]:
        return one.record.get("year", 0), one.record.get("inspected", "")

    lasting = {k: v for one in (old, row) for k, v in one.record.items() if k in _LASTING}
    rated = old if old.summary.letter and not row.summary.letter else row
    new = rated.model_copy(update={"record": rated.record | lasting})
    moved = {**new.record, "row": 0} != {**old.record, "row": 0}
    return new if moved and when(row) >= when(old) else None


def _without_row(tx: sa.Connection, taken: Mapping[int, Any]) -> dict[str, list[StoredBridge]]:
    """Return the bridges that no inventory has named yet, by name and by reference."""
    found = defaultdict(list)
    for bridge in bridges.select(tx, Selection()):
        for word in () if bridge.id in taken else filter(None, (bridge.name, bridge.reference)):
            found[fold(word)].append(bridge)
    return found


def _store(tx: sa.Connection, rows: Sequence[InventoryRow]) -> tuple[int, int]:
    known = bridges.inventory_rows(tx)
    by_key, others = {row.key: number for number, row in known.items()}, _without_row(tx, known)
    new, updated = [], 0
    for row in rows:
        words = filter(None, (row.summary.name, row.summary.reference))
        alike = (b for word in words for b in others.get(fold(word), ()) if b.id not in known)
        bridge_id = by_key.get(row.key) or next((b.id for b in alike if is_same(b, row.summary)), 0)
        if not bridge_id:
            new.append(row)
        elif news := _renewed(known[bridge_id], row) if bridge_id in known else row:
            bridges.refresh(tx, bridge_id, row=news)
            known[bridge_id], updated = news, updated + 1
    bridges.add_listed(tx, new)
    return len(new), updated


def import_files(
    bench: Workbench,
    paths: Sequence[Path],
    actor: str,
    *,
    scale: str | None = None,
    year: int | None = None,
) -> InventoryImport:
    """List an inventory's bridges, all or none. One that is there already takes its newer row.

    Raises:
        InputError: the files are no inventory of bridges that can be read.
    """
    data = bench.active_data()
    with without_roots(*data.roots):
        latest = latest_bridges(read_inventory(paths, data, scale=scale, year=year))
    latest = latest.without(latest.records["duplicate"], "duplicate")
    rows, names = list(_rows(latest, data)), tuple(Path(file).name for file in latest.files)
    with bench.database.writing() as tx:
        rules.hold(tx)  # one import at a time, or two would each add the same bridges
        added, updated = _store(tx, rows)
        detail = {"files": names, "added": added, "updated": updated}
        audit.record(tx, actor, "inventory_imported", detail)
    again = len(rows) - added
    notes = (*latest.notes, *([note("web_agency.there_already", count=again)] if again else ()))
    return InventoryImport(names, added, updated, again - updated, latest.ledger, notes)


def import_uploaded(
    bench: Workbench,
    uploaded: Mapping[str, bytes],
    actor: str,
    *,
    scale: str | None = None,
    year: int | None = None,
) -> InventoryImport:
    """As `import_files`, for files that are given by name and content."""
    folder = {Path(checked_path(name)).name: raw for name, raw in uploaded.items()}
    with on_disk(folder) as root:
        return import_files(bench, [root / name for name in folder], actor, scale=scale, year=year)
