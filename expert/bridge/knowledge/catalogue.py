"""The knowledge base's lists: defects, repairs and the assessment's settings."""

from typing import ClassVar, Literal

from pydantic import Field, PositiveFloat

from expert.base.schema import Schema, Versioned
from expert.base.text import Text

__all__ = [
    "DAMAGE_RULES",
    "AssessmentSettings",
    "Confidence",
    "Defect",
    "Defects",
    "Repairs",
]

DAMAGE_RULES = "damage.yaml"


class Remedy(Schema):
    light: str
    heavy: str
    heavy_from_mm: float | None = Field(None, gt=0)


class Defect(Schema):
    """A kind of defect. The head of knowledge_base/defects.yaml explains the fields."""

    label: Text
    found_on: tuple[str, ...]
    weight: float = Field(gt=0, le=1)
    measure: Literal["crack", "area", "length", "count"]
    typical: str
    causes: Text
    repair: Remedy
    becomes: dict[str, str] = {}
    rules: str = DAMAGE_RULES


class Defects(Versioned):
    """knowledge_base/defects.yaml."""

    latest_version: ClassVar[int] = 2

    defects: dict[str, Defect]


class Repairs(Versioned):
    """knowledge_base/repairs.yaml."""

    latest_version = 2

    graded: str
    graded_first: Text | None = None
    """What `graded` is called where other works follow it."""
    understrength: str
    methods: dict[str, Text]


class Confidence(Schema):
    fuzziness: PositiveFloat
    label: Text
    guidance: Text


class Updating(Schema):
    sharpness: float = Field(gt=1)
    hidden: float = Field(ge=0, lt=1)


class AssessmentSettings(Versioned):
    """knowledge_base/assessment.yaml."""

    confidence: dict[str, Confidence]
    default_confidence: str
    default_exposure: str
    spread: PositiveFloat
    range_cut: float = Field(gt=0, le=1)
    defects_exponent: PositiveFloat
    sound: str
    repaired: str
    heavy_repair_from: str
    alert_from: str
    updating: Updating
