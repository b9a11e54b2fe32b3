"""The words that sheets use for headers, members and defects."""

from typing import Annotated, ClassVar, Literal

from pydantic import Field

from expert.base.schema import OneOrMany, Schema, Versioned
from expert.inspection.words.headings import Heading

__all__ = ["ANCILLARY", "SUPPORT", "GeneralWord", "Heading", "Mark", "Part", "Vocabulary", "Words"]

ANCILLARY = "ancillary"
"""Stands for what is on a bridge and is no member of it, such as a walkway or a sign."""
SUPPORT = "support"
"""Stands for an abutment or a pier, whichever is at the row's location."""

Mark = Literal[
    "filler",
    "near after",
    "near before",
    "glue",
    "and",
    "severe",
    "no after",
    "no before",
    "none",
    "examples before",
    "examples after",
    "sound",
    "unseen",
    "unconfirmed",
    "repaired",
    "unrepaired",
    "how or when",
    "old repair",
    "all",
    "ditto",
    "total",
    "yes",
    "no",
    "unmeasured",
    "this time",
    "last time",
    "done",
]


Words = Annotated[tuple[Annotated[str, Field(min_length=1, max_length=100)], ...], OneOrMany]


class GeneralWord(Schema):
    """Words that name one defect `at` a certain member or material, and another `otherwise`."""

    words: Words
    at: dict[str, str] = {}
    otherwise: str | None = None
    weak: bool = False


class Part(Schema):
    """A part of a member, and what each defect or general word `means` beside it."""

    words: Words
    at: tuple[str, ...] = ()
    carries: bool = False
    means: dict[str, str]


class Vocabulary(Versioned):
    """knowledge_base/vocabulary.yaml, or a user's additions to it."""

    latest_version: ClassVar[int] = 2

    headers: dict[Heading, Words] = {}
    unread: Words = ()
    members: dict[str, Words] = {}
    faces: dict[str, Words] = {}
    locations: dict[str, Words] = {}
    """A site's own names for spans and supports."""
    defects: dict[str, Words] = {}
    general: dict[str, GeneralWord] = {}
    parts: dict[str, Part] = {}
    terms: dict[Literal["severity", "extent", "exposure", "confidence"], dict[str, Words]] = {}
    marks: dict[Mark, Words] = {}
    cues: dict[str, Words] = {}
    """Further words for the things and cues of state_words.yaml."""
