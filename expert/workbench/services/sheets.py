"""Between the sheet reader's findings and rows, and the records that the store keeps of them."""

import uuid
from collections import Counter
from collections.abc import Container, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from expert.base.memo import remembered, remembered_map
from expert.base.text import Note, Text, note
from expert.diagnosis.case import BridgeCase
from expert.files.datafolders import DataFolders
from expert.files.folderpaths import inside
from expert.inspection.finding import NO_DEFECT, Finding, Source
from expert.inspection.result import Inspection, RowCount, UnrecognisedRow
from expert.inspection.sheets.reader import complete, read_sheets
from expert.inspection.sheets.writer import sheet_text
from expert.workbench.services.context import Workbench
from expert.workbench.store.files import digest
from expert.workbench.store.findings import FindingKind, StoredFinding
from expert.workbench.store.tables import now

__all__ = [
    "SHEET",
    "Rows",
    "as_stored",
    "assemble",
    "content_of",
    "finding_of",
    "read",
    "reason_of",
    "trace_of",
    "traced",
    "with_history",
    "write",
]

SHEET = "workbench/findings.csv"
"""Where an export writes the findings of an inspection that was changed in the workbench."""

_REASON, _UNREACHED = "reason", "unreached"
_FIRST_ROW = 2
_GONE, _REPAIRED, _USED, _UNRECOGNISED = range(4)  # a row counts as the highest of its records


@dataclass(frozen=True)
class Rows:
    """What some sheets held, ready to be stored. `notes` are the reader's, in both languages."""

    rows: list[tuple[FindingKind, dict[str, Any]]]
    notes: list[dict[str, str]]

    @property
    def photos(self) -> set[str]:
        return {photo for _, content in self.rows for photo in content.get("photos", ())}

    def stored(self, actor: str) -> list[StoredFinding]:
        return [
            StoredFinding(str(uuid.uuid4()), str(uuid.uuid4()), kind, content, actor, now())
            for kind, content in self.rows
        ]


def content_of(finding: Finding) -> dict[str, Any]:
    """Return a finding as it is stored."""
    return finding.model_dump(mode="json", exclude_defaults=True)


def finding_of(stored: StoredFinding) -> Finding:
    """Return a stored finding. Of a row that gave none, it is what the row said, as typed."""
    own = {k: v for k, v in stored.content.items() if k not in (_REASON, _UNREACHED)}
    return Finding.model_validate(own)


def reason_of(stored: StoredFinding) -> Text:
    """Return why a row gave no finding."""
    return Text.model_validate(stored.content.get(_REASON, ""))


def read(
    bench: Workbench, case: BridgeCase, data: DataFolders, root: Path, names: Sequence[str]
) -> Rows:
    """Read the sheets called `names` in the folder `root`.

    Raises:
        InputError: with every fault of every sheet.
    """

    def worded(what: Note) -> dict[str, str]:
        return {"en": bench.say("en")(what), "ko": bench.say("ko")(what)}

    def content(row: UnrecognisedRow) -> dict[str, Any]:
        rest = row.rest or Finding(member=row.member, location=row.location, source=row.source)
        said = {**content_of(rest), "wording": row.wording, _REASON: worded(row.reason)}
        return said | ({_UNREACHED: list(map(list, row.unreached))} if row.unreached else {})

    paths = [inside(root, name) for name in names]
    found = read_sheets(paths, case.bridge, case.knowledge, data, root)
    rows: list[tuple[FindingKind, dict[str, Any]]] = [
        ("finding", content_of(finding)) for finding in found.findings
    ]
    rows += [("unrecognised", content(row)) for row in found.unrecognised]
    rows += [("ungraded", content(row)) for row in found.ungraded]
    return Rows(rows, [worded(what) for what in found.notes])


def _as_read(text: Text) -> Note:
    return note("review.as_read", text=text)


def traced(
    stored: Sequence[StoredFinding], rows: Container[tuple[str, int | None]] | None = None
) -> dict[str, Finding]:
    """Return the findings by id, or only those of some `rows`, each given as its file and number.

    One that was entered in the workbench gets its row in the exported sheet.
    """

    def is_wanted(one: StoredFinding, row: int) -> bool:
        source = one.content.get("source", {})
        at = (source["file"], source.get("row")) if source.get("file") else (SHEET, row)
        return at in (rows or ())

    def placed(finding: Finding, row: int) -> Finding:
        def work() -> Finding:
            return finding.model_copy(update={"source": Source(file=SHEET, row=row)})

        return finding if finding.source.file else remembered(("traced", row), [finding], work)

    own = [one for one in stored if one.kind == "finding"]
    if rows is not None:
        wanted = ((row, one) for row, one in enumerate(own, _FIRST_ROW) if is_wanted(one, row))
        return {one.id: placed(finding_of(one), row) for row, one in wanted}
    found = enumerate(remembered_map("finding", (), own, _named), _FIRST_ROW)
    return _unreached(
        {name: one if has_row else placed(one, row) for row, (name, one, has_row) in found},
        [one.content for one in stored if one.kind == "ungraded"],
    )


