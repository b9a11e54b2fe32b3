"""Reads inspection sheets, judged in words, measured or graded."""

import datetime
import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.base.text import Note, note
from expert.bridge.description import Bridge
from expert.bridge.knowledge.base import Knowledge
from expert.bridge.layout import Layout
from expert.files.datafolders import DataFolders
from expert.files.decoding import read_bytes
from expert.files.folderpaths import inside
from expert.files.tables.documents import is_document
from expert.files.tables.pages import Page, read_pages
from expert.fuzzy.formats.rulefile import read_rules
from expert.inspection.ambiguity import questions_of
from expert.inspection.doubts import questions_about
from expert.inspection.finding import Finding
from expert.inspection.history import with_history
from expert.inspection.judgment import all_faults
from expert.inspection.photos import match_photos
from expert.inspection.questions import Question
from expert.inspection.result import Inspection, RowCount, UnrecognisedRow
from expert.inspection.sheets.gathering import MOST_PROBLEMS, Gathering
from expert.inspection.sheets.rows import RowReader
from expert.inspection.sizes.measured import judge_measured
from expert.inspection.sizes.settings import SurveyMethod, SurveySettings
from expert.inspection.words.glossary import Glossary
from expert.inspection.words.habits import HABITS, Habits
from expert.inspection.words.lexicon import read_lexicon

__all__ = [
    "SUFFIXES",
    "complete",
    "gather_sheets",
    "read_glossary",
    "read_inspection",
    "read_previous",
    "read_sheets",
    "read_survey_method",
]

SUFFIXES = (
    ".csv",
    ".tsv",
    ".txt",
    ".xlsx",
    ".xlsm",
    ".xls",
    ".ods",
    ".docx",
    ".hwpx",
    ".xml",
    ".json",
    ".zip",
)
"""The usual names of the files that the reader takes. It tells their formats by content."""
MAX_SHEET_BYTES = 2**28  # a report's photos make it large

# A heading of a condition state, or the start of JSON.
_ELEMENTS = re.compile(
    r"(?i)(?:cs|\bst|state|상태)[\W_]{0,2}0?[23]|condition state|^\W*(?:fair\b|\{)|^\[$"
)
_SETTINGS = "knowledge_base/survey.yaml"


def read_survey_method(data: DataFolders) -> SurveyMethod:
    """Return the settings and rules that turn sizes into judgments.

    Raises:
        InputError: a rule file lacks the input or the output that it is used for.
    """
    settings = data.read(_SETTINGS, SurveySettings)
    needs = {rule.file: ("width", "severity") for rule in settings.crack_rules}
    needs[settings.share_rules] = ("share", "extent")
    rules = {name: read_rules(data.path(f"rules/{name}")) for name in needs}
    for name, (given, answer) in needs.items():
        if list(rules[name].inputs) != [given] or answer not in rules[name].outputs:
            cause = message("sheets.rule_shape", given=given, answer=answer)
            raise InputError(Problem(cause, file=str(data.path(f"rules/{name}"))))
    return SurveyMethod(settings, rules)


def _names(paths: Sequence[Path], folder: Path) -> dict[Path, str]:
    """Name each file relative to the folder; one outside it by as little as tells it apart."""
    root = folder.resolve()
    names: dict[Path, str] = {}
    for path in {path.resolve(): path for path in paths}.values():
        full = path.resolve()
        name = full.relative_to(root).as_posix() if full.is_relative_to(root) else path.name
        names[path] = f"{name} ({len(names) + 1})" if name in names.values() else name
    return names


def read_glossary(
    bridge: Bridge, knowledge: Knowledge, data: DataFolders, folder: Path
) -> Glossary:
    """Return the words of a bridge's sheets, with those of its own vocabulary file.

    Raises:
        InputError: a vocabulary file is malformed.
    """
    own = inside(folder, bridge.vocabulary) if bridge.vocabulary else None
    lexicon = read_lexicon(knowledge, data, own)
    return Glossary(lexicon, data.read(HABITS, Habits), Layout.of(bridge, knowledge))


