"""The reader's doubts: as questions, and as the text of a sheet's cell."""

from collections.abc import Iterable, Sequence
from typing import cast, get_args

from expert.base.text import note
from expert.bridge.knowledge.base import Knowledge
from expert.inspection.finding import Doubt, DoubtedPart, Finding
from expert.inspection.questions import Question

__all__ = ["doubts_text", "questions_about", "read_doubts"]

_BETWEEN = " | "
_OF_A_SHEET = ("columns", "unit")


def doubts_text(doubts: Iterable[Doubt]) -> str:
    """Return doubts as one cell, which `read_doubts` reads back."""
    return _BETWEEN.join(f"{d.about}: {d.written.replace('|', '/')}".strip() for d in doubts)


def read_doubts(text: str) -> tuple[Doubt, ...]:
    """Return the doubts in a cell. Any other text in it is the inspector's own doubt.

    >>> [(doubt.about, doubt.written) for doubt in read_doubts("repair: 2015 | look again")]
    [('repair', '2015'), ('note', 'look again')]
    """
    doubts = []
    for entry in filter(None, map(str.strip, text.split("|"))):
        about, _, written = entry.partition(":")
        if about not in get_args(DoubtedPart):
            about, written = "note", entry
        doubts.append(Doubt(about=cast(DoubtedPart, about), written=written.strip()))
    return tuple(doubts)


def _about_columns(findings: Sequence[Finding]) -> Iterable[Question]:
    """Ask once for each sheet, however many of its rows have such figures."""
    by_file: dict[tuple[str, str], list[tuple[Finding, Doubt]]] = {}
    for finding in findings:
        for doubt in (doubt for doubt in finding.doubts if doubt.about in _OF_A_SHEET):
            by_file.setdefault((finding.source.file, doubt.about), []).append((finding, doubt))
    for (file, about), found in by_file.items():
        names = dict.fromkeys(name for _, doubt in found for name in doubt.written.split(", "))
        places, first = {finding.place for finding, _ in found}, found[0][0]
        reason = note(f"survey.ask_{about}", file=file, names=tuple(names))
        member, location = places.pop() if len(places) == 1 else ("", "")
        yield Question(member, location, reason, source=first.source, field="doubts")


def questions_about(findings: Sequence[Finding], knowledge: Knowledge) -> tuple[Question, ...]:
    """Return a question for each doubt of `findings`. Rows with the same doubt share one.

    Which of two joints a defect is on raises no alert either way, so that question does not make
    the verdict provisional.
    """
    questions: dict[object, Question] = {}
    for finding in findings:
        kind = knowledge.members.get(finding.member)
        for doubt in finding.doubts:
            if kind is None or doubt.about in _OF_A_SHEET:
                continue
            values = {"member": kind.label, "location": finding.location, "written": doubt.written}
            question = Question(
                finding.member,
                finding.location,
                note(f"survey.ask_{doubt.about}", **values),
                unit=finding.unit,
                source=finding.source,
                field="doubts",
                blocking=doubt.about != "location" or kind.load_bearing,
            )
            questions.setdefault((finding.place, finding.unit, doubt), question)
    return (*_about_columns(findings), *questions.values())
