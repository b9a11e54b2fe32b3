"""Finds a defect that a sheet mentions outside its rows of findings, so that it is not lost."""

from expert.base.text import note
from expert.bridge.places import Place
from expert.inspection.finding import Source
from expert.inspection.result import UnrecognisedRow
from expert.inspection.sheets.wordings import DefectReader
from expert.inspection.words.members import read_member
from expert.inspection.words.places import has_location
from expert.inspection.words.vocabulary import SUPPORT

__all__ = ["in_footnote", "in_note"]


def in_note(
    text: str, source: Source, place: Place, defects: DefectReader
) -> UnrecognisedRow | None:
    """Return `text` as a row to be corrected, if it tells of a danger on a member like `place`."""
    if not defects.wording(text, place).dangerous:
        return None
    return UnrecognisedRow(source, "?", "?", text, note("survey.aside", wording=text[:200]))


def in_footnote(text: str, source: Source, defects: DefectReader) -> UnrecognisedRow | None:
    """Return a remark as a row to be corrected, if it names a member or a place, and a danger."""
    named, possible = read_member(text, defects.glossary), defects.layout.possible
    if not (named or has_location(text)):
        return None
    is_known = named and named.member != SUPPORT and possible.get(named.member)
    kinds = [named.member] if named and is_known else [kind for kind in possible if possible[kind]]
    found = (in_note(text, source, Place(kind, possible[kind][0]), defects) for kind in kinds)
    return next(filter(None, found), None)
