"""Turns one row of a sheet into findings, or says why it gives none."""

from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any

from expert.base.errors import suggest
from expert.base.messages import joined, message
from expert.base.text import Note, fold, note
from expert.bridge.description import Bridge
from expert.bridge.knowledge.base import JUDGMENTS
from expert.bridge.places import Place
from expert.inspection.doubts import read_doubts
from expert.inspection.finding import NO_DEFECT, Doubt, Finding, Source
from expert.inspection.judgment import faults
from expert.inspection.result import UnrecognisedRow
from expert.inspection.sheets.asides import in_note
from expert.inspection.sheets.fields import SIZE_COLUMNS, Fields
from expert.inspection.sheets.misgivings import Known, misgivings
from expert.inspection.sheets.placing import EVERY, Placer, Placing, Site, UnknownWord
from expert.inspection.sheets.repairs import RepairMark, read_repair
from expert.inspection.sheets.wordings import CRACK, DefectReader
from expert.inspection.sizes.measurement import Measurement
from expert.inspection.sizes.parsing import WordedSizes
from expert.inspection.sizes.settings import SurveySettings
from expert.inspection.words.glossary import Glossary
from expert.inspection.words.wording import Reading

__all__ = ["Row", "RowReader"]

_SAYING = ("defect", "detail", "state", "severity", "extent", "grade", "beta", "unseen", "note")
_UNKNOWN = "?"


@dataclass
class Row:
    """What one row gave. `remarks` are the codes of notes that list the row."""

    source: Source
    findings: list[Finding] = field(default_factory=list)
    unrecognised: UnrecognisedRow | None = None
    ungraded: UnrecognisedRow | None = None
    unseen: list[Site] = field(default_factory=list)
    """Members that no other row may call sound in passing."""
    blank: bool = False
    """Whether it names a member and says nothing of it."""
    heads: str = ""
    """The kind of member, where that is all that a blank row names."""
    blanket: bool = False
    """Whether it speaks of every member."""
    wide: bool = False
    """Whether it speaks of every member or of every location."""
    remarks: list[str] = field(default_factory=list)
    passed_over: tuple[str, ...] = ()


