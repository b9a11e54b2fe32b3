"""Reads what a row says of its defect: the wording, its sizes, and its growth."""

import re
import unicodedata
from dataclasses import replace
from functools import cache, partial

from expert.base.text import fold
from expert.bridge.places import Place
from expert.inspection.finding import Growth
from expert.inspection.history import has_grown
from expert.inspection.sheets.fields import Fields
from expert.inspection.sizes.measurement import Measurement, Unit
from expert.inspection.sizes.parsing import find_sizes
from expert.inspection.sizes.settings import SurveySettings
from expert.inspection.words.glossary import Glossary
from expert.inspection.words.members import without_landmarks, without_places
from expert.inspection.words.vocabulary import ANCILLARY, SUPPORT
from expert.inspection.words.wording import Reading, describes, read_wording

__all__ = ["CRACK", "DefectReader"]

CRACK = "crack"

_DEEPEST_MM = 1e5
_USUAL_UNITS: dict[str, Unit] = {"crack": "m", "length": "m", "area": "m2", "count": "each"}


class DefectReader:
    """Reads the defects in the rows of one bridge's sheets."""

    def __init__(self, glossary: Glossary, settings: SurveySettings) -> None:
        self.glossary, self.settings = glossary, settings
        self.knowledge, self.layout = glossary.knowledge, glossary.layout
        self._readings = glossary.readings
        self._describes = cache(partial(describes, lexicon=glossary.lexicon))
        self._asking = {"growth", *map(fold, glossary.habits.headers.get("growth", ()))}

    def wording(
        self, text: str, place: Place, context: str = "", stated: str = "", remark: str = ""
    ) -> Reading:
        """Return what a text says of a member; see `read_wording`."""
        member, material = self.knowledge.general(place.member), self.layout.material(place)
        remark = remark if remark and self._describes(remark) else ""
        key = (text, member, material, context, stated, remark)
        if key not in self._readings:
            lexicon = self.glossary.lexicon
            text = without_places(text, place.member, self.glossary)
            context = without_landmarks(context, place.member, self.glossary)
            self._readings[key] = read_wording(
                text, member, material, lexicon, context, stated, remark
            )
        return self._readings[key]

    def reading(self, fields: Fields, place: Place) -> Reading:
        """Return what a row's wording says. A second column of text may add to it."""
        # Where the location names the member, it names the part too: "교대 A1 날개벽".
        cells = ("member", "defect part") if fields["member"] else ("location", "defect part")
        rest = (" ".join(fields[name] for name in cells).strip(), fields["state"], fields["note"])
        alone = self.wording(fields["defect"], place, *rest)
        if not fields["detail"]:
            return alone
        between = ", " if " " in fields["detail"] else " "  # one word describes the defect
        both = self.wording(
            between.join(filter(None, (fields["defect"], fields["detail"]))), place, *rest
        )
        if not fields["defect"]:
            return both
        if not set(alone.defects) <= set(both.defects) or not both.defects:
            return alone
        return replace(both, unknown=alone.unknown, passed_over=alone.passed_over)

    def fits(self, fields: Fields, member: str) -> bool:
        """Return whether a kind of member is one on which the row's defects are found."""
        kind = {SUPPORT: "abutment", ANCILLARY: "railing"}.get(member, member)
        if not (spots := self.layout.possible.get(kind)):
            return member == ANCILLARY
        place = Place(kind, spots[0])
        tags = {"any", *self.knowledge.kinds_of(kind), self.layout.material(place)}
        tags = {"any", "steel"} if member == ANCILLARY else tags
        reading = self.wording(fields["defect"], place, fields["member"])
        meant = [self.layout.meaning(defect, place) for defect in reading.defects]
        if fields["crack width"].strip("0.,") and meant and not any(map(self.has_width, meant)):
            meant.append(self.layout.meaning(CRACK, place))
        found = all(tags.intersection(self.knowledge.defects[name].found_on) for name in meant)
        return found and not (reading.unknown and not reading.defects)

    def may_be_serious(self, reading: Reading, place: Place) -> bool:
        """Return whether a wording names a defect that must not be taken as gone on a hint."""
        usual = (self.knowledge.defects[self.layout.meaning(d, place)] for d in reading.defects)
        position = self.knowledge.damage_rules.inputs["severity"].position
        least, deep = position(self.settings.emphasised), self.glossary.habits.metres_deep
        hidden = not deep.keys().isdisjoint(reading.defects)
        return reading.dangerous or hidden or any(position(d.typical) >= least for d in usual)

    def has_width(self, defect: str) -> bool:
        """Return whether a defect is one whose opening is measured."""
        return defect in self.settings.by_width or CRACK in defect

    def usual_unit(self, defect: str, place: Place) -> Unit:
        """Return the unit in which a defect's quantity is usually given."""
        return _USUAL_UNITS[self.knowledge.defects[self.layout.meaning(defect, place)].measure]

    def _shape(self, reading: Reading, place: Place) -> dict[str, bool]:
        cracked = any(map(self.has_width, reading.defects))
        linear = cracked and all(self.usual_unit(d, place) != "m2" for d in reading.defects)
        return {"cracked": cracked, "linear": linear}

    def sizes(self, fields: Fields, reading: Reading, place: Place) -> Measurement | None:
        """Return the sizes of a row, from its columns, its wording, and lastly its note."""
        shape = self._shape(reading, place)
        sizes, remark = fields.measurement(reading.sizes, **shape), fields["note"][:500]
        # An explicit mark of repair is the sheet writer's, whose notes hold no sizes of their own.
        if (
            not (remark and reading.defects)
            or fields["repaired"]
            or self.glossary.is_earlier(remark)
        ):
            return sizes
        noted, own = find_sizes(remark), sizes or Measurement()
        noted = noted.for_crack() if shape["linear"] else noted
        is_size = noted.opening or noted.fields.keys() & {"width_m", "area_m2"}
        unsized = not (own.total_length_m or own.total_area_m2 or own.share_percent)
        kept = ("length_m", "width_m", "area_m2", "count") if is_size and unsized else ("count",)
        added = {name: noted.fields[name] for name in kept if name in noted.fields}
        if noted.opening and shape["cracked"]:
            added["crack_width_mm"] = noted.opening.number
        added = {
            name: size for name, size in added.items() if not getattr(own, name) and size < 1000
        }
        if 0 < noted.fields.get("depth_mm", 0) < _DEEPEST_MM and not own.depth_mm:
            added["depth_mm"] = noted.fields["depth_mm"]
        return own.model_copy(update=added) if added else sizes

    def in_metres(self, fields: Fields, reading: Reading, sizes: Measurement) -> Measurement:
        """Return `sizes`, with a depth of scour that has no unit taken as metres."""
        limits = self.glossary.habits.metres_deep
        most = max((limits.get(defect, 0) for defect in reading.defects), default=0)
        if not (sizes.depth_mm and sizes.depth_mm < most):
            return sizes
        texts = (
            (fields.origin.headers.get("depth", ""), fields["depth"])
            if fields["depth"]
            else (fields["defect"], fields["note"], fields["size"])
        )
        if re.search(
            r"(?<![a-z])(?:[mc]m|in|inch(?:es)?)(?![a-z])",
            unicodedata.normalize("NFKC", " ".join(texts)).lower(),
        ):
            return sizes
        return sizes.model_copy(update={"depth_mm": 1000 * sizes.depth_mm})

    def with_unit(self, sizes: Measurement, reading: Reading, place: Place) -> Measurement:
        """Return `sizes`, with the defect's usual unit on a quantity that has none."""
        if sizes.quantity and not sizes.unit and reading.defects:
            return sizes.model_copy(update={"unit": self.usual_unit(reading.defects[0], place)})
        return sizes

    def _stated_trend(self, fields: Fields) -> Growth | None:
        glossary, says = self.glossary, fields.lexicon.says
        for name in ("growth", "status", "detail", "note"):
            if not (text := fields[name]):
                continue
            asked = name == "growth" or fold(fields.origin.headers.get(name, "")) in self._asking
            if glossary.says(text, "grown") or (asked and says(text, "yes")):
                return Growth(grown=True)
            if glossary.says(text, "unchanged") or (asked and says(text, "no")):
                return Growth()
            if glossary.says(text, "new"):
                return Growth(new=True)
        return None

    def growth(
        self, fields: Fields, reading: Reading, place: Place, sizes: Measurement | None
    ) -> Growth | None:
        """Return what the row itself says has become of its defect since the last inspection."""
        stated = self._stated_trend(fields)
        before = fields.earlier_sizes(**self._shape(reading, place))
        before = before and self.with_unit(before, reading, place)
        grown = reading.growing or has_grown(before, sizes, self.glossary.habits.history)
        remark = fields["note"]
        if not grown and remark and reading.defects and describes(remark, self.glossary.lexicon):
            grown = self.wording(f"{reading.defects[0]} {remark}", place).growing
        if not (stated or before or grown):
            return None
        stated = stated or Growth()
        return Growth(grown=grown or stated.grown, new=stated.new, before=before)
