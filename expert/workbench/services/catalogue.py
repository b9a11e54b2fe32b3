"""All that the inspector's page must know of a bridge and its rules, to work with no signal."""

import json
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

from expert.base.text import Note, Text
from expert.bridge.knowledge.base import JUDGMENTS
from expert.bridge.knowledge.states import Ambiguity
from expert.bridge.layout import Layout
from expert.bridge.places import Place, locations
from expert.diagnosis.case import BridgeCase
from expert.files.wording import Wording
from expert.inspection.ambiguity import doubts_of
from expert.inspection.choices import (
    Option,
    Step,
    likely_defects,
    optional_steps,
    sizes_for,
    steps_for,
)
from expert.inspection.subjects import Subjects, from_shipped, to_shipped
from expert.reporting.figures.elevation import draw_elevation
from expert.reporting.maps.unfolding import Unfolder
from expert.workbench.services import photos
from expert.workbench.services.fieldview import as_asked

__all__ = ["catalogue_of", "span_drawings"]

_DRAWING_WIDTH = 300.0  # points


class _Catalogue:
    """What many members have alike is sent once, in `shared`, and named by its index there."""

    def __init__(self, case: BridgeCase, say: Wording) -> None:
        self.bridge, self.knowledge, self.say = case.bridge, case.knowledge, say
        self.layout = Layout.of(case.bridge, case.knowledge)
        self.unfolder = Unfolder(case.bridge, case.knowledge, say.data)
        self.subjects = Subjects(case.bridge, case.knowledge)
        self.expected = set(self.layout.expected)
        self.shared: dict[str, int] = {}
        self.forms: dict[tuple[str, int], int] = {}
        self.terms: dict[str, dict[str, str]] = {"state": {}, "part": {}}

    def _share(self, value: object) -> int:
        return self.shared.setdefault(json.dumps(value), len(self.shared))

    def _step(self, step: Step) -> int:
        say = self.say
        options = [
            {
                "value": one.value,
                "label": say(one.label),
                "guidance": say(one.guidance),
            }
            for one in step.options
        ]
        self.terms.setdefault(step.field, {}).update(
            {one["value"]: one["label"] for one in options}
        )
        return self._share({"field": step.field, "label": say(step.label), "options": options})

    @cached_property
    def _general(self) -> list[int]:
        """The judgments that any defect may be given, besides those that its rules ask for."""
        inputs, levels = self.knowledge.damage_rules.inputs, self.knowledge.settings.confidence
        sure = Text.model_validate(self.say("web_field.confidence"))
        scales: list[tuple[str, Text, Mapping[str, Any]]] = [
            *((name, inputs[name].label, inputs[name].terms) for name in JUDGMENTS),
            ("confidence", sure, levels),
        ]
        return [
            self._step(
                Step(
                    name,
                    label,
                    tuple(Option(word, one.label, one.label) for word, one in terms.items()),
                )
            )
            for name, label, terms in scales
        ]

    def _doubt(self, entry: Ambiguity, answers: Sequence[str], reason: Note) -> int:
        """`severities` are the terms, and `severity` the least number, at which it is asked."""
        scale, least = self.knowledge.damage_rules.inputs["severity"], entry.judged_from
        reached = (
            term
            for term in scale.terms
            if least is not None and to_shipped(scale.position(term), scale) >= least
        )
        asked = {"states", "stateless", "size", "settled_by", "from_"}
        return self._share(
            {
                **entry.model_dump(include=asked, by_alias=True),
                "severities": list(reached),
                "severity": None if least is None else from_shipped(least, scale),
                "answers": answers,
                "reason": self.say(as_asked(reason)),
            }
        )

    def _doubts(self, defect: str, place: Place) -> dict[str, list[int]]:
        """Return what a defect may raise: under "", and for each part where that differs."""

        def of_part(part: str) -> list[int]:
            found = doubts_of(defect, self.subjects.tags(place, part), self.knowledge)
            return [self._doubt(*doubt) for doubt in found]

        found = {part: of_part(part) for part in ("", *self.knowledge.families.catalogue.parts)}
        return {part: own for part, own in found.items() if not part or own != found[""]}

    def _form(self, place: Place) -> int:
        kind, member = self.layout.type_of(place), place.member
        if (member, id(kind)) not in self.forms:
            steps = {}
            for defect in self.knowledge.defects:
                about = (self.layout.meaning(defect, place), member, kind, self.knowledge)
                asked, optional = (
                    [self._step(s) for s in ask(*about)] for ask in (steps_for, optional_steps)
                )
                steps[defect] = self._share(
                    {
                        "asked": asked,
                        "optional": [*optional, *self._general],
                        "sizes": sizes_for(*about),
                        "doubts": self._doubts(about[0], place),
                    }
                )
            likely = likely_defects(member, kind, self.knowledge)
            self.forms[member, id(kind)] = self._share({"likely": likely, "steps": steps})
        return self.forms[member, id(kind)]

    def _faces(self, place: Place) -> int:
        """A face that is a kind of member in itself, as a deck's top, names that kind."""
        found: dict[str, dict[str, Any]] = {}
        for member in (place.member, *self.layout.faces[place.member]):
            for face in (
                f for row in self.unfolder.rows(Place(member, place.location)) for f in row
            ):
                sizes = {
                    "length_m": face.length_m,
                    "width_m": face.width_m,
                    "y": face.y,
                    "known": face.known[0],
                }
                words = {
                    "name": face.name,
                    "label": self.say(face.label),
                    "start": self.say(face.start),
                }
                found.setdefault(face.name, {"member": member, **words, **sizes})
        drawn = self.unfolder.member(place)
        boxes = any(not face.name for one in drawn for row in one.rows for face in row)
        return self._share({"list": list(found.values()), "units": "boxes" if boxes else "each"})

    def _place(self, place: Place) -> dict[str, Any]:
        return {
            **place._asdict(),
            "units": self.layout.units(place),
            "expected": place in self.expected,
            "buried": self.layout.is_buried(place),
            "form": self._form(place),
            "faces": self._faces(place),
        }

    def stops(self) -> list[dict[str, Any]]:
        """Return the spans in walking order, each with the support before it; the last has both."""
        count, at = len(self.bridge.spans_m), dict[str, list[Place]]()
        for place in self.layout.places:
            if self.knowledge.whole(place.member) == place.member:
                at.setdefault(place.location, []).append(place)
        spans, supports = locations("spans", count), locations("supports", count)
        walk = [[support, span] for support, span in zip(supports, spans, strict=False)]
        walk[-1].append(supports[-1])
        return [
            {
                "span": names[1],
                "locations": names,
                "places": [self._place(p) for n in names for p in at.get(n, ())],
            }
            for names in walk
        ]


