"""Tells the kind of each inventory file from its content, and reads it."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

import polars as pl

from expert.base.arguments import Paths, as_paths
from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.base.text import fold, note
from expert.files.archive import ZIP, members
from expert.files.datafolders import DataFolders
from expert.files.decoding import read_bytes
from expert.files.tables.cells import Table
from expert.files.tables.nested import is_json, json_tables
from expert.files.tables.reader import MAX_BYTES, Column, parse_tables
from expert.files.tables.workbook import is_workbook
from expert.inspection.elements import table as element_files
from expert.inspection.elements.catalogue import read_element_rules
from expert.inventory.readers import byage, nbilayouts, snbi
from expert.inventory.readers.codes import InventoryCodes, read_codes
from expert.inventory.readers.elements import element_inventories
from expert.inventory.readers.joining import described, joined, with_health
from expert.inventory.readers.nbi import nbi_inventory
from expert.inventory.readers.ratingtables import has_ratings, table_inventory
from expert.inventory.readers.records import YEARS, completed
from expert.inventory.readers.scales import RatingReader, detect_scale, rating_counts
from expert.inventory.table import Inventory
from expert.markov.modelfile import read_scales, scale_named
from expert.markov.ratings import RatingScale

__all__ = ["read_inventory"]


def _files(path: Path) -> Iterator[tuple[str, bytes]]:
    """Yield a file, or each file in an archive."""
    raw = read_bytes(path, limit=MAX_BYTES)
    if not raw.startswith(ZIP) or is_workbook(raw):
        yield str(path), raw
        return
    inside = list(members(raw, str(path)))
    for name, content in inside or [("", b"")]:
        yield (f"{path}/{name}" if len(inside) > 1 else str(path)), content


def _from_shift_jis(raw: bytes, codes: InventoryCodes) -> bytes:
    """Japanese lists come in Shift_JIS, which only their headings tell from Korean text."""
    words = [word for word in codes.columns["rating"] if re.search("[\u4e00-\u9fff]", word)]
    with suppress(UnicodeError):
        if any(word.encode("cp932") in raw[: 2**14] for word in words) and not is_workbook(raw):
            return raw.decode("cp932").encode()
    return raw


@dataclass
class _Reader:
    """Gathers the inventories of several files. SNBI tables wait until all are known."""

    data: DataFolders
    codes: InventoryCodes
    scale: RatingScale | None
    year: int | None
    parts: list[Inventory] = field(default_factory=list)
    snbi_tables: list[snbi.SnbiTable] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)

    def _keep(self, inventory: Inventory, file: str, year: int | None = None) -> None:
        if not inventory.ledger.read:
            raise InputError(Problem(message("inventory.no_rows"), file=file))
        self.parts.append(completed(inventory, self.codes, self.year or year))

    def _keep_nbi(self, items: nbilayouts.NbiTable) -> None:
        inventory = nbi_inventory(items, scale_named("nbi", self.data), self.codes)
        self._keep(inventory, items.table.file)

    def _tables(self, raw: bytes, file: str) -> list[Table]:
        if element_files.is_xml(raw):
            return [element_files.xml_table(raw, file)]
        if is_json(raw):
            return json_tables(raw, file, element_files.SNBI_KEYS)
        names = self.codes.columns | dict.fromkeys((*nbilayouts.HEADINGS, *snbi.HEADINGS), ())
        columns = [Column(name, aliases, required=False) for name, aliases in names.items()]
        return parse_tables(
            raw, file, columns + element_files.COLUMNS, others=True, keep_going=True
        )

    def add_file(self, file: str, raw: bytes) -> None:
        if items := nbilayouts.nbi_table(raw, file):
            self._keep_nbi(items)
            return
        raw = _from_shift_jis(raw, self.codes)
        tables = self._tables(raw, file)
        filled = [table for table in tables if len(table)]
        unread = [table for table in filled if not self._add_table(table, raw)]
        if not filled:
            raise InputError(Problem(message("inventory.no_rows"), file=tables[0].file))
        if len(unread) == len(filled):
            cause, mend = message("inventory.no_ratings"), message("inventory.head_rating")
            raise InputError(Problem(cause, mend, file=filled[0].file))
        self.unread += [Path(table.file).name for table in unread]

    def _add_table(self, table: Table, raw: bytes) -> bool:
        """Take a table as what it is. Return False if it is no inventory."""
        if elements := element_files.element_table(table, raw):
            # An element file holds no year, but is named like 2015OR_ElementData.xml.
            named = re.search(r"(?<!\d)20\d\d(?!\d)", Path(table.file).name)
            scale, rules = scale_named("element", self.data), read_element_rules(self.data)
            for inventory in element_inventories(elements, scale, rules, self.codes):
                self._keep(inventory, table.file, int(named[0]) if named else None)
        elif items := snbi.as_snbi_table(table, raw):
            self.snbi_tables.append(items)
        elif numbered := nbilayouts.as_nbi_table(table, raw):
            self._keep_nbi(numbered)
        elif found := self._by_age(table):
            self._keep(found, table.file)
        elif has_ratings(table, self.codes):
            self._refuse_a_sheet(table)
            scales = read_scales(self.data)
            self._keep(table_inventory(table, raw, self.scale, scales, self.codes), table.file)
        else:
            return False
        return True

    def _refuse_a_sheet(self, table: Table) -> None:
        """An inspection sheet has grades too, but its rows are defects and not bridges."""
        if "id" in table or "name" in table:
            return
        from expert.inspection.words.lexicon import VOCABULARY
        from expert.inspection.words.vocabulary import Vocabulary

        known, others = self.data.read(VOCABULARY, Vocabulary).headers, set(map(fold, table.others))
        if all(others & set(map(fold, (n, *known.get(n, ())))) for n in ("member", "defect")):
            cause, mend = message("inventory.is_a_sheet"), message("inventory.name_its_folder")
            raise InputError(Problem(cause, mend, file=table.file))

    def _by_age(self, table: Table) -> Inventory | None:
        """Return the curve or the counts in a table that names no bridge."""
        if "age" not in table or "id" in table or "name" in table:
            return None
        if byage.is_curve(table):
            numbers = pl.Series(table.numbers("rating", []), nan_to_null=True)
            if not numbers.is_null().all():
                fitting = (
                    "index" if (numbers > 20).any() else "nbi" if (numbers > 5).any() else "korean"
                )
                return byage.curve_inventory(table, self.scale or scale_named(fitting, self.data))
        if has_ratings(table, self.codes) and "count" not in table:
            return None
        if self.scale:
            return byage.counts_inventory(table, RatingReader(self.scale, self.codes))
        scales = read_scales(self.data)
        counts = rating_counts([table.texts("rating")], self.codes)
        if "rating" not in table:
            readers = [RatingReader(scale, self.codes) for scale in scales.values()]
            counts = {h: 1 for h in table.others if any(r.state(h) is not None for r in readers)}
        return byage.counts_inventory(
            table, detect_scale(counts, "", scales, self.codes, table.file)
        )

    def inventory(self) -> Inventory:
        elements = [part for part in self.parts if part.kind == "elements"]
        others = [table for table in self.snbi_tables if not table.is_primary]
        primaries = [table for table in self.snbi_tables if table.is_primary]
        if not (primaries or self.parts):
            cause, mend = message("inventory.no_primary"), message("inventory.add_primary")
            raise InputError(Problem(cause, mend, file=others[0].table.file))
        for primary in primaries:
            # One file may hold all the sets of one year, beside another year's file.
            own = [table for table in others if table.table.file == primary.table.file]
            found = snbi.snbi_inventory(
                primary, own or others, scale_named("nbi", self.data), self.codes
            )
            self._keep(found, primary.table.file)
        self.unread += [] if primaries else sorted({Path(t.table.file).name for t in others})
        rated = [part for part in self.parts if part.kind == "nbi"]
        if not elements:
            return joined(self.parts)
        quantities = joined([part for part in self.parts if part.kind != "nbi"])
        if primaries and any(part.records["condition"].count() for part in rated):
            return with_health(joined(rated), quantities)
        return described(quantities, joined(rated)) if rated else quantities


def read_inventory(
    paths: Paths, data: DataFolders, *, scale: str | None = None, year: int | None = None
) -> Inventory:
    """Read one inventory from one file or several, each told by its content.

    Records of one bridge in several files become its history. NBI files that are given with
    element data supply the age, size and traffic that those lack. The SNBI's tables may be
    several files, worksheets, or one JSON document.

    Args:
        scale: the scale of a table whose ratings do not show it.
        year: the year of inspection, where a file gives none.

    Raises:
        InputError: a file is of no known kind, or the files are of different kinds.
    """
    if not as_paths(paths):
        raise InputError(message("inventory.no_file"))
    if year is not None and not YEARS[0] <= year <= YEARS[1]:
        cause, mend = message("inventory.not_a_year", year=year), message("inventory.four_digits")
        raise InputError(Problem(cause, mend, key="year"))
    reader = _Reader(data, read_codes(data), scale_named(scale, data) if scale else None, year)
    for path in as_paths(paths):
        for file, raw in _files(path):
            reader.add_file(file, raw)
    found = reader.inventory()
    if reader.scale and found.scale != reader.scale:
        cause = message("inventory.is_on_scale", scale=found.scale.name)
        raise InputError(Problem(cause, message("inventory.leave_scale_out"), found.files[0]))
    if reader.unread:
        remark = note("inventory.tables_unread", tables=tuple(reader.unread))
        found = replace(found, notes=(*found.notes, remark))
    return found
