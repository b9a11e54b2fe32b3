"""Everything that a diagnosis is made from, already read."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from expert.base.provenance import Provenance
from expert.base.text import Note
from expert.bridge.description import Bridge
from expert.bridge.knowledge.base import Knowledge
from expert.inspection.result import Inspection
from expert.schemes.protocol import Scheme

if TYPE_CHECKING:
    from expert.capacity.case import CapacityCase
    from expert.diagnosis.review import Review
    from expert.forecast.chapter import ForecastCase
    from expert.maintenance.chapter import CostCase

__all__ = ["BridgeCase"]


@dataclass(frozen=True)
class BridgeCase:
    """A bridge's folder and the data in force. `folder` is where its photos are."""

    folder: Path
    bridge: Bridge
    inspection: Inspection
    knowledge: Knowledge
    scheme: Scheme
    capacity: CapacityCase | None
    future: Callable[[], tuple[ForecastCase, CostCase]]
    """Reads the forecast's models and the prices, once. Today's grades seldom need them."""
    provenance: Provenance
    cautions: tuple[Note, ...] = ()
    """What the reader has to say of the folder as a whole."""
    migrated: tuple[str, ...] = ()
    """The user's data files of an earlier version, which were merged with today's."""
    review: Review | None = None
    """A reviewer's worse grades, where the folder is an export of the workbench."""

    @property
    def forecast(self) -> ForecastCase:
        return self.future()[0]

    @property
    def costs(self) -> CostCase:
        return self.future()[1]