def _may_hold_elements(raw: bytes, pages: Sequence[Page]) -> bool:
    """A cheap test, which spares other sheets the element reader."""
    cells = (cell for page in pages for row in page.head for cell in row)
    return not is_document(raw) and (not pages or any(map(_ELEMENTS.search, cells)))


def _element_questions(
    findings: Sequence[Finding], bridge: Bridge, data: DataFolders
) -> Sequence[Question]:
    if not any(finding.element for finding in findings):
        return ()
    from expert.inspection.elements.components import element_questions

    return element_questions(findings, bridge, data)


def gather_sheets(
    paths: Sequence[Path],
    bridge: Bridge,
    knowledge: Knowledge,
    data: DataFolders,
    folder: Path,
    glossary: Glossary | None = None,
) -> tuple[Gathering, Inspection]:
    """Read the sheets as far as they can be read. Their faults are in the gathering's `problems`.

    Raises:
        InputError: a vocabulary file is malformed.
    """
    glossary = glossary or read_glossary(bridge, knowledge, data, folder)
    sheets = Gathering(RowReader(bridge, glossary, data.read(_SETTINGS, SurveySettings), folder))
    names, parts = _names(paths, folder), list[Inspection]()
    for path, name in names.items():
        try:
            raw, refusal, pages = read_bytes(path, limit=MAX_SHEET_BYTES), None, []
            try:
                pages = read_pages(raw, str(path), glossary.columns)
            except InputError as error:
                refusal = error  # it may be the XML of an element inspection
            if _may_hold_elements(raw, pages):
                from expert.inspection.elements.reader import element_tables, read_element_tables

                if tables := element_tables(raw, str(path)):
                    parts.append(read_element_tables(tables, name, bridge, knowledge, data))
                    continue
            if refusal:
                raise refusal
            sheets.add_file(raw, pages, name, name if len(names) > 1 else "")
        except InputError as error:
            sheets.problems += error.problems
    return sheets, sheets.inspection(parts)


def read_sheets(
    paths: Sequence[Path],
    bridge: Bridge,
    knowledge: Knowledge,
    data: DataFolders,
    folder: Path,
    glossary: Glossary | None = None,
) -> Inspection:
    """Return what the sheets say, before any rule has turned sizes into judgments.

    Args:
        paths: the sheets. Each is taken as one inspector's, unless its rows name theirs.
        bridge: the bridge that they are of.
        knowledge: its members and defects.
        data: where the vocabulary and the settings are.
        folder: the bridge's folder, to which photos and sources are relative.
        glossary: the bridge's, if it is read already. It keeps the wordings that it has met.

    Raises:
        InputError: with every fault of every sheet.
    """
    if not paths:
        return Inspection()
    sheets, read = gather_sheets(paths, bridge, knowledge, data, folder, glossary)
    if sheets.problems:
        more = [message("sheets.more_problems")] if len(sheets.problems) >= MOST_PROBLEMS else []
        raise InputError(*sheets.problems, *more)
    findings, notes = match_photos(read.findings, folder, bridge.photos)
    return replace(read, findings=findings, notes=(*read.notes, *notes))


def _is_unseen(finding: Finding) -> bool:
    return bool(finding.unseen) and not (
        finding.is_defect or finding.grade or finding.beta is not None
    )


