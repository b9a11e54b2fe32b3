"""What a reviewer adds to a diagnosis: other grades with their reasons, and an approval."""

import datetime

from expert.base.schema import Schema
from expert.base.text import Note, Text, note

__all__ = ["UNNAMED", "Override", "Review"]

UNNAMED = "local"
"""Who acts in a workbench that has no accounts."""


class Override(Schema):
    """A reviewer's grade, which becomes the member's standing, or the bridge's condition letter.

    With no `member` it is the whole bridge's. It has `lapsed` once the findings or the computed
    grade are no longer those that the reviewer saw; then it counts only if it is the worse.
    """

    member: str = ""
    location: str = ""
    unit: str = ""
    label: Text
    computed: str
    grade: str
    reason: str
    by: str
    on: datetime.date
    lapsed: bool = False

    @property
    def why(self) -> Note:
        """The reason, as a sentence that says whose it is."""
        if self.by == UNNAMED:
            return note("web_review.by_unnamed", reason=self.reason)
        return note("verdict.by_reviewer", by=self.by, reason=self.reason)


class Review(Schema):
    """An inspection's standing in the workbench. It is a draft until `approved_on`."""

    revision: int
    correction: str = ""
    """Why this revision replaces the one before."""
    rule_version: int
    """0 outside the workbench, where the data folder gives the rules."""
    approved_by: str | None = None
    approved_on: datetime.date | None = None
    overrides: tuple[Override, ...] = ()
