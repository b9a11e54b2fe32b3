"""Reads the cells of a row that hold judgments, sizes, marks and photos."""

import datetime
import math
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from pydantic import ValidationError

from expert.base.dates import parse_date
from expert.base.errors import InputError, Problem, suggest
from expert.base.messages import message, reason
from expert.base.numerals import DecimalMark, parse_number
from expert.base.text import fold
from expert.files.folderpaths import inside
from expert.files.tables.cells import BLANKS
from expert.files.tables.header import unit_of
from expert.files.tables.workbook import NO_VALUE
from expert.inspection.elements.quantities import ElementQuantities
from expert.inspection.finding import BETWEEN, Judgment, PhotoDetail
from expert.inspection.sizes.measurement import Measurement
from expert.inspection.sizes.parsing import Size, WordedSizes, find_sizes, read_size, unit_named
from expert.inspection.words.glossary import EARLIER, Glossary

__all__ = ["SIZE_COLUMNS", "Fields", "Origin"]

_LENGTHS = {
    "length": ("length_m", "m"),
    "width": ("width_m", "m"),
    "depth": ("depth_mm", "mm"),
    "count": ("count", "each"),
    "area": ("area_m2", "m2"),
}
SIZE_COLUMNS = ("crack width", *_LENGTHS, "size", "quantity", "share")

_LONGEST_SIZE = 200
_WIDEST_MAP_CRACK_MM = 0.5  # a bare width above this is the side of the patch, in m
_FIGURE = re.compile(r"[\d.,]+")
_NOT_IN_METRES = re.compile(r"(?i)ft|feet|\b[ls]f\b")
_GUARD = re.compile(rf"^'(?=\W|(?:{'|'.join(map(re.escape, BLANKS))})$)")
_BETWEEN = re.compile(r"\.{2,}|[~∼–—/-]|\bto\b")
_PICTURE = re.compile(r"\.(?:jpe?g|png|gif|webp|tiff?|bmp|hei[cf])$", re.IGNORECASE)
_PHOTO_BREAK = re.compile(r"[;|\n]|(?<=\.(?:jpg|png))\s*,|(?<=\.jpeg)\s*,", re.IGNORECASE)


@dataclass(frozen=True)
class Origin:
    """The table that a record is from."""

    file: str
    headers: Mapping[str, str]
    """Each column's heading as the file has it."""
    decimal: DecimalMark = "."
    day_first: bool | None = None
    lenient: bool = False
    """Whether an unknown word leaves a graded row unrecognised, and is no fault."""
    unread: Mapping[str, str] = field(default_factory=dict)
    """The heading of each column of unknown meaning that holds words."""
    in_cm: bool = False
    """Whether a title says that the sizes are in cm, which a crack's width may or may not be."""


