"""What an inspection found."""

import datetime
from dataclasses import dataclass
from typing import Annotated, Literal

from pydantic import Field

from expert.base.schema import Schema
from expert.base.text import Note
from expert.bridge.places import Place
from expert.inspection.elements.quantities import ElementQuantities
from expert.inspection.sizes.measurement import Measurement

__all__ = [
    "BETWEEN",
    "NO_DEFECT",
    "ComputedIndex",
    "Doubt",
    "DoubtedPart",
    "Face",
    "Finding",
    "Growth",
    "Judgment",
    "PhotoDetail",
    "Position",
    "Source",
]

NO_DEFECT = "none"
BETWEEN = ".."

Judgment = str | float
"""A term (`mild`), a span of terms (`mild..moderate`), or a position on the variable's range."""

Face = Literal["top", "underside", "left", "right", "front", "back", "inside"]
"""Left and right are as seen from A1. The front faces A1, or the span if it is an abutment's."""

DoubtedPart = Literal[
    "repair",
    "location",
    "member",
    "columns",
    "count",
    "note",
    "danger",
    "width",
    "unit",
    "column",
    "alarm",
    "before",
]

_Metres = Annotated[float, Field(ge=0, le=1e5)]
_Share = Annotated[float, Field(ge=0, le=1)]


class Source(Schema):
    """The row that a finding came from. `file` is relative to the bridge's folder."""

    file: str = ""
    row: int | None = None
    serial: str = ""
    """The row's running number in the sheet, which need not last to the next inspection."""

    def __str__(self) -> str:
        return f"{self.file}:{self.row}" if self.row else self.file


class Position(Schema):
    """Where the middle of a defect is on its member's face. Either figure may be unknown."""

    along_m: _Metres | None = None
    """On a span's member, from the span's end nearer A1. On a support's, from the left edge."""
    across_m: _Metres | None = None
    """From the left edge of a level face, or up from the bottom of an upright one."""


class Growth(Schema):
    """What became of a defect since the last inspection. With neither mark, it is unchanged."""

    grown: bool = False
    """It is larger than it was; or it is a new crack, wider than any that its member had."""
    new: bool = False
    before: Measurement | None = None
    """Its sizes at the last inspection."""
    since: datetime.date | None = None
    """The date of the last inspection."""

    @property
    def trend(self) -> Literal["new", "grown", "unchanged"]:
        """The one word that a sheet gives for it."""
        return "new" if self.new else "grown" if self.grown else "unchanged"


class PhotoDetail(Schema):
    """What is known of one of a finding's photos."""

    path: str
    """As in `Finding.photos`, or in `photo_refs`. Empty if the row names no photo."""
    caption: str = ""
    taken: datetime.datetime | None = None
    latitude: Annotated[float, Field(ge=-90, le=90)] | None = None
    longitude: Annotated[float, Field(ge=-180, le=180)] | None = None
    arrow: tuple[_Share, _Share, _Share, _Share] | None = None
    """x and y of its tail, then of its tip, as shares of the picture from the top left."""


class Doubt(Schema):
    """Something in a row that can be read in two ways. It is asked about until it is removed."""

    about: DoubtedPart
    written: str = ""
    """The sheet's own words."""


class Finding(Schema):
    """One observation on one member, in the knowledge base's own words.

    It is a defect judged in words or measured, the defect `none`, a direct `grade`, or a computed
    `beta`. Where it is several of these, the worst counts.
    """

    member: str
    location: str
    defect: str | None = None
    severity: Judgment | None = None
    extent: Judgment | None = None
    exposure: Judgment | None = None
    confidence: str | None = None
    grade: str | None = None
    beta: float | None = None
    measurement: Measurement | None = None
    repaired: bool = False
    wording: str = ""
    """The defect as the inspector wrote it, where that is not the catalogue's name."""
    note: str = ""
    photos: tuple[str, ...] = ()
    """Relative to the bridge's folder."""
    inspector: str = ""
    source: Source = Source()
    unit: str = ""
    """The numbered member, such as G2. Blank stands for all of its kind at the location."""
    part: str | None = None
    """The part of the member that the defect is on, in the knowledge base's words."""
    state: str | None = None
    """The defect's state, in the knowledge base's words."""
    number: str = ""
    """The defect's own number, which lasts from one inspection to the next."""
    face: Face | None = None
    position: Position | None = None
    growth: Growth | None = None
    """None where nothing is known of the last inspection."""
    date: datetime.date | None = None
    """The day on which it was seen."""
    photo_refs: tuple[str, ...] = ()
    """Entries of the photo column that are no file's name, such as 12 or IMG_0123."""
    photo_details: tuple[PhotoDetail, ...] = ()
    unseen: str = ""
    """Why the member could not be inspected. Such a finding says nothing of its condition."""
    doubts: tuple[Doubt, ...] = ()
    element: ElementQuantities | None = None
    """The quantities in condition states that gave its `grade`, in an element inspection."""

    @property
    def place(self) -> Place:
        return Place(self.member, self.location)

    @property
    def is_defect(self) -> bool:
        """Whether it names a defect that is still there."""
        return self.defect not in (None, NO_DEFECT) and not self.repaired

    @property
    def has_grown(self) -> bool:
        """Whether it is a defect that has grown since the last inspection."""
        return self.is_defect and self.growth is not None and self.growth.grown

    def detail(self, photo: str) -> PhotoDetail:
        """Return what is known of one of its `photos`, which may be nothing."""
        return next((d for d in self.photo_details if d.path == photo), PhotoDetail(path=photo))


@dataclass(frozen=True)
class ComputedIndex:
    """A reliability index from an analysis. With no `location` it holds for the whole kind."""

    member: str
    location: str | None
    beta: float
    origin: Note
