"""What was read from a wording."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from expert.inspection.sizes.parsing import WordedSizes
from expert.inspection.words.alarms import Alarm
from expert.inspection.words.states import Detail

__all__ = ["MAX_WORDING", "Reading"]

MAX_WORDING = 500


@dataclass(frozen=True)
class Reading:
    """What a wording says. With no `defects`, `state` says what it is instead."""

    defects: tuple[str, ...]
    state: Literal["live", "repaired", "sound", "unseen", "unknown"]
    sizes: WordedSizes
    emphasised: bool = False
    unknown: tuple[str, ...] = ()
    """Phrases that name nothing known, and so may name a further defect."""
    passed_over: tuple[str, ...] = ()
    """Unknown words in a phrase that does name a defect."""
    recurred: bool = False
    """Whether it says that a defect stands in spite of a repair."""
    details: Mapping[str, Detail] = field(default_factory=dict)
    """The state of each defect and the part that it is on, where the wording gives either."""
    growing: bool = False
    """Whether it says that a defect is growing."""
    dangerous: bool = False
    """Whether it reports what would raise an alert or a question, and does not only fear it."""
    graver: Literal["wording", "note", "alarm", None] = None
    """Where the row may tell of a danger that `defects` and `details` do not hold.

    It is `alarm` in a reading that is `held_back`.
    """
    alarm: Alarm | None = None
    """Set where it names a danger in words that are partly understood, or may take it back."""

    @property
    def stated(self) -> list[tuple[str, str | None]]:
        """Each defect, with its state if it has one."""
        return [(defect, self.details.get(defect, (None,))[0]) for defect in self.defects]

    def held_back(self, *, measured: bool = False) -> "Reading":
        """Return what counts until its `alarm` is answered: no failure, and no unlikely danger.

        Args:
            measured: whether the row gives a crack's width or a depth, so that the defect is real.
        """
        if self.alarm is None:
            return self
        is_likely = self.alarm.is_likely or measured
        instead = self.alarm.if_likely if is_likely else self.alarm.if_not
        defects = tuple(dict.fromkeys(instead.get(d, (d,))[0] for d in self.defects))
        details = {d: detail for d, detail in self.details.items() if d not in instead}
        details |= {defect: (state, None) for defect, state in instead.values()}
        emphasised = self.emphasised and is_likely
        return replace(
            self,
            defects=defects,
            details=details,
            emphasised=emphasised,
            graver="alarm",
            alarm=None,
        )