def catalogue_of(case: BridgeCase, say: Wording) -> dict[str, Any]:
    """Return a bridge's members in walking order, with the defects, steps and faces of each."""
    made, knowledge = _Catalogue(case, say), case.knowledge
    stops, states = made.stops(), knowledge.families.states
    general = {
        name: {
            word: say(term.label)
            for word, term in knowledge.damage_rules.inputs[name].terms.items()
        }
        for name in JUDGMENTS
    }
    general["state"] = {name: say(state.label) for name, state in states.items()}
    members = {
        name: {
            "label": say(knowledge.members[name].label),
            "whole": knowledge.whole(name),
            "faces": made.layout.faces[name],
        }
        for name, spots in made.layout.possible.items()
        if spots
    }
    return {
        "stops": stops,
        "shared": [json.loads(text) for text in made.shared],
        "members": members,
        "defects": {name: say(defect.label) for name, defect in knowledge.defects.items()},
        "terms": {
            name: {**made.terms.get(name, {}), **general.get(name, {})}
            for name in (*made.terms, *general)
        },
        "guidance": {name: say(state.guidance) for name, state in states.items() if state.guidance},
        "grades": [(one.name, f"{one.name} · {say(one.state)}") for one in knowledge.scale.grades],
        "photo_limit": photos.MAX_BYTES,
        "photo_types": photos.MEDIA_TYPES,
    }


def span_drawings(case: BridgeCase, say: Wording) -> list[str]:
    """Return the drawing of each span with its two supports, for the page to colour."""
    numbers = range(1, len(case.bridge.spans_m) + 1)
    return [
        draw_elevation(case.bridge, case.knowledge, {}, say, spans=(n, n), width=_DRAWING_WIDTH)[0]
        for n in numbers
    ]
