"""The words of one bridge's sheets: its headings, and what places a row."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import TypeVar, get_args

from expert.base.text import fold
from expert.bridge.layout import Layout
from expert.files.tables.header import Column
from expert.inspection.result import TestedPart, TestName
from expert.inspection.words.habits import Habit, Habits
from expert.inspection.words.headings import Heading
from expert.inspection.words.lexicon import Lexicon
from expert.inspection.words.scanner import Scanner, Sense
from expert.inspection.words.vocabulary import Mark
from expert.inspection.words.wording import Reading

__all__ = ["EARLIER", "Glossary", "by_word"]

EARLIER = "previous "
"""Begins the name of each column that holds last time's figures."""

_COMPARED = ("grade", "crack width", "length", "width", "depth", "count", "area", "quantity")
# A second heading for a member, a location or a defect says more of it.
_SECONDS = {"part": "member", "spot": "location", "detail": "defect"}
_SECOND_WORDS = {
    "member number": ("부재번호",),
    "length": ("높이", "height", "h"),
    "count": ("수량",),
}
_IN_PERCENT = ("area", "quantity", "extent", "length", "size")
_JOINS = {
    "quantity": [
        ("area", "length"),
        ("area", "quantity"),
        ("length", "quantity"),
        ("quantity", "unit"),
    ],
    "size": [("width", "length"), ("crack width", "length"), ("size", "quantity")],
    "width": [("crack width", "width")],
    "count": [("count", "quantity")],
    "member": [("member", "location"), ("member", "part")],
    "location": [("location", "spot")],
    "defect": [("defect", "size"), ("defect", "detail")],
    "note": [("note", "repaired"), ("note", "status")],
}
_MAY_REPEAT = (
    *(
        "section",
        "member number",
        "face",
        "spot",
        "along",
        "across",
        "station",
        "defect number",
        "serial",
    ),
    *("detail", "growth", "repair date", "caption", "date"),
)

_NAMES = {fold(name): name for name in get_args(Heading)}

_Name = TypeVar("_Name", bound=str)


def by_word(lists: Mapping[_Name, Iterable[str]]) -> dict[str, _Name]:
    """Return each name under its own folded spelling and under each of its words."""
    return {fold(word): name for name, words in lists.items() for word in (name, *words)}


