"""An inspection's findings as the rows of a table, to search and sort."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from expert.base.text import fold
from expert.bridge.places import along
from expert.diagnosis.result import Diagnosis
from expert.inspection.finding import Finding
from expert.workbench.services import sheets
from expert.workbench.services.fieldwork import is_damage
from expert.workbench.services.phrases import Phrases, author
from expert.workbench.store.comments import Comment
from expert.workbench.store.findings import StoredFinding

__all__ = ["FindingRow", "Kind", "Sort", "chosen", "rows_of"]

Sort = Literal["number", "place", "defect", "grade", "size", "source", "author"]
Kind = Literal["damage", "all", "grown", "repaired", "unrecognised", "commented"]


@dataclass(frozen=True)
class FindingRow:
    """A stored finding with its words. `grade` is what the rules give it alone."""

    stored: StoredFinding
    finding: Finding
    place: str
    defect: str
    judged: list[str]
    sizes: list[str]
    grade: str | None
    reason: str
    """Why a sheet's row gave no finding."""
    comments: list[Comment]
    author: str
    """Whom the row names as its inspector, or else who last changed it."""

    @property
    def is_damage(self) -> bool:
        return self.stored.kind == "finding" and is_damage(self.finding)


def rows_of(
    stored: Sequence[StoredFinding],
    diagnosis: Diagnosis | None,
    words: Phrases,
    comments: Sequence[Comment] = (),
) -> list[FindingRow]:
    """Return a row for each finding and each row of a sheet that gave none, in their order."""
    rated: dict[object, list[str]] = defaultdict(list)
    for member in diagnosis.condition.members if diagnosis else ():
        for result in member.findings:
            rated[sheets.trace_of(result.finding)].append(result.rating.grade.name)
    traced, remarks = sheets.traced(stored), defaultdict(list)
    for comment in comments:
        remarks[comment.finding_id].append(comment)
    rows = []
    for one in sheets.with_history(stored, diagnosis.inspection) if diagnosis else stored:
        if one.kind != "removed":
            finding, known = sheets.finding_of(one), traced.get(one.id)
            grades = rated.get(sheets.trace_of(known), ()) if known else ()
            said = (
                words.place(finding),
                words.defect(finding),
                words.judged(finding),
                list(words.sizes(finding)),
            )
            reason = words.say(sheets.reason_of(one))
            named = finding.inspector != finding.source.file and finding.inspector
            grade, by = max(grades, default=None), named or author(one.changed_by, words.say)
            rows.append(FindingRow(one, finding, *said, grade, reason, remarks[one.id], by))
    return rows


def _natural(text: str) -> list[str]:
    return [part.zfill(9) if part.isdigit() else part for part in re.split("([0-9]+)", text)]


def _along(finding: Finding) -> float:
    return along(finding.location) if re.fullmatch("[SPA][0-9]+", finding.location) else -1


def _size(finding: Finding) -> tuple[float, ...]:
    sizes = finding.measurement
    found = (
        (sizes.crack_width_mm, sizes.depth_mm, sizes.total_area_m2, sizes.total_length_m)
        if sizes
        else ()
    )
    return tuple(size or 0 for size in found)


_KEYS: dict[Sort, Callable[[FindingRow], Any]] = {
    "number": lambda row: (not row.finding.number, _natural(row.finding.number)),
    "place": lambda row: (_along(row.finding), _natural(row.place)),
    "defect": lambda row: row.defect,
    "grade": lambda row: row.grade or ("Z" if row.stored.kind == "unrecognised" else ""),
    "size": lambda row: _size(row.finding),
    "source": lambda row: (row.finding.source.file, row.finding.source.row or 0),
    "author": lambda row: row.author,
}
_KINDS: dict[Kind, Callable[[FindingRow], object]] = {
    "all": lambda _: True,
    "damage": lambda row: row.is_damage or row.stored.kind == "unrecognised" or row.finding.unseen,
    "grown": lambda row: row.finding.has_grown,
    "repaired": lambda row: row.finding.repaired,
    "unrecognised": lambda row: row.stored.kind == "unrecognised",
    "commented": lambda row: row.comments,
}


def _has(row: FindingRow, words: Sequence[str]) -> bool:
    """A location is sought whole, so that S1 does not find S12."""
    finding = row.finding
    said = (
        finding.number,
        row.place,
        finding.member,
        row.defect,
        finding.defect or "",
        finding.wording,
        finding.note,
    )
    text = fold(
        "\n".join(
            (*said, *row.judged, *row.sizes, row.grade or "", str(finding.source), row.author)
        ).replace("\n", "|")
    )
    return all(
        word in (fold(finding.location), fold(row.grade or ""))
        if re.fullmatch("[spa][0-9]+", word)
        else word in text
        for word in words
    )


def chosen(
    rows: Sequence[FindingRow], text: str, kind: Kind, sort: Sort, *, falling: bool
) -> list[FindingRow]:
    """Return the rows of a kind that hold every word of `text`. Ties go along the bridge."""
    words = [fold(word) for word in text.split()]
    found = sorted(
        (row for row in rows if _KINDS[kind](row) and _has(row, words)), key=_KEYS["place"]
    )
    return sorted(found, key=_KEYS[sort], reverse=falling)
