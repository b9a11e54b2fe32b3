"""Says whether a row's marks of repair settle it.

A plain mark does, whatever had failed. One that is years old, or that stands beside a
severity judged now, leaves the defect standing and is asked about.
"""

import datetime
import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass

from expert.base.dates import add_months
from expert.base.errors import InputError
from expert.base.messages import message
from expert.inspection.finding import Doubt
from expert.inspection.judgment import interval
from expert.inspection.sheets.fields import Fields
from expert.inspection.words.glossary import Glossary
from expert.inspection.words.wording import Reading, repair_remark

__all__ = ["RepairMark", "read_repair"]

_YEAR = r"(?<![\d.])(?:(?P<full>(?:19|20)\d\d)|['’‘`](?P<short>\d\d))"
_MONTH = r"(?:\s*[년./-]\s*(?P<month>1[0-2]|0?[1-9])(?!\d)|(?P<packed>0[1-9]|1[0-2])\d\d)?"
_DATES = (
    re.compile(rf"{_YEAR}{_MONTH}(?!\d|\s*(?:[mc]?m\b|[x×*]))"),
    re.compile(r"(?<![\d.'’‘`])(?P<short>\d\d)\s*년(?!\s*전)\s*(?:(?P<month>\d\d?)\s*월)?"),
    re.compile(r"(?<![\d.'’‘`=])(?P<short>\d\d)\.(?P<month>1[0-2]|0?[1-9])(?!\d|\s*[a-z%×*])"),
)
_AGO = re.compile(r"(\d{1,3})\s*(?:년\s*전|years?\s+ago)")
_DAY_COUNT = re.compile(r"[2-5]\d{4}")  # a spreadsheet's date
_WORD = re.compile(r"[^\W\d_]+")
_NO_DATE = re.compile(r"\d[\d.]*\s*[mc]?m(?![a-z])|(?:사진|photo)\W*(?:no\W*)?\d+")
_FUTURE_MONTHS = 3  # a survey is often marked up when its own repairs have been made


@dataclass(frozen=True)
class RepairMark:
    """What a row says of a repair."""

    repaired: bool = False
    doubt: Doubt | None = None
    unclear: bool = False
    """Whether the note speaks of a repair, and does not simply mark the row."""


def _stated_months(text: str) -> list[datetime.date]:
    """Return the first day of each year or month that a text names.

    >>> [str(day) for day in _stated_months("보수완료 '15.3, 2024년")]
    ['2015-03-01', '2024-01-01']
    """
    plain, days = unicodedata.normalize("NFKC", text[:500]).casefold().strip(), []
    if _DAY_COUNT.fullmatch(plain):
        return [datetime.date(1899, 12, 30) + datetime.timedelta(int(plain))]
    for pattern in _DATES:
        for found in pattern.finditer(plain):
            parts = found.groupdict()
            year = int(parts.get("full") or 0) or (int(parts["short"]) - 69) % 100 + 1969
            month = int(parts["month"] or parts.get("packed") or 1)
            days.append(datetime.date(year, month if 1 <= month <= 12 else 1, 1))
        plain = pattern.sub(" ", plain)
    return days


def _is_old(text: str, inspected: datetime.date | None, glossary: Glossary) -> bool:
    """Return whether the latest date in `text` may lie years from the inspection."""
    months = glossary.habits.recent_repair_months
    if any(12 * int(years) > months for years in _AGO.findall(text)):
        return True
    if not (days := _stated_months(text)):
        return False
    if inspected is None:
        return True
    first = inspected.replace(day=1)
    return not add_months(first, -months) <= max(days) <= add_months(first, _FUTURE_MONTHS)


def _has_other_figures(text: str, location: str) -> bool:
    """Return whether a mark holds figures that are not read: Mar-15, FY18, another span's name."""
    plain = (
        unicodedata.normalize("NFKC", text[:500])
        .casefold()
        .replace(location.casefold() or "\0", " ")
    )
    plain = _NO_DATE.sub(" ", _AGO.sub(" ", plain))
    if _stated_months(plain):  # its day may stand anywhere
        return bool(re.search(r"(?<![a-z])[a-z]{1,2}\d", plain))
    return bool(re.search(r"\d", plain))


def _remark(text: str, glossary: Glossary) -> str:
    """Read a remark without the words that only say how or when the repair was made."""
    if text not in glossary.remarks:
        glossary.remarks[text] = _read_remark(text, glossary)
    return glossary.remarks[text]


def _read_remark(text: str, glossary: Glossary) -> str:
    if not text or glossary.lexicon.says(text, "repaired"):
        return "repaired" if text else "silent"
    bare = re.sub(r"\d+\s*(?:년도?|월|일)에?", " ", _AGO.sub(" ", text))
    bare = _WORD.sub(lambda w: " " if glossary.says(w[0], "beside repair") else w[0], bare)
    if glossary.mentions(text.replace(bare.strip(), ""), "method") and glossary.lexicon.says(
        bare, "done"
    ):
        return "repaired" if not glossary.mentions(bare, "method") else "silent"
    said = repair_remark(bare, glossary.lexicon)
    return said if said != "silent" else repair_remark(text, glossary.lexicon)