def complete(
    findings: Sequence[Finding],
    bridge: Bridge,
    knowledge: Knowledge,
    data: DataFolders,
    *,
    unrecognised: Sequence[UnrecognisedRow] = (),
    notes: Sequence[Note] = (),
    ungraded: Sequence[UnrecognisedRow] = (),
    earlier: Inspection | None = None,
    since: datetime.date | None = None,
) -> Inspection:
    """Return the inspection of findings as they were recorded, each counted as one row.

    Each defect gets a number, each doubt becomes a question, and a finding that only says why its
    member was not seen goes to `ungraded`.

    Args:
        findings: as they were read or entered.
        bridge: the bridge that they are of.
        knowledge: its members, defects and rules.
        data: where the settings for sizes are.
        unrecognised: the rows that gave no finding.
        notes: what the reader assumed.
        ungraded: the rows that were understood and give no grade.
        earlier: the inspection before, against which growth is found.
        since: its date, where `earlier` has none.

    Raises:
        InputError: a finding does not fit the bridge, `areas_m2` names no member, or a rule file
            gives no answer.
    """
    layout, given = Layout.of(bridge, knowledge), tuple(f for f in findings if not _is_unseen(f))
    unseen = [
        UnrecognisedRow(f.source, f.member, f.location, f.unseen, note("survey.unseen"), f)
        for f in filter(_is_unseen, findings)
    ]
    if problems := all_faults(given, layout, knowledge):
        raise InputError(*problems)
    earlier = earlier and replace(earlier, date=since or earlier.date, earlier=None)
    limits = data.read(HABITS, Habits).history
    recorded = with_history(given, earlier, layout, limits)
    judged, assumed = judge_measured(recorded, bridge, knowledge, read_survey_method(data))
    repaired, unknown = sum(finding.repaired for finding in given), len(unrecognised)
    return Inspection(
        judged,
        tuple(unrecognised),
        RowCount(len(findings) + unknown, len(findings) - repaired, repaired, unknown),
        (*notes, *assumed),
        (*ungraded, *unseen),
        recorded,
        (
            *questions_of(judged, bridge, knowledge),
            *questions_about(recorded, knowledge),
            *_element_questions(recorded, bridge, data),
        ),
        date=bridge.inspected or max(filter(None, (f.date for f in given)), default=None),
        earlier=earlier,
        as_given=given,
        limits=limits,
    )


def _completed(
    read: Inspection,
    bridge: Bridge,
    knowledge: Knowledge,
    data: DataFolders,
    earlier: Inspection | None,
) -> Inspection:
    done = complete(
        read.findings,
        bridge,
        knowledge,
        data,
        unrecognised=read.unrecognised,
        notes=read.notes,
        ungraded=read.ungraded,
        earlier=earlier,
    )
    return replace(done, rows=read.rows, other_bridge=read.other_bridge)


def read_previous(
    bridge: Bridge,
    knowledge: Knowledge,
    data: DataFolders,
    folder: Path,
    glossary: Glossary | None = None,
) -> Inspection | None:
    """Return the inspection that `previous` in bridge.yaml names, if it names one.

    Raises:
        InputError: as `read_sheets` and `complete`.
    """
    if bridge.previous is None or not bridge.previous.sheet:
        return None
    last = bridge.previous
    then = bridge.model_copy(update={"inspected": last.inspected, "photos": last.photos})
    paths = [inside(folder, name) for name in last.sheet]
    return _completed(
        read_sheets(paths, then, knowledge, data, folder, glossary), then, knowledge, data, None
    )


def read_inspection(
    paths: Sequence[Path], bridge: Bridge, knowledge: Knowledge, data: DataFolders, folder: Path
) -> Inspection:
    """Return the inspection in `paths`, ready to be assessed and matched with the one before.

    The arguments are those of `read_sheets`. Where `paths` are the earlier survey itself, that is
    what is returned.

    Raises:
        InputError: as `read_sheets` and `complete`.
    """
    glossary = read_glossary(bridge, knowledge, data, folder) if paths else None
    earlier = read_previous(bridge, knowledge, data, folder, glossary) if paths else None
    if earlier and bridge.previous:
        last = {inside(folder, name).resolve() for name in bridge.previous.sheet}
        if last == {path.resolve() for path in paths}:
            return earlier
    read = read_sheets(paths, bridge, knowledge, data, folder, glossary)
    return _completed(read, bridge, knowledge, data, earlier)