def _unreached(findings: dict[str, Finding], rows: Sequence[dict[str, Any]]) -> dict[str, Finding]:
    """A member that could not be reached is not sound, whichever of the two was said first."""
    hidden = [finding for finding in findings.values() if finding.unseen]
    hidden += [
        Finding(member=member, location=location, unit=unit, unseen=row["unseen"])
        for row in rows
        for member, location, unit in row.get(_UNREACHED, ())
    ]
    places = {finding.place for finding in hidden}
    for name, one in findings.items() if hidden else ():
        is_plain = one.defect == NO_DEFECT and one.grade is None and one.beta is None
        for other in hidden if is_plain and one.place in places else ():
            if other.place == one.place and (other.unit in ("", one.unit) or not one.unit):
                findings[name] = one.model_copy(update={"defect": None, "unseen": other.unseen})
    return findings


def _named(stored: StoredFinding) -> tuple[str, Finding, bool]:
    finding = finding_of(stored)
    return stored.id, finding, bool(finding.source.file)


def trace_of(finding: Finding) -> tuple[object, ...]:
    """Return what a traced finding is known by in a diagnosis. One row may give several."""
    return finding.source.file, finding.source.row, finding.place, finding.unit, finding.defect


def with_history(stored: Sequence[StoredFinding], survey: Inspection) -> list[StoredFinding]:
    """Return stored findings with the numbers and the growth that `assemble` found for them."""
    done, own = {trace_of(finding): finding for finding in survey.recorded}, traced(stored)

    def completed(one: StoredFinding) -> StoredFinding:
        found = done.get(trace_of(own[one.id])) if one.id in own else None
        more = (
            found.model_dump(mode="json", include={"number", "growth"}, exclude_defaults=True)
            if found
            else {}
        )
        return replace(one, content=one.content | more)

    return [completed(one) for one in stored]


def as_stored(survey: Inspection) -> list[StoredFinding]:
    """Return the findings of a survey that the store does not hold, each with a lasting id."""
    contents = (content_of(finding) for finding in survey.recorded)
    return [
        StoredFinding(
            f"last-{n}-{digest(repr(content).encode())[:16]}", "read", "finding", content, "", now()
        )
        for n, content in enumerate(contents)
    ]


def _rows(stored: Sequence[StoredFinding], kind: FindingKind) -> tuple[UnrecognisedRow, ...]:
    pairs = ((finding_of(one), reason_of(one)) for one in stored if one.kind == kind)
    return tuple(
        UnrecognisedRow(f.source, f.member, f.location, f.wording, _as_read(reason), f)
        for f, reason in pairs
    )


def _row_of(one: StoredFinding) -> tuple[str, int] | None:
    """Return the row that a record counts in, and what it makes of that row."""
    source = one.content.get("source", {})
    row = ":".join(str(source[key]) for key in ("file", "row") if source.get(key)) or one.id
    if one.kind == "removed":
        return (row, _GONE) if source.get("file") else None
    if one.kind == "unrecognised":
        return row, _UNRECOGNISED
    return row, _REPAIRED if one.content.get("repaired") else _USED


def _counted(stored: Sequence[StoredFinding]) -> tuple[RowCount, tuple[str, ...]]:
    """Count rows as the reader does, and name the sheets' rows of which nothing is left."""
    rows: dict[str, int] = {}
    for row, state in filter(None, remembered_map("row", (), stored, _row_of)):
        rows[row] = max(state, rows.get(row, state))
    count = Counter(rows.values())
    gone = tuple(row for row, state in rows.items() if state == _GONE)
    read = len(rows) - len(gone)
    return RowCount(read, count[_USED], count[_REPAIRED], count[_UNRECOGNISED]), gone


def assemble(
    stored: Sequence[StoredFinding],
    notes: Sequence[Any],
    case: BridgeCase,
    data: DataFolders,
    earlier: Inspection | None = None,
) -> Inspection:
    """Return stored findings as the inspection that the methods take, matched with `earlier`."""
    rows, gone = _counted(stored)
    said = [_as_read(Text.model_validate(text)) for text in notes]
    said += [note("review.rows_removed", rows=gone)] if gone else []
    done = complete(
        list(traced(stored).values()),
        case.bridge,
        case.knowledge,
        data,
        unrecognised=_rows(stored, "unrecognised"),
        notes=said,
        ungraded=_rows(stored, "ungraded"),
        earlier=earlier,
    )
    return replace(done, rows=rows)


def write(stored: Sequence[StoredFinding]) -> bytes:
    """Return a sheet that the command line reads back to the same findings and rows."""
    rows = (*_rows(stored, "unrecognised"), *_rows(stored, "ungraded"))
    return sheet_text(traced(stored).values(), rows).encode(errors="replace")