class Glossary:
    """The vocabulary, the habits of surveys and the bridge's own members, as look-up tables."""

    def __init__(self, lexicon: Lexicon, habits: Habits, layout: Layout) -> None:
        self.lexicon, self.habits, self.layout = lexicon, habits, layout
        self.knowledge = lexicon.knowledge
        self._words = {name: set(map(fold, words)) for name, words in habits.words.items()}
        self.members = self._members()
        self.faces = by_word(habits.faces)
        marks: tuple[Mark, ...] = ("filler", "near after", "near before")
        others = {word for mark in marks for word in lexicon.marks[mark]} | self.faces.keys()
        beside: tuple[Habit, ...] = ("beside", "before", "below", "spot")
        others |= {word for habit in beside for word in self._words.get(habit, ())}
        placing: dict[str, Sense] = dict.fromkeys(others, ("filler", ""))
        self.scans = (Scanner(placing | self.members), Scanner(self.members))
        """In "거더 받침부" the second word only places the defect; alone, it names the member."""
        self.readings: dict[tuple[str | None, ...], Reading] = {}
        """The wordings that have been read, for all of the bridge's sheets."""
        self.remarks: dict[str, str] = {}
        """Likewise, what each remark says of a repair."""
        self._owners = self._headings()
        self.columns = self._columns()

    def _members(self) -> dict[str, Sense]:
        """The words of a kind that only other types of bridge have are left out."""
        lexicon, layout = self.lexicon, self.layout
        usual = {*layout.possible, *lexicon.precedence}
        words: dict[str, Sense] = dict.fromkeys(
            self._words.get("place", ()), ("member", "pavement")
        )
        words |= {
            word: (kind, name)
            for word, (kind, name) in lexicon.members.items()
            if self.knowledge.whole(name) in usual
        }
        for lists in (layout.words, *(layer.members for layer in lexicon.layers[1:])):
            words |= {word: ("member", name) for word, name in by_word(lists).items()}
        return words

    def says(self, text: str, *habits: Habit) -> bool:
        """Return whether the whole of `text` is a word of one of `habits`."""
        return bool(text) and any(fold(text) in self._words.get(habit, ()) for habit in habits)

    def mentions(self, text: str, habit: Habit) -> bool:
        """Return whether a word of `habit` stands anywhere in `text`."""
        return any(map(fold(text).__contains__, self._words.get(habit, ())))

    def test_named(self, text: str) -> tuple[TestName, TestedPart | None] | None:
        """Return the material test that a cell names, and the part of the bridge that it is of."""
        plain, levels = re.sub(r"\W", "", fold(text)), by_word(self.habits.levels)
        for word, test in by_word(self.habits.tests).items():
            if word in plain and (rest := plain.replace(word, "")) in ("", *levels):
                return test, levels.get(rest)
        return None

    def _headings(self) -> dict[str, tuple[str, str]]:
        """Return each heading's column, "" if it is left unread. A user's own words win."""
        shipped, *own = self.lexicon.layers
        lists: list[Iterable[tuple[str, Sequence[str]]]] = []
        for layer in reversed(own):
            lists += [layer.headers.items(), [("", layer.unread)]]
        lists += [shipped.headers.items(), self.habits.headers.items()]
        lists += [[("", shipped.unread), ("", self.habits.unread)]]
        owners: dict[str, tuple[str, str]] = {}
        for name, words in (entry for entries in lists for entry in entries):
            for word in words:
                owners.setdefault(fold(word), (name, word))
        return owners

    def headings(self, column: str) -> list[str]:
        """Return the headings of a column, the best first."""
        return [word for owner, word in self._owners.values() if owner == column]

    def column_headed(self, heading: str) -> str | None:
        """Return the column that has this heading, if any has."""
        return self._owners.get(key := fold(heading), (_NAMES.get(key),))[0]

    def is_unread(self, heading: str) -> bool:
        """Return whether a column or worksheet of this name holds no evidence of today's state."""
        keys = {fold(text).rstrip(".") for text in (heading, re.sub(r"[(\[].*", "", heading))}
        listed = any(self._owners.get(key, ("?",))[0] in ("", *_MAY_REPEAT) for key in keys)
        return listed or not keys.isdisjoint(self.lexicon.unread)

    def is_earlier(self, heading: str) -> bool:
        """Return whether a heading or a caption speaks of the last inspection, and not of this."""
        marks, text = self.lexicon.marks, fold(heading)
        return any(w in text for w in marks["last time"]) and not any(
            word in text for word in marks["this time"]
        )

    def _columns(self) -> list[Column]:
        columns = []
        for name in get_args(Heading):
            names = self.headings(name)
            if name.startswith(EARLIER):
                now = name.removeprefix(EARLIER)
                names += self._dated([now, *self.headings(now)], "last time")
            elif name in _COMPARED:
                names = [*self._dated([name, *names], "this time"), *names]
            elif name == "share":  # whatever is measured in percent is a share of the member
                measured = [
                    word for column in _IN_PERCENT for word in (column, *self.headings(column))
                ]
                names += [
                    form.format(w) for w in measured for form in ("{}(%)", "{}[%]", "{}%", "%{}")
                ]
            seconds = [_SECONDS[name], *self.headings(_SECONDS[name])] if name in _SECONDS else []
            columns.append(
                Column(
                    name,
                    tuple(names),
                    required=False,
                    seconds=_SECOND_WORDS.get(name, tuple(seconds)),
                    joins=tuple(map(frozenset, _JOINS.get(name, ()))),
                    unique=name not in _MAY_REPEAT and not name.startswith(EARLIER),
                )
            )
        earlier = self._dated(["grade", "depth", *self.headings("grade")], "last time")
        earlier += self._dated(self.headings("depth"), "last time")
        return [*columns, Column(f"{EARLIER}others", tuple(earlier), required=False, unique=False)]

    def _dated(self, headings: Sequence[str], mark: Mark) -> list[str]:
        """Return headings as they stand in a sheet that has last time's figures beside today's."""
        forms, words = ("{0} {1}", "{1} {0}", "{1} ({0})"), sorted(self.lexicon.marks[mark])
        return [form.format(word, text) for text in headings for word in words for form in forms]
