"""Amounts of money, in a unit that suits their size."""

from dataclasses import dataclass

from expert.base.formatting import number
from expert.files.wording import Wording

__all__ = ["Money"]

_SCALES = (1_000_000, 1000)


@dataclass(frozen=True)
class Money:
    """Words amounts of `currency` in ones, thousands or millions."""

    currency: str
    scale: int
    say: Wording

    @classmethod
    def of(cls, currency: str, typical: float, say: Wording) -> "Money":
        """Return the largest unit in which `typical` still has two whole digits."""
        return cls(currency, next((s for s in _SCALES if typical >= 10 * s), 1), say)

    @property
    def name(self) -> str:
        return self.say("costs.KRW") if self.currency == "KRW" else self.currency

    @property
    def unit(self) -> str:
        """Such as `million won`."""
        return self._worded("")

    def figure(self, amount: float, digits: int = 1) -> str:
        """Return an amount without its unit. Only nothing reads as zero."""
        least = 10.0**-digits
        scaled = amount / self.scale
        return f"<{number(least, digits)}" if 0 < scaled < least / 2 else number(scaled, digits)

    def __call__(self, amount: float) -> str:
        """Return an amount with its unit."""
        if not amount:
            return self.say("costs.money_1", amount="0", currency=self.name)
        return self._worded(self.figure(amount, 1 if 0 < amount < 1000 * self.scale else 0))

    def _worded(self, figure: str) -> str:
        return self.say(f"costs.money_{self.scale}", amount=figure, currency=self.name).strip()
