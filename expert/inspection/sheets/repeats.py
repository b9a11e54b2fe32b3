"""Finds the rows of a report that say again what another of its tables says.

A report prints a table in its chapter and again in its appendix, and sums it up in a third.
A workbook has a summary, a bill of repairs or a photo sheet beside its list.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence

from expert.bridge.layout import Layout
from expert.bridge.places import Place
from expert.inspection.finding import Finding
from expert.inspection.sheets.pages import SheetPage

__all__ = ["ALLOWANCE", "Repeats"]

ALLOWANCE = 2.0  # a bill of repairs rounds quantities up, often by half
_UNJUDGED = (None, None, None)


def _substance(finding: Finding) -> tuple[object, ...]:
    said = (finding.defect, finding.severity, finding.grade, finding.measurement, finding.repaired)
    return finding.place, finding.unit, finding.position, finding.state, *said


def _judgment(finding: Finding) -> object:
    return finding.grade, finding.severity, finding.state


def _amounts(finding: Finding) -> dict[str, float]:
    if (sizes := finding.measurement) is None:
        return {}
    return {"m2": sizes.total_area_m2} if sizes.total_area_m2 else {"m": sizes.total_length_m or 0}


def _depth(finding: Finding) -> float:
    return (finding.measurement and finding.measurement.depth_mm) or 0


def _width(finding: Finding) -> float:
    sizes = finding.measurement
    return (sizes and sizes.crack_width_is != "under" and sizes.crack_width_mm) or 0


class Repeats:
    """What the tables of one document have said. Give it the detailed tables first."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self._before: Counter[object] = Counter()
        self._here: Counter[object] = Counter()
        self._last, self._sides = 0, set[str]()
        self._amounts: dict[object, dict[str, float]] = defaultdict(lambda: defaultdict(float))
        self._detailed: dict[tuple[Place, str], set[object]] = {}
        self._deepest: dict[object, float] = {}
        self._widest: dict[tuple[str, str], float] = {}

    def begin(self, page: SheetPage) -> None:
        """Begin another table, unless it goes on with the last. Like rows of one all count."""
        serials = (record.cells.get("serial", "") for record in page.records)
        numbers = [int(serial[:9]) for serial in serials if serial.isdecimal()]
        numbered_on = bool(numbers and self._last) and numbers[0] > self._last
        other_side = bool(self._sides and page.side) and page.side not in self._sides
        self._sides |= {page.side} - {""}
        goes_on = numbered_on or page.goes_on or other_side
        if not (goes_on if page.in_document else page.is_detailed):
            self._before |= self._here
            self._here = Counter()
        self._last = numbers[-1] if numbers else 0

    def _key(self, finding: Finding) -> tuple[Place, str]:
        place = Place(self.layout.knowledge.whole(finding.member), finding.location)
        named = finding.defect in self.layout.knowledge.defects
        return place, self.layout.meaning(str(finding.defect), finding.place) if named else ""

    def _beyond(self, finding: Finding) -> Finding | None:
        """Return what a summary adds to the detailed rows: a defect, a size or a judgment."""
        place, defect = key = self._key(finding)
        wider = _width(finding) > self._widest.get((place.member, defect), 0)
        listed = self._amounts[key]
        larger = any(
            ALLOWANCE * listed[unit] < own and (listed[unit] or not any(listed.values()))
            for unit, own in _amounts(finding).items()
        )
        deeper = _depth(finding) > self._deepest.get(key, 0)
        if wider or larger or deeper or not defect or key not in self._detailed:
            return finding
        if _judgment(finding) in self._detailed[key]:
            return None
        is_graded = finding.grade and not (finding.severity or finding.state)
        return finding.model_copy(update={"measurement": None}) if is_graded else finding

    def fresh(self, findings: Sequence[Finding], *, detailed: bool) -> list[Finding]:
        """Return those of one row's findings that no table before has given.

        Args:
            findings: the row's.
            detailed: whether its table gives each defect's own sizes, and not only totals.
        """
        row = tuple(map(_substance, findings))
        self._here[row] += 1
        if self._here[row] <= self._before[row]:
            return []
        if not detailed:
            return list(filter(None, map(self._beyond, findings)))
        for finding in findings:
            place, defect = key = self._key(finding)
            self._detailed.setdefault(key, {_UNJUDGED}).add(_judgment(finding))
            for unit, own in _amounts(finding).items():
                self._amounts[key][unit] += own
            self._deepest[key] = max(self._deepest.get(key, 0), _depth(finding))
            kind = (place.member, defect)
            self._widest[kind] = max(self._widest.get(kind, 0), _width(finding))
        return list(findings)
