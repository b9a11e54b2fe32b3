"""A table's rows as records, each whole: what is written once holds for the rows below it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from expert.base.text import fold
from expert.files.tables.cells import BLANKS, Table
from expert.inspection.finding import NO_DEFECT
from expert.inspection.sheets.fields import SIZE_COLUMNS
from expert.inspection.words.glossary import Glossary
from expert.inspection.words.members import read_member
from expert.inspection.words.places import has_location

__all__ = ["Record", "is_running", "names_section", "records_of"]

_HELD = ("bridge", "inspector", "date")
_NO_HEADING = (
    *("member", "part", "location", "defect", "detail", "state", "grade", "beta", "note"),
    *("severity", "extent", "unseen", *SIZE_COLUMNS),
)
_FOOTNOTE = re.compile(r"※|\*|주\s*\d*[):]|notes?\s*:", re.IGNORECASE)
_LONGEST_HEADING = 80
_SURELY_RUNNING = 5
_BRACKETED = re.compile(r"^[<\[【■□▶]|경간|(?i:span)")


@dataclass(frozen=True)
class Record:
    """One row's cells by column. A row that is no record says why it is `left` out, and
    has its text as `note`.

    Beside the sheet's own columns, `section` is the heading that the row stands under, and
    `figures` lists the columns of unknown meaning in which it has one. `goes on` is set where it
    names no member and no location of its own.
    """

    row: int
    cells: Mapping[str, str]
    filled_down: bool = False
    left: Literal["total", "header", "remark", "overlong", "merged", "no_quantity"] | None = None


def names_section(text: str, glossary: Glossary) -> bool:
    """Return whether a heading names the member or the location of the rows below it."""
    if len(text) > _LONGEST_HEADING or _FOOTNOTE.match(text):
        return False
    return has_location(text) or read_member(text, glossary) is not None


def is_running(cells: Sequence[str]) -> bool:
    """Return whether a column only counts its rows, perhaps starting again at 1.

    >>> is_running(["1", "2", "", "1"]), is_running(["1", "2", "7"])
    (True, False)
    """
    numbers = [
        int(found[1]) for cell in cells if (found := re.fullmatch(r"(\d{1,9})(?:\.0?)?", cell))
    ]
    coded = any(re.fullmatch(r"[^\W\d]{1,3}-?\d+|\d+-\d+", cell) for cell in cells)
    counts = len(numbers) >= _SURELY_RUNNING or numbers[:1] in ([], [1])
    return counts and not coded and all(b in (a + 1, 1) for a, b in pairwise(numbers))


def _names_only_a_span(text: str, glossary: Glossary) -> bool:
    return bool(_BRACKETED.search(text)) and has_location(text) and not read_member(text, glossary)


def _names_only_a_member(text: str, glossary: Glossary) -> bool:
    return not has_location(text) and names_section(text, glossary)


def _lines(cells: dict[str, str]) -> list[dict[str, str]]:
    """Return a row as several, where its sizes list one defect on each line."""
    names = [name for name in (*SIZE_COLUMNS, "defect", "unit") if "\n" in cells.get(name, "")]
    lines = {name: cells[name].splitlines() for name in names}
    sized = (line for name in names if name in SIZE_COLUMNS for line in lines[name])
    figures = [bool(re.search(r"\d", line)) for line in sized]
    if (
        not figures
        or not all(figures)
        or names == ["size"]
        or len(set(map(len, lines.values()))) > 1
    ):
        return [cells]
    return [
        cells | dict(zip(names, map(str.strip, row), strict=True))
        for row in zip(*lines.values(), strict=True)
    ]


class _Filler:
    def __init__(self, table: Table, glossary: Glossary, section: str) -> None:
        self.glossary, self.lexicon, self.first = glossary, glossary.lexicon, section
        self.section, self.drawing = section, ""
        self.above: dict[str, str] = {}
        self.held: dict[str, str] = {}
        self.met: set[str] = set()
        order = [name for name in table.headers if name in ("location", "member")]
        self.in_korean = not table.headers.get("present", "").isascii()
        self.outer = order[:1] == ["location"]
        """Whether the rows are grouped by location first."""

    def begin(self, heading: str) -> None:
        """What stands above a section's heading says nothing of the rows below it."""
        self.above = {}
        self.section = heading if names_section(heading, self.glossary) else self.first

    def _copied(self, cells: Mapping[str, str]) -> list[str]:
        above, member = self.above, cells.get("member", "")
        copied = [name for name, text in cells.items() if text and self.lexicon.says(text, "ditto")]
        same = not member or "member" in copied or fold(member) == fold(above.get("member", ""))
        sized = any(cells.get(name, "").strip("0.,") not in ("", *BLANKS) for name in SIZE_COLUMNS)
        said = sized or any(cells.get(name) for name in ("defect", "grade", "severity"))
        held = ["location"] if same or (self.outer and not has_location(member)) else []
        if said or not self.outer:
            held += ["member"]
        if (
            same
            and sized
            and not (cells.get("detail") or self.lexicon.says(above.get("defect", ""), "sound"))
        ):
            held += ["defect"]
        if not (member or cells.get("location")):
            held += ["part", "member number"]
        if self.lexicon.says(above.get("member", ""), "all"):
            held = []
        return copied + [name for name in held if cells.get(name) == ""]

    def _is_total(self, cells: Mapping[str, str]) -> bool:
        """A subtotal may repeat the defect above it, and say "total" after it or in its note."""
        says, defect = self.lexicon.says, cells.get("defect", "")
        if says(defect, "total"):
            return True
        if any(says(cells.get(name, ""), "total") for name in ("member", "location")):
            # A total of a defect that no row above has is all that tells of it.
            return not defect or any(fold(defect) in one or one in fold(defect) for one in self.met)
        named, _, last = defect.rpartition(" ")
        if says(last.strip("()"), "total"):
            defect = named
        elif not says(cells.get("note", ""), "total"):
            return False
        return not defect or fold(defect) == fold(self.above.get("defect", ""))

    def _is_absent(self, mark: str) -> bool:
        """In a Korean checklist × says no. Elsewhere it may be a tick."""
        crossed = self.glossary.says(mark, "crossed out") and mark != "△" and self.in_korean
        return mark != "-" and (crossed or self.lexicon.says(mark, "no", "no after", "none"))

    def fill(self, row: int, cells: dict[str, str]) -> Record:
        if self._is_total(cells):
            return Record(row, cells, left="total")
        self.met.update(filter(None, [fold(cells.get("defect", ""))]))
        if cells.get("section") and cells["section"] != self.drawing:
            self.drawing = cells["section"]
            self.begin(self.drawing)
        copied = [name for name in self._copied(cells) if name not in _HELD]
        filled = cells | {name: self.above.get(name, "") for name in copied}
        for name in _HELD:
            if (
                (text := cells.get(name, ""))
                and text not in BLANKS
                and not self.lexicon.says(text, "ditto")
            ):
                self.held[name] = text
        if any(filled.get(name) for name in ("member", "location")):
            self.above = filled
        guessed = any(filled[name] and not cells[name] for name in copied)
        member = f"{filled.get('member', '')} {filled.get('part', '')}".strip(" -")
        held = {name: self.held.get(name, "") for name in _HELD}
        if self._is_absent(cells.get("present", "")):
            held["defect"] = NO_DEFECT
        held["goes on"] = "" if cells.get("member") or cells.get("location") else "yes"
        return Record(row, filled | held | {"member": member, "section": self.section}, guessed)