def _marked(fields: Fields) -> bool | None:
    """Return what the columns that are meant for it say of a repair; None if they say nothing."""
    glossary, says = fields.glossary, fields.lexicon.says
    if text := fields["repaired"]:
        if says(text, "no", "unrepaired") or glossary.says(text, "crossed out"):
            return False
        if says(text, "yes", "repaired", "done") or glossary.says(text, "confirmed", "ticked"):
            return True
        undated = re.sub(r"[\d\W_]|[년월일]", "", text)
        if _stated_months(text) and (not undated or says(undated, "yes", "done")):
            return True
        if (said := _remark(text, glossary)) != "silent":
            return said == "repaired"
        fields.fail(
            "repaired",
            message("sheets.repaired_unclear", text=text[:60]),
            message("sheets.yes_or_no"),
        )
    status = fields["status"]
    return says(status, "repaired", "done") or _remark(status, glossary) == "repaired" or None


def _is_judged_now(fields: Fields) -> bool:
    """Return whether a row's judgment speaks against its mark of repair.

    The product's own form holds last time's judgment beside the mark. Elsewhere, a mark in the
    column that is meant for it gives way only to a judgment that could be dangerous.
    """
    if not fields["repaired"]:
        return bool(fields["severity"] or fields["extent"])
    if all(map(fields.has, ("exposure", "confidence", "photo"))) or not fields["severity"]:
        return False
    variable = fields.glossary.knowledge.damage_rules.inputs["severity"]
    least = fields.glossary.habits.repair_asked_from
    try:
        return (
            interval(fields.judgment("severity") or 0, variable)[1] >= interval(least, variable)[0]
        )
    except InputError:
        return True


def _names_a_repair(text: str, glossary: Glossary) -> bool:
    return glossary.mentions(text, "method") or glossary.mentions(text, "repair")


def _is_gone(fields: Fields, remark: str) -> bool:
    """Return whether last time's size is a zero or a dash today, and the note names the work."""
    if not (remark and fields.sized_before()) or fields.has_sizes():
        return False
    planned = any(token.kind == "unrepaired" for token in fields.lexicon.scan(remark[:500]))
    return _names_a_repair(remark, fields.glossary) and not planned


def _stopgaps(fields: Fields) -> list[str]:
    """Return the cells that say that a finished action only watches the defect."""
    glossary, column = fields.glossary, "repaired" if fields["repaired"] else "status"
    mark = f"{fields.origin.headers.get(column, '')} {fields[column]}"
    if glossary.mentions(mark, "method") or "repair" in mark.casefold():
        return []
    cells = (*fields.unread().values(), fields["note"])
    watching = (cell for cell in cells if glossary.mentions(cell, "stopgap"))
    return [cell for cell in watching if not glossary.mentions(cell, "method")]


def read_repair(
    fields: Fields,
    reading: Reading,
    inspected: datetime.date | None,
    serious: Callable[[], bool] = bool,
) -> RepairMark:
    """Return what a row says of a repair.

    Args:
        fields: the row.
        reading: its wording, which may hold a mark too.
        inspected: the day on which it was seen, if that is known.
        serious: says whether the defect may be a dangerous one.
    """
    glossary, marked = fields.glossary, _marked(fields)
    # A list of repaired defects may have the mark at the end of their sizes.
    tail = re.split(r"[·,;]", fields["size"])[-1].strip()
    remark = fields["note"] or (tail if fields.lexicon.says(tail, "repaired") else "")
    noted, worded = _remark(remark, glossary), reading.state == "repaired"
    if marked is None and noted != "repaired" and _is_gone(fields, remark):
        unsure = serious() and not any(fields[name] for name in fields.sized_before())
        doubt = Doubt(about="repair", written=remark[:200]) if unsure else None
        return RepairMark(repaired=not unsure, doubt=doubt)
    if marked is False or not (marked or worded or noted == "repaired"):
        unclear = marked is None and noted == "unclear"
        return RepairMark(repaired=worded and not reading.defects, unclear=unclear)
    if not reading.defects or glossary.says(fields["repaired"], "confirmed"):
        return RepairMark(repaired=True)
    plain = fields.lexicon.says(remark, "repaired")
    kinds = {token.kind for token in fields.lexicon.scan("" if plain else remark[:500])}
    of_repair = noted != "silent" or glossary.mentions(remark, "repair") or not _WORD.search(remark)
    said = [fields["repaired"] or (fields["status"] if marked else ""), fields["repair date"]]
    said += [remark if of_repair else "", fields["defect"] if worded else ""]
    still_sound = noted == "repaired" and "sound" in kinds
    old = not still_sound and any(_is_old(text, inspected, glossary) for text in said)
    old = old or (not still_sound and _is_old(str(fields.date() or ""), inspected, glossary))
    dated = (fields["repair date"], remark if noted == "repaired" and not still_sound else "")
    old = old or any(_has_other_figures(text, fields["location"]) for text in dated)
    judged = _is_judged_now(fields)
    failed = reading.recurred and not marked and glossary.mentions(remark, "earlier repair")
    denied = noted == "unclear" and "unrepaired" in kinds
    said += (stopgaps := _stopgaps(fields) if marked else [])
    if old or judged or failed or denied or stopgaps:
        return RepairMark(doubt=Doubt(about="repair", written=", ".join(filter(None, said))[:200]))
    return RepairMark(repaired=True)