class RowReader:
    """Reads the rows of one bridge's sheets."""

    def __init__(
        self, bridge: Bridge, glossary: Glossary, settings: SurveySettings, folder: Path
    ) -> None:
        self.bridge, self.glossary, self.settings, self.folder = bridge, glossary, settings, folder
        self.lexicon, self.knowledge, self.layout = (
            glossary.lexicon,
            glossary.knowledge,
            glossary.layout,
        )
        self.placer, self.defects = Placer(bridge, glossary), DefectReader(glossary, settings)

    def read(self, fields: Fields, source: Source, inspector: str) -> Row:
        """Return what a row says. Its faults go to `fields.problems`.

        An unknown word is a fault in a row that is only judged or graded. In a surveyed row, whose
        wording is free, it leaves the row unrecognised.
        """
        row = Row(source)
        if self._is_blank(fields):
            return self._blank(fields, row)
        common = self._common(fields, source, inspector)
        if common["grade"] and (
            test := self.glossary.test_named(fields["member"] + fields["defect part"])
        ):
            return self._test(fields, common, row, *test)
        surveyed = any(fields[name] for name in SIZE_COLUMNS) or not (
            _in_words(fields) or _is_judged(common)
        )
        placing = Placing()
        try:
            placing = self.placer.place(
                fields, partial(self.defects.fits, fields), measured=surveyed
            )
            row.blanket, row.wide = placing.member == EVERY, placing.wide
            row.remarks += placing.remarks
            common["doubts"] += tuple(placing.doubts)
            alike: dict[object, list[Site]] = {}
            for site in placing.sites:
                alike.setdefault((site.place.member, self.layout.material(site.place)), []).append(
                    site
                )
            for sites in alike.values():
                self._findings(fields, common, sites, row)
            if not placing.sites:
                row.ungraded = self._as_written(fields, common, note("survey.ancillary"))
        except UnknownWord as unknown:
            if not (surveyed or fields.origin.lenient):
                fields.fail(unknown.column, unknown.cause, unknown.mend)
            self._set_aside(fields, common, placing.sites, row, unknown)
        for finding in () if fields.problems else row.findings:
            for problem in faults(finding, self.layout, self.knowledge):
                fields.fail(problem.column, problem.cause, problem.mend)
        return row

    def _is_blank(self, fields: Fields) -> bool:
        marked = self.lexicon.says(fields["repaired"], "yes", "repaired", "done")
        marked = marked or self.lexicon.says(fields["status"], "repaired", "done")
        marked = marked or self.glossary.says(fields["repaired"], "confirmed")
        said = any(fields[name] for name in (*_SAYING, "figures"))
        gone = fields["count"] == "0" and not fields["location"] and fields.has("location")
        return not (fields.has_sizes() or marked or (said and not gone))

    def _blank(self, fields: Fields, row: Row) -> Row:
        """A row that is left blank is not inspected. What it fails to name is no fault."""
        row.blank = True
        row.remarks.append("unanswered")
        if not (fields["member"] or fields["location"]):
            return row
        for location in (fields["location"], "all")[: 1 + (not fields["location"])]:
            trial = Fields(
                fields.origin, fields.row, {**fields.cells, "location": location}, self.glossary
            )
            try:
                placing = self.placer.place(trial, lambda _: True, measured=True)
            except UnknownWord:
                continue
            row.unseen = placing.sites
            row.heads = placing.member if location != fields["location"] else ""
            break
        return row

    def _test(
        self, fields: Fields, common: dict[str, Any], row: Row, test: str, part: str | None
    ) -> Row:
        """A material test is of no one member. The national scheme takes its letter."""
        written = self._as_written(
            fields, common | {"part": part}, note("survey.test", grade=common["grade"])
        )
        if common["grade"] not in self.knowledge.scale.letters:
            fields.fail("grade", message("sheets.test_letter", text=common["grade"]))
        rest = written.rest and written.rest.model_copy(update={"member": test})
        row.ungraded = replace(written, rest=rest)
        return row

    def _set_aside(
        self, fields: Fields, common: dict[str, Any], sites: list[Site], row: Row, why: UnknownWord
    ) -> None:
        """Leave a row unrecognised. A direct grade in it counts, whatever the defect is."""
        if sites and common["grade"] and not row.findings:
            kept = {name: common[name] for name in ("grade", "inspector", "source")}
            row.findings += [Finding(**at._asdict(), unit=unit, **kept) for at, unit in sites]
        rest = common | ({"grade": None} if row.findings else {})
        written = self._as_written(fields, rest, why.reason)
        row.unrecognised = replace(
            written, wording=why.wording or written.wording, column=why.column
        )
        row.unseen += sites

    def _common(self, fields: Fields, source: Source, inspector: str) -> dict[str, Any]:
        doubts = read_doubts(fields["doubt"])
        if self.glossary.says(fields["count"], "many"):
            doubts += (Doubt(about="count", written=fields["count"]),)
        if fields["figures"]:
            doubts += (Doubt(about="columns", written=fields["figures"]),)
        return {
            **{name: fields.judgment(name) for name in JUDGMENTS},
            **fields.photos(self.folder),
            "confidence": fields.term("confidence"),
            "grade": fields.grade(),
            "beta": fields.number("beta"),
            "note": fields["note"],
            "number": fields.label("defect number"),
            "date": fields.date(),
            "element": fields.element(),
            "doubts": doubts,
            "inspector": ""
            if fields.cells.get("inspector") == _UNKNOWN
            else fields["inspector"] or inspector,
            "source": source,
        }

    def _as_written(self, fields: Fields, common: dict[str, Any], reason: Note) -> UnrecognisedRow:
        member, wording = (
            fields["member"] or fields["section"],
            fields["defect"] or fields["detail"],
        )
        location = f"{fields['location']} {fields['spot']}".strip()
        sizes = fields.measurement(WordedSizes(), cracked=fields.has("crack width"))
        mark = read_repair(fields, Reading((), "unknown", WordedSizes()), None)
        rest = Finding(
            member=member,
            location=location,
            unit=fields["member number"],
            measurement=sizes,
            repaired=mark.repaired,
            **common,
        )
        return UnrecognisedRow(common["source"], member, location, wording, reason, rest)

    def _unknown_defect(self, text: str, member: str, reason: Note) -> UnknownWord:
        labels = [
            d.label["en" if text.isascii() else "ko"] for d in self.knowledge.defects.values()
        ]
        mend = joined(" ", (suggest(text, labels), message("sheets.add_word")))
        label = self.knowledge.members[member].label
        cause = message("sheets.unknown_defect", text=text[:60], member=label)
        return UnknownWord("defect", reason, cause, mend, text)

    def _why_unseen(self, fields: Fields, reading: Reading, place: Place, *, wide: bool) -> str:
        """Return why a row that gives no judgment did not inspect its member; "" if it did."""
        text, remark = fields["defect"], fields["note"]
        if reading.state == "sound" and not wide:
            unseen = remark and self.defects.wording(remark, place).state == "unseen"
            return fields["unseen"] or (remark if unseen else "")
        if reading.defects or (text and reading.state != "unseen") or fields["detail"]:
            return ""
        if text or fields.unseen() or fields["unseen"]:
            return fields["unseen"] or remark or text or fields["grade"]
        # A note beside a blank: "고수위", "next week". It may also name a defect, or a repair.
        noted = self.defects.wording(remark, place)
        silent = not noted.defects and noted.state in ("unknown", "unseen")
        return remark if silent and not (fields.has_sizes() or fields["figures"]) else ""

    def _findings(
        self, fields: Fields, common: dict[str, Any], sites: list[Site], row: Row
    ) -> None:
        place, text = sites[0].place, fields["defect"] or fields["detail"] or fields["state"]
        reading, judged = self.defects.reading(fields, place), _is_judged(common)
        serious = partial(self.defects.may_be_serious, reading, place)
        mark = read_repair(fields, reading, self.bridge.inspected or common["date"], serious)
        if not (judged or mark.repaired or fields.has("doubt")):
            reading = reading.held_back(measured=bool(fields["crack width"] or fields["depth"]))
        if not (judged or mark.repaired) and (
            why := self._why_unseen(fields, reading, place, wide=row.blanket)
        ):
            if fields["goes on"] and why == fields["note"] and not text:
                row.blank, row.remarks = True, ["skipped_remark"]  # the note above goes on
                return
            row.unseen += sites
            written = self._as_written(fields, common | {"unseen": why}, note("survey.unseen"))
            row.ungraded = replace(written, unreached=tuple((*at, n) for at, n in row.unseen))
            return
        if not judged and mark == RepairMark() and self._is_none(fields, reading, place):
            row.blank, row.remarks = True, ["skipped_no_quantity"]
            return
        row.remarks += ["repair_unclear"] if mark.unclear else []
        sizes = self._sizes(fields, reading, place, row, judged=judged)
        sized = sizes is not None and any(value for name, value in sizes if name != "unit")
        if reading.state == "sound" and sized and not mark.repaired:
            cause = message("sheets.contradiction", text=text[:60])
            raise UnknownWord(
                "defect", note("survey.contradiction"), cause, message("sheets.clear_one")
            )
        nameless = not text and (judged or mark.repaired or (not sizes and _in_words(fields)))
        if reading.state in ("unknown", "unseen") and not nameless and not reading.defects:
            raise self._unknown_defect(text, place.member, note("survey.unknown_defect"))
        defects = [*reading.defects] or [NO_DEFECT if reading.state == "sound" else ""]
        opens = any(self.defects.has_width(d) or d in self.settings.with_opening for d in defects)
        uncracked = not opens and text not in self.knowledge.defects
        if sizes and sizes.crack_width_mm and uncracked:
            defects.append(CRACK)
            row.remarks.append("crack_implied")
        doubts = [mark.doubt] if mark.doubt else []
        if not (row.wide and reading.state == "sound"):
            known = Known(judged=judged, repaired=mark.repaired)
            doubts += misgivings(fields, reading, place, self.defects, known)
        values = common | {"repaired": mark.repaired, "doubts": (*common["doubts"], *doubts)}
        if reading.defects:
            values["growth"] = self.defects.growth(fields, reading, place, sizes)
        for defect in defects:
            own = values | self._own(fields, reading, defect, sizes, shared=len(defects) > 1)
            if reading.emphasised and sizes and defect in self.knowledge.defects:
                own["severity"] = own["severity"] or self._emphasised(defect, place)
            row.findings += [
                Finding(
                    **at._asdict(),
                    unit=unit,
                    face=None if row.blanket else self.placer.face(fields, at),
                    position=None if row.blanket else self.placer.position(fields, at),
                    **own,
                )
                for at, unit in sites
            ]
        if row.wide and reading.state == "sound" and fields["note"] and not row.unrecognised:
            row.unrecognised = in_note(fields["note"], row.source, place, self.defects)
        row.passed_over = reading.passed_over
        row.remarks += ["sizes_repeated"] if sized and len(sites) > 1 else []
        if reading.unknown:
            reason = note("survey.partly_known", wording=text)
            raise self._unknown_defect(", ".join(reading.unknown), place.member, reason)

    def _is_none(self, fields: Fields, reading: Reading, place: Place) -> bool:
        """Return whether a defect's quantity is zero. Of a serious one, that is not believed."""
        sizes = reading.sizes
        worded = sizes.fields or (sizes.opening and not sizes.opening.bound)
        if worded or not (reading.defects and fields.is_zero()):
            return False
        if self.defects.may_be_serious(reading, place):
            cause = message("sheets.zero", text=fields["defect"][:60])
            raise UnknownWord("defect", note("survey.zero"), cause, "")
        return True

    def _sizes(
        self, fields: Fields, reading: Reading, place: Place, row: Row, *, judged: bool
    ) -> Measurement | None:
        sizes = self.defects.sizes(fields, reading, place)
        if sizes is None:
            return Measurement() if reading.defects and not (judged or _in_words(fields)) else None
        whole = self.defects.with_unit(sizes, reading, place)
        row.remarks += ["unit_assumed"] if whole is not sizes else []
        deep = self.defects.in_metres(fields, reading, whole)
        row.remarks += ["depth_in_metres"] if deep is not whole else []
        return deep

    def _emphasised(self, defect: str, place: Place) -> str:
        typical = self.knowledge.defects[self.layout.meaning(defect, place)].typical
        position = self.knowledge.damage_rules.inputs["severity"].position
        return max(self.settings.emphasised, typical, key=position)

    def _own(
        self,
        fields: Fields,
        reading: Reading,
        defect: str,
        sizes: Measurement | None,
        *,
        shared: bool,
    ) -> dict[str, Any]:
        """Return the fields in which the defects of one row differ."""
        if sizes and shared and not self.defects.has_width(defect):
            sizes = sizes.model_copy(update={"crack_width_mm": None, "crack_width_is": None})
        text = ", ".join(filter(None, (fields["defect"], fields["detail"])))
        plain = text == defect or self.lexicon.catalogue.get(fold(text)) == defect
        wording = "" if defect == NO_DEFECT or (plain and not shared) else text
        state, part = reading.details.get(defect, (None, None))
        return {
            "defect": defect or None,
            "measurement": sizes,
            "wording": fields["wording"] or wording,
            "state": state,
            "part": part,
        }


def _in_words(fields: Fields) -> bool:
    """Return whether the sheet is one in which defects are judged."""
    return fields.has("severity", "extent")


def _is_judged(common: dict[str, Any]) -> bool:
    return any(common[name] is not None for name in ("severity", "extent", "grade", "beta"))
