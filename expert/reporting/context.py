"""What the templates of a bridge's report are given."""

import hashlib
import itertools
from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property, partial

from expert.base.provenance import Fingerprint
from expert.base.text import Note, Text, note
from expert.bridge.layout import Layout
from expert.bridge.places import Place
from expert.condition.results import Alert, Repair
from expert.diagnosis.result import Diagnosis
from expert.diagnosis.review import UNNAMED
from expert.files.datafolders import fingerprint
from expert.files.wording import Wording
from expert.reporting.estimate import cost_items
from expert.reporting.evidence import Evidence, alike, amount_words, cite, sizes_of, unit_ranges
from expert.reporting.figures.condition import worst_member
from expert.reporting.firm import FirmFile, firm_files, read_firm_file
from expert.reporting.maps.atlas import Atlas
from expert.reporting.narrative import accounts_of
from expert.reporting.photos import Album
from expert.reporting.units import Units, units_of

__all__ = ["ReportContext"]

_COVER_PIXELS = 1700
_MOST_LISTED = 3


class ReportContext:
    """A diagnosis with its numbered evidence, its photos and its firm's file."""

    def __init__(self, diagnosis: Diagnosis) -> None:
        self.diagnosis, self.album = diagnosis, Album(diagnosis.folder)

    @cached_property
    def evidence(self) -> Evidence:
        return Evidence.of(self.diagnosis, self.album)

    @cached_property
    def atlas(self) -> Atlas:
        return Atlas(self.diagnosis, self.evidence)

    @cached_property
    def firm(self) -> FirmFile:
        return read_firm_file(self.diagnosis.folder, self.diagnosis.knowledge)

    @property
    def notifiable(self) -> bool:
        """Whether the owner must be told of a defect."""
        scheme = self.diagnosis.scheme
        return bool(scheme.major_defects) or any(part.notifiable for part in scheme.public_parts)

    def _notified_places(self) -> list[Place]:
        scheme, members = self.diagnosis.scheme, self.diagnosis.knowledge.members
        found = [(major.member, major.location) for major in scheme.major_defects]
        found += [(part.member, part.location) for part in scheme.public_parts if part.notifiable]
        return [
            Place(name, location)
            for member, location in found
            if member in members
            for name in (member, *members[member].faces)
        ]

    def _methods_of(self, repair: Repair) -> tuple[Text | Note, ...]:
        """Return a repair's methods, or replacement where the costs take it as beyond repair."""
        if repair.rank in self._beyond_repair:
            return (note("costs.whole_member"),)
        return tuple(repair.methods.values()) or (repair.grade.action,)

    @cached_property
    def _beyond_repair(self) -> set[int]:
        costs = self.diagnosis.costs
        return {repair.rank for repair in (costs.repairs if costs else ()) if repair.beyond_repair}

    def _inputs(self) -> tuple[list[Fingerprint], list[tuple[str, int, str]]]:
        """Return the files that were read, and apart from them each folder that holds many."""
        folder = self.diagnosis.folder
        own = (fingerprint(p, p.relative_to(folder).as_posix()) for p in firm_files(folder))
        files = list(dict.fromkeys((*self.diagnosis.provenance.inputs, *own)))
        large = [one for one in _by_folder(files) if one[1] > _MOST_LISTED]
        names = {name for name, _, _ in large}
        return [file for file in files if file.name.partition("/")[0] not in names], large

    @property
    def problems(self) -> tuple[Note, ...]:
        """Why each photo that the template asked for is not shown, and which dates do not fit."""
        return (*self.album.problems, *self.firm.doubtful_dates(self.diagnosis.bridge.inspected))

    def names(self, say: Wording) -> dict[str, object]:
        """Return the templates' variables."""
        diagnosis, bridge = self.diagnosis, self.diagnosis.bridge
        members, review = diagnosis.condition.members, diagnosis.review
        return {
            "diagnosis": diagnosis,
            "bridge": bridge,
            "condition": diagnosis.condition,
            "evidence": self.evidence,
            "firm": self.firm,
            "layout": Layout.of(bridge, diagnosis.knowledge),
            "notifiable": self.notifiable,
            "notified_places": self._notified_places(),
            "accounts": partial(accounts_of, diagnosis, self.evidence),
            "cost_items": partial(cost_items, knowledge=diagnosis.knowledge),
            "amount_words": amount_words,
            "sizes_of": sizes_of,
            "cite": cite,
            "alike": alike,
            "methods_of": self._methods_of,
            "unit_ranges": unit_ranges,
            "author": lambda name: say("web_field.local_user") if name == UNNAMED else name,
            "approver": review.approved_by if review and review.approved_by != UNNAMED else None,
            "picture": self.album.picture,
            "damage_maps": partial(self.atlas.pages, say),
            "alerts": _alert_groups(diagnosis.alerts),
            "worst": worst_member(members) if members else None,
            "cover_photo": self.album.picture(bridge.photo, _COVER_PIXELS)
            if bridge.photo
            else None,
            "spans": _spans(bridge.spans_m, units_of(say)),
            "input_files": self._inputs,
            "data_folders": _by_folder(diagnosis.provenance.data),
        }


def _alert_groups(alerts: Iterable[Alert]) -> list[list[Alert]]:
    """Group the alerts of one kind and grade, so that many spans do not crowd out other kinds."""
    groups = defaultdict(list)
    for alert in alerts:
        groups[alert.label, alert.grade.name, alert.cause].append(alert)
    return list(groups.values())


def _by_folder(files: Iterable[Fingerprint]) -> list[tuple[str, int, str]]:
    """Return each data folder, its count of files, and the hash of their `sha256sum` listing."""
    listings: dict[str, list[str]] = defaultdict(list)
    for file in sorted(files, key=lambda file: file.name):
        listings[file.name.partition("/")[0]].append(f"{file.sha256}  {file.name}\n")
    return [
        (folder, len(lines), hashlib.sha256("".join(lines).encode(errors="replace")).hexdigest())
        for folder, lines in listings.items()
    ]


def _spans(lengths: tuple[float, ...], units: Units) -> str:
    """Return the spans as engineers write them.

    >>> _spans((30, 40, 40, 40, 30.5), Units("si"))
    '30 + 3 × 40 + 30.5'
    """
    runs = [(len(list(run)), units.figure(one, "m")) for one, run in itertools.groupby(lengths)]
    return " + ".join(f"{count} × {text}" if count > 1 else text for count, text in runs)
