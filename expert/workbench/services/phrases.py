"""Findings put into words, for tables and sentences."""

from collections.abc import Iterator
from dataclasses import dataclass

from expert.base.errors import InputError
from expert.base.formatting import capitalised, trimmed
from expert.bridge.knowledge.base import JUDGMENTS, Knowledge
from expert.diagnosis.review import UNNAMED
from expert.files.wording import Wording
from expert.inspection.finding import BETWEEN, NO_DEFECT, Finding
from expert.inspection.questions import Question

__all__ = ["Phrases", "author", "field_label"]

_UNITS = {"m": " m", "m2": " m²", "each": "", None: ""}
_BOUNDS = {"under": "<", "at least": "≥", None: ""}


def author(name: str, say: Wording) -> str:
    """Return what someone is called. With no accounts, nobody has a name."""
    return say("web_field.local_user") if name == UNNAMED else name


def field_label(key: str, say: Wording) -> str:
    """Return what the form calls a key of bridge.yaml, or the key if the form lacks it."""
    try:
        return say(f"web.field_{key}")
    except InputError:
        return key


@dataclass(frozen=True)
class Phrases:
    """Words a finding in one language. A name that today's rules lack stays as it is."""

    knowledge: Knowledge
    say: Wording

    def member(self, name: str) -> str:
        """Return what a kind of member is called."""
        kind = self.knowledge.members.get(name)
        return self.say(kind.label) if kind else name

    def heading(self, column: str) -> str:
        """Return what a column of a sheet is called."""
        try:
            return self.say(f"web_review.column_{column.replace(' ', '_')}")
        except InputError:
            return column

    def place(self, finding: Finding | Question) -> str:
        """Return its member, location and number, such as `girder S2 G3`."""
        return " ".join(filter(None, (self.member(finding.member), finding.location, finding.unit)))

    def named(self, place: str) -> str:
        """Return a place that was stored as text, with its member's name worded."""
        names = sorted(self.knowledge.members, key=len, reverse=True)
        name = next((name for name in names if place.startswith(f"{name} ")), "")
        return self.member(name) + place.removeprefix(name)

    def defect(self, finding: Finding) -> str:
        """Return what it says is there: a defect, none, a grade, or that it was not reached."""
        say, known = self.say, self.knowledge.defects.get(finding.defect or "")
        if finding.unseen and not finding.is_defect:
            return f"{say('web_field.not_reached')}: {finding.unseen}"
        name = say("web_field.no_defect") if finding.defect == NO_DEFECT else finding.defect
        parts = (
            say(known.label) if known else name or finding.wording,
            finding.grade and say("web_field.graded", grade=finding.grade),
            finding.beta is not None and f"β {trimmed(finding.beta)}",
            finding.repaired and say("web_field.repaired"),
        )
        return capitalised(" · ".join(part for part in parts if isinstance(part, str) and part))

    def term(self, field: str, value: str | float) -> str:
        """Return a state, or a judgment of severity, extent or exposure."""
        if not isinstance(value, str):
            return trimmed(value)
        terms = (
            self.knowledge.families.states
            if field == "state"
            else self.knowledge.damage_rules.inputs[field].terms
        )
        words = (word.strip() for word in value.split(BETWEEN))
        return " – ".join(self.say(terms[word].label) if word in terms else word for word in words)

    def judged(self, finding: Finding) -> list[str]:
        """Return its state and judgments."""
        given = ((name, getattr(finding, name)) for name in ("state", *JUDGMENTS))
        return [
            self.term(name, value)
            if name == "state"
            else f"{self.say(f'web_field.short_{name}')} {self.term(name, value)}"
            for name, value in given
            if value is not None
        ]

    def sizes(self, finding: Finding) -> Iterator[str]:
        """Yield its sizes as a survey writes them: `0.2 mm wide`, `1.6 × 0.8 m`, `3 places`."""
        if (sizes := finding.measurement) is None:
            return

        def figure(value: float) -> str:
            return trimmed(value, 3)

        if sizes.crack_width_mm is not None:
            width = _BOUNDS[sizes.crack_width_is] + figure(sizes.crack_width_mm)
            yield self.say("web_review.size_crack", size=width)
        if sides := [figure(side) for side in (sizes.length_m, sizes.width_m) if side is not None]:
            yield f"{' × '.join(sides)} m"
        if sizes.depth_mm is not None:
            yield self.say("web_review.size_depth", size=figure(sizes.depth_mm))
        if sizes.count not in (None, 1):
            yield self.say("web_review.size_count", size=figure(sizes.count or 0))
        totals = (
            (sizes.area_m2, " m²"),
            (sizes.quantity, _UNITS[sizes.unit]),
            (sizes.share_percent, "%"),
        )
        stated = dict.fromkeys(figure(size) + unit for size, unit in totals if size is not None)
        for total in (total for total in stated if [total] != [f"{side} m" for side in sides]):
            is_count = total == figure(sizes.quantity or 0) and sizes.unit == "each"
            if not (is_count and sizes.count == sizes.quantity != 1):
                yield self.say(f"web_review.size_{'each' if is_count else 'total'}", size=total)

    def whole(self, finding: Finding) -> str:
        """Return its defect with all that was judged and measured."""
        detail = ", ".join((*self.judged(finding), *self.sizes(finding)))
        return f"{self.defect(finding)} ({detail})" if detail else self.defect(finding)
