"""How surveys are laid out: knowledge_base/reading.yaml, which explains the fields."""

from typing import Literal

from pydantic import PositiveFloat, PositiveInt

from expert.base.schema import Versioned
from expert.inspection.finding import Face
from expert.inspection.result import HistorySettings, TestedPart, TestName
from expert.inspection.words.headings import Heading
from expert.inspection.words.vocabulary import Words

__all__ = ["HABITS", "Habit", "Habits"]

HABITS = "knowledge_base/reading.yaml"

Habit = Literal[
    "place",
    "beside",
    "before",
    "below",
    "through",
    "group",
    "rest",
    "start",
    "end",
    "new",
    "grown",
    "unchanged",
    "beside repair",
    "earlier repair",
    "confirmed",
    "ticked",
    "crossed out",
    "many",
    "pieces",
    "spot",
    "summary",
    "plan",
    "compared",
    "method",
    "repair",
    "digest",
    "history",
    "grave",
    "flag",
    "stopgap",
    "limit",
    "sample",
    "ongoing",
    "applies",
]


class Habits(Versioned):
    """knowledge_base/reading.yaml."""

    headers: dict[Heading, Words]
    unread: Words
    words: dict[Habit, Words]
    under_places: str
    faces: dict[Face, Words]
    prefixes: dict[str, Words]
    grid: dict[str, Words]
    tests: dict[TestName, Words]
    levels: dict[TestedPart, Words]
    recent_repair_months: PositiveInt
    repair_asked_from: str
    metres_deep: dict[str, PositiveFloat]
    history: HistorySettings