def records_of(
    table: Table, glossary: Glossary, section: str, figures: Sequence[str]
) -> Iterator[Record]:
    """Yield each row of a table, with what ditto marks and once-merged cells stand for.

    Args:
        table: read with all its columns.
        glossary: the words of the bridge's sheets.
        section: the title or the worksheet's name, if it names a member or a location.
        figures: the columns that hold figures and are not understood.
    """
    filler = _Filler(table, glossary, section)
    skipped = sorted(table.skipped, key=lambda row: -row.row)
    running = is_running(table.column("serial"))
    for number, cells in zip(map(int, table.rows), table.records(), strict=True):
        while skipped and skipped[-1].row < number:
            if (other := skipped.pop()).reason == "remark":
                filler.begin(other.text)
            yield Record(other.row, {"note": other.text}, left=other.reason)
        unknown = [name for name in figures if cells[name].strip("0.,") not in ("", *BLANKS)]
        filled = {name for name in _NO_HEADING if cells.get(name)}
        if filled == {"member"} and _names_only_a_span(cells["member"], glossary):
            filled = set()
        if filled == {"location"} and _names_only_a_member(cells["location"], glossary):
            filled = set()
        if not (unknown or filled):
            texts = [
                text
                for name, text in cells.items()
                if name not in _HELD and re.search(r"[^\W\d]", text)
            ]
            filler.fill(number, {name: cells[name] for name in _HELD if name in cells})
            if texts:
                filler.begin(text := " ".join(dict.fromkeys(texts)))
                yield Record(number, {"note": text}, left="remark")
            continue
        if not running and not cells.get("defect number"):
            cells["defect number"] = cells["serial"]
        cells["figures"] = ", ".join(table.headers[name] for name in unknown)
        yield from (filler.fill(number, one) for one in _lines(cells))
    yield from (
        Record(other.row, {"note": other.text}, left=other.reason) for other in reversed(skipped)
    )