class Fields:
    """One record of a sheet. A faulty cell goes to `problems`, and reads as blank."""

    def __init__(
        self, origin: Origin, row: int, cells: Mapping[str, str], glossary: Glossary
    ) -> None:
        self.origin, self.row, self.cells = origin, row, cells
        self.glossary, self.lexicon = glossary, glossary.lexicon
        self.problems: list[Problem] = []
        self._texts = {
            name: _GUARD.sub("", text) if text.startswith("'") else text
            for name, text in cells.items()
            if text and text not in BLANKS
        }

    def has(self, *columns: str) -> bool:
        """Return whether the sheet has any of `columns`."""
        return any(name in self.origin.headers for name in columns)

    def __getitem__(self, name: str) -> str:
        """Return a cell's text, with a dash for blank, and without a formula's guard."""
        return self._texts.get(name, "")

    def fail(self, name: str, cause: str, mend: str = "") -> None:
        """Note a fault in a cell."""
        column = self.origin.headers.get(name, name)
        self.problems.append(Problem(cause, mend, self.origin.file, row=self.row, column=column))

    def _unit(self, name: str) -> str:
        return unit_of(self.origin.headers.get(name, ""))

    def _unknown_term(self, name: str) -> None:
        terms, text = self.lexicon.terms[name], self[name]
        choices = list(dict.fromkeys(terms.values()))
        if re.search("[가-힣]", text):
            choices = [next(key for key, term in terms.items() if term == c) for c in choices]
        self.fail(
            name, message("sheets.unknown_term", name=name, text=text[:60]), suggest(text, choices)
        )

    def term(self, name: str) -> str | None:
        """Return the term that a cell names."""
        term = self.lexicon.terms[name].get(fold(self[name]).removesuffix("."))
        if self[name] and term is None:
            self._unknown_term(name)
        return term

    def judgment(self, name: str) -> Judgment | None:
        """Return a term, a span between two terms, or a number."""
        text = unicodedata.normalize("NFKC", self[name]).removesuffix(".")
        terms = self.lexicon.terms[name]
        if not text or fold(text) in terms:
            return terms.get(fold(text))
        for found in _BETWEEN.finditer(text[:100]):
            ends = [
                terms.get(fold(end), "") for end in (text[: found.start()], text[found.end() :])
            ]
            if all(ends):
                return BETWEEN.join(dict.fromkeys(ends))
        try:
            return parse_number(text, self.origin.decimal)
        except ValueError:
            self._unknown_term(name)
            return None

    def grade(self) -> str | None:
        """Return a grade as the scale spells it: B1, or b."""
        text = re.sub(r"\s|등급$", "", unicodedata.normalize("NFKC", self["grade"]))
        if not text or self.unseen():
            return None
        return text.lower() if len(text) == 1 else text.upper()

    def unseen(self) -> bool:
        """Return whether the grade's cell says that the member was not inspected, as Q does."""
        return self.lexicon.says(self["grade"], "unseen")

    def number(self, name: str) -> float | None:
        try:
            return parse_number(self[name], self.origin.decimal) if self[name] else None
        except ValueError as error:
            self.fail(name, reason(error))
            return None

    def label(self, name: str) -> str:
        """Return a number that names something. A program may have written 7 as 7.0."""
        return re.sub(r"^(\d+)\.0?$", r"\1", self[name])

    def date(self) -> datetime.date | None:
        """Return the day of the row's inspection, if its cell is a date."""
        try:
            return (
                parse_date(self["date"], day_first=self.origin.day_first) if self["date"] else None
            )
        except ValueError:
            return None

    def metres(self, name: str) -> float | None:
        """Return a distance, if its cell is one."""
        if not self[name]:
            return None
        headed = unit_named(self._unit(name))
        try:
            size = read_size(self[name], self.origin.decimal, headed[0] if headed else "")
            return size.to("m", "m")
        except ValueError:
            return None

    def element(self) -> ElementQuantities | None:
        """Return the quantities of an element inspection, as the sheet writer put them."""
        try:
            text = self["element quantities"]
            return ElementQuantities.model_validate_json(text) if text else None
        except ValidationError:
            self.fail("element quantities", message("sheets.no_size", text=text[:60]))
            return None

    def photos(self, folder: Path) -> dict[str, object]:
        """Return a finding's pictures, the entries that name no file, and their captions."""
        entries = [entry.strip() for entry in _PHOTO_BREAK.split(self["photo"]) if entry.strip()]
        entries = [entry.replace("\\", "/") for entry in entries]
        for entry in filter(_PICTURE.search, entries):
            try:
                inside(folder, entry)
            except InputError as error:
                self.fail("photo", error.problems[0].cause, error.problems[0].mend)
        splits = (re.split(mark, self["caption"]) for mark in (r"\|", r"[;\n]"))
        captions = next((c for c in splits if len(c) == len(entries)), None)
        named = entries or [""]  # a caption alone is for the photos that are matched by number
        pairs = zip(named, captions or [self["caption"]] * len(named), strict=True)
        return {
            "photos": tuple(filter(_PICTURE.search, entries)),
            "photo_refs": tuple(entry for entry in entries if not _PICTURE.search(entry)),
            "photo_details": tuple(
                PhotoDetail(path=entry, caption=text.strip())
                for entry, text in pairs
                if text.strip()
            ),
        }

    def has_sizes(self) -> bool:
        """Return whether any size is filled in. A formula gives 0 in a row that is left blank."""
        return any(self[name].strip("0.,") for name in SIZE_COLUMNS)

    def is_zero(self) -> bool:
        """Return whether the row only says that there is none: a count of 0, or 0 after a size."""
        zeros = any(self[name] for name in ("count", *self.sized_before()))
        return zeros and not (self.has_sizes() or self["note"])

    def sized_before(self) -> list[str]:
        """Return the columns that had a size last time, and are not left empty today."""
        then = (name for name in SIZE_COLUMNS if self[EARLIER + name].strip("0.,"))
        return [name for name in then if self.cells.get(name)]

    def unread(self) -> dict[str, str]:
        """Return the cells of unknown meaning, by their headings."""
        return {heading: self[name] for name, heading in self.origin.unread.items() if self[name]}

    def width_of_unknown_unit(self) -> str:
        """Return the heading of a crack's width that names no unit beside lengths in feet or cm."""
        name = "crack width" if self.has("crack width") else "width"
        if self._unit(name) or not _FIGURE.fullmatch(self[name]):
            return ""
        units = (*map(self._unit, ("length", "area", "quantity")), self["unit"], self["length"])
        return (
            self.origin.headers[name]
            if any(map(_NOT_IN_METRES.search, units)) or self.origin.in_cm
            else ""
        )

    def earlier_sizes(self, *, cracked: bool, linear: bool) -> Measurement | None:
        """Return the sizes in the columns of the last inspection. A faulty cell is passed over."""
        headers = self.origin.headers
        names = {name: EARLIER + name for name in SIZE_COLUMNS if EARLIER + name in headers}
        if not any(self[name] for name in names.values()):
            return None
        cells = {name: self[column] for name, column in names.items()} | {"unit": self["unit"]}
        origin = replace(
            self.origin, headers={**headers, **{n: headers[c] for n, c in names.items()}}
        )
        earlier = Fields(origin, self.row, cells, self.glossary)
        sizes = earlier.measurement(WordedSizes(), cracked=cracked, linear=linear)
        return None if earlier.problems else sizes

    def _size(self, name: str) -> Size | None:
        """Return a cell's size, with the heading's unit if it has none. Zero is no size."""
        if name not in self._texts or self.lexicon.says(self[name], "unmeasured"):
            return None
        if self[name] == NO_VALUE:
            if name not in ("area", "quantity") or self["length"] in ("", NO_VALUE):
                self.fail(name, message("sheets.no_saved_value"), message("tables.resave"))
            return None
        if name == "count" and self.glossary.says(self[name], "many"):
            return None
        headed = unit_named(self._unit(name))
        try:
            size = read_size(self[name], self.origin.decimal, headed[0] if headed else "")
        except ValueError as error:
            self.fail(name, reason(error), message("sheets.number_or_blank"))
            return None
        return size if size.number else None

    def _converted(self, name: str, size: Size | None, unit: str) -> float | None:
        try:
            return size.to(unit, unit) if size else None
        except ValueError as error:
            self.fail(name, reason(error))
            return None

    def _size_is_total(self) -> bool:
        return bool(self["unit"] and _FIGURE.fullmatch(self["size"]))

    def _quantity(self) -> dict[str, object]:
        size = self._size("quantity") or (self._size("size") if self._size_is_total() else None)
        named = unit_named(self["unit"])
        if size is not None and size.unit == "%":
            return {"share_percent": size.number}
        if self["unit"] == "%":
            return {"share_percent": size and size.number}
        named = (unit_named(size.unit) if size and not named else None) or named
        if size is None or named is None:
            return {"quantity": size and size.number, "unit": named and named[1]}
        quantity = self._converted("quantity", Size(size.number, size.unit or named[0]), named[1])
        return {"quantity": quantity, "unit": named[1]}

    def _is_patch(self, sizes: dict[str, Size | None], linear: bool) -> bool:
        """Return whether a cracked row's width is the side of a patch, as its own area may show."""
        total, width = self._quantity(), sizes["width"]
        if not linear and sizes["length"] and width and not width.unit:
            total["unit"] = total.get("unit") or "m2"
            if not (total.get("quantity") or sizes["area"]):
                return width.number >= _WIDEST_MAP_CRACK_MM
        stated = sizes["area"].number if sizes["area"] else None
        area = stated or (total.get("quantity") if total.get("unit") == "m2" else None)
        product = math.prod(s.number for n in ("length", "width", "count") if (s := sizes[n]))
        return isinstance(area, float) and math.isclose(area, product, rel_tol=0.02, abs_tol=0.005)

    def _is_turned(self, sizes: dict[str, Size | None]) -> bool:
        """Return whether a crack's own total shows that its length stands under width."""
        total, length, width = self._quantity(), sizes["length"], sizes["width"]
        metres = total.get("quantity") if total.get("unit") in ("m", None) else None
        if not (length and width and isinstance(metres, float)) or length.unit or width.unit:
            return False
        count = sizes["count"].number if sizes["count"] else 1
        fits = [math.isclose(metres, s.number * count, rel_tol=0.02) for s in (length, width)]
        return fits == [False, True]

    def _columns(self, cracked: bool, linear: bool) -> dict[str, Size | None]:
        """A sheet with one width column has mm in it for a crack, and m for a patch."""
        sizes = {name: self._size(name) for name in ("crack width", *_LENGTHS, "share")}
        width = sizes["width"]
        if cracked and not self.has("crack width") and width and not self._is_patch(sizes, linear):
            if self._is_turned(sizes):
                sizes |= {"crack width": sizes["length"], "length": width, "width": None}
            elif width.unit not in ("m", "ft"):
                sizes["crack width"], sizes["width"] = width, None
        elif not cracked and not self.has("width"):
            heading = fold(re.sub(r"[(\[_].*", "", self.origin.headers.get("crack width", "")))
            if self._heads_width(heading):
                sizes["crack width"], sizes["width"] = None, sizes["crack width"]
        return sizes

    def _worded(self, wording: WordedSizes, linear: bool) -> WordedSizes:
        blank = self._size_is_total() or self.lexicon.says(self["size"], "unmeasured")
        text = "" if blank else self["size"][:_LONGEST_SIZE]
        if text[-1:].isdigit() and (headed := unit_named(self._unit("size"))):
            text += headed[0]
        sides = not (linear or re.search("[x×*]", text))  # of a patch, 0.5/1.2 are its sides
        cell = find_sizes(re.sub(r"(?<=\d)\s*/\s*(?=\d)", "×", text) if sides else text)
        if text and (_FIGURE.fullmatch(text) or not (cell.opening or cell.fields)):
            self.fail(
                "size", message("sheets.no_size", text=text[:60]), message("sheets.size_forms")
            )
        if linear:
            wording, cell = wording.for_crack(), cell.for_crack()
        return wording.with_those_of(cell)

    def measurement(
        self, wording: WordedSizes, *, cracked: bool, linear: bool = False
    ) -> Measurement | None:
        """Return the sizes in the row's columns and, where those are blank, in its wording.

        `cracked` says that a defect of the row has a crack width; `linear`, that none is a patch.
        """
        sizes, worded = self._columns(cracked, linear), self._worded(wording, linear)
        values: dict[str, object] = {**worded.fields}
        if worded.opening and not cracked:
            values.setdefault("depth_mm", worded.opening.number)
        if sizes["area"] and sizes["area"].unit == "%":
            sizes["share"], sizes["area"] = sizes["share"] or sizes["area"], None
        given = {f: self._converted(n, sizes[n], unit) for n, (f, unit) in _LENGTHS.items()}
        given["share_percent"] = sizes["share"].number if sizes["share"] else None
        values |= {k: v for k, v in (given | self._quantity()).items() if v is not None}
        if self._counts_pieces(values):
            values["count"] = values.pop("quantity")
        values |= self._crack_width(sizes["crack width"], worded.opening if cracked else None)
        if not values and not any(self[name] for name in SIZE_COLUMNS):
            return None
        try:
            return Measurement.model_validate(values)
        except ValidationError as error:
            for fault in error.errors():
                name = str(fault["loc"][0]).rsplit("_", 1)[0].replace("_", " ")
                cause = message("sheets.too_large", number=fault["input"], name=name)
                self.fail(name, cause, message("sheets.check_unit"))
            return Measurement()

    def _counts_pieces(self, values: Mapping[str, object]) -> bool:
        """Return whether a bare quantity beside one defect's sizes says how many there are."""
        amount, heading = values.get("quantity"), self.origin.headers.get("quantity", "")
        sides = [side for n in ("length_m", "width_m") if isinstance(side := values.get(n), float)]
        if not (sides and isinstance(amount, float)) or values.keys() & {"unit", "count"}:
            return False
        is_total = math.isclose(amount, math.prod(sides), rel_tol=0.02)
        return (
            self.glossary.says(heading.rstrip("."), "pieces")
            and amount.is_integer()
            and not is_total
        )

    def _heads_width(self, heading: str) -> bool:
        return self.glossary.column_headed(heading) == "width"

    def _crack_width(self, cell: Size | None, worded: Size | None) -> dict[str, object]:
        """A measured width settles a class such as "under 0.3 mm"; otherwise the wider counts."""
        millimetres = self._converted("crack width", cell, "mm")
        widths = [Size(millimetres, "mm", cell.bound)] if cell and millimetres else []
        if worded and worded.number and not (widths and worded.bound == "under"):
            widths.append(worded)
        if not widths:
            return {}
        widest = max(widths, key=lambda size: (size.number, size.bound != "under"))
        return {"crack_width_mm": widest.number, "crack_width_is": widest.bound}
