"""An inspection as it was read, with every row accounted for."""

import datetime
from dataclasses import dataclass, field
from typing import Literal, cast, get_args

from pydantic import PositiveFloat

from expert.base.schema import Schema
from expert.base.text import Note
from expert.inspection.finding import Finding, Source
from expert.inspection.questions import Question

__all__ = [
    "HistorySettings",
    "Inspection",
    "RowCount",
    "TestGrade",
    "TestName",
    "TestedPart",
    "UnrecognisedRow",
]

TestName = Literal["carbonation", "chloride", "freeboard"]
TestedPart = Literal["superstructure", "substructure"]


class HistorySettings(Schema):
    """When two records are of one defect, and when it has grown."""

    wider_mm: PositiveFloat = 0.05
    larger_share: PositiveFloat = 0.1
    near_m: PositiveFloat = 1.5


@dataclass(frozen=True)
class TestGrade:
    """The letter, a to e, that a sheet gives a material test."""

    test: TestName
    part: TestedPart | None
    grade: str


@dataclass(frozen=True)
class UnrecognisedRow:
    """A row that gave no finding, as it was written."""

    source: Source
    member: str
    location: str
    wording: str
    reason: Note
    rest: Finding | None = field(default=None, repr=False)
    """Its sizes, judgments, note and photos, with the member and location as typed."""
    column: str = ""
    """The cell that was not understood: `member`, `location` or `defect`."""
    unreached: tuple[tuple[str, str, str], ...] = field(default=(), repr=False)
    """The member, location and number of each that the row says was not inspected."""


@dataclass(frozen=True)
class RowCount:
    """`read` is the sum of the other three."""

    read: int = 0
    used: int = 0
    repaired: int = 0
    unrecognised: int = 0


@dataclass(frozen=True)
class Inspection:
    """The findings of one inspection, repaired ones included, and what could not be used."""

    findings: tuple[Finding, ...] = ()
    """Ready to be assessed: a measured one has the severity and extent that its sizes give."""
    unrecognised: tuple[UnrecognisedRow, ...] = ()
    rows: RowCount = RowCount()
    notes: tuple[Note, ...] = ()
    """What the reader assumed or set aside."""
    ungraded: tuple[UnrecognisedRow, ...] = ()
    """Rows that were understood and give no grade: a member not seen, or an ancillary thing."""
    before_rules: tuple[Finding, ...] | None = None
    questions: tuple[Question, ...] = ()
    """What must be asked about rows that can be read in two ways."""
    other_bridge: str = ""
    """The name that a sheet gives its bridge, where that is not this bridge's."""
    date: datetime.date | None = None
    """The day of the inspection, from bridge.yaml or else from the rows."""
    earlier: "Inspection | None" = field(default=None, repr=False)
    """The inspection before this one, where it is known."""
    as_given: tuple[Finding, ...] | None = field(default=None, repr=False)
    limits: HistorySettings = field(default_factory=HistorySettings, repr=False)
    """By which it is matched with another inspection."""

    @property
    def given(self) -> tuple[Finding, ...]:
        """The findings before numbers and growth were filled in, in the same order."""
        return self.recorded if self.as_given is None else self.as_given

    @property
    def tests(self) -> tuple[TestGrade, ...]:
        """The letters of material tests, which a grade grid holds beside those of members."""
        found = (
            TestGrade(cast(TestName, f.member), cast(TestedPart | None, f.part), f.grade[0].lower())
            for row in self.ungraded
            if (f := row.rest) and f.grade and f.member in get_args(TestName)
        )
        return tuple(dict.fromkeys(found))

    @property
    def doubts(self) -> tuple[Note, ...]:
        """The notes that say a defect may be worse than it was graded."""
        return tuple(
            n for n in self.notes if n.code in ("survey.no_width", "survey.depth_ungraded")
        )

    @property
    def recorded(self) -> tuple[Finding, ...]:
        """The findings as the inspector gave them, with numbers and growth, in the same order."""
        return self.findings if self.before_rules is None else self.before_rules
