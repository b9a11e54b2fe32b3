"""The charts of the cost chapter."""

from itertools import cycle

from expert.base.formatting import capitalised
from expert.files.wording import Wording
from expert.maintenance.results import CostChapter, GirderReliability
from expert.reporting.figures.linechart import PENS, Panel, key
from expert.reporting.figures.shapes import FULL_WIDTH, canvas
from expert.reporting.money import Money

__all__ = ["girder", "policies"]

_LEFT, _TOP, _WIDTH, _KEY = 48.0, 6.0, 300.0, 362.0  # points


def policies(result: CostChapter, money: Money, say: Wording) -> str:
    """Draw each policy's running total. The scale is logarithmic, since they differ manifold."""
    best = result.best.total / money.scale
    highest = 1.5 * max(policy.total for policy in result.policies) / money.scale
    values = (best / 30, highest or 1.0)
    panel = Panel(_LEFT, _TOP, _WIDTH, 94, (0, result.years), values, logarithmic=best > 0)
    drawn, entries = panel.axes(say("costs.years_axis"), money.unit), []
    for pen, policy in zip(cycle(PENS), reversed(result.policies)):
        totals = policy.cumulative / money.scale
        drawn.append(pen.draw(panel.points(range(totals.size), totals)))
        entries.append((pen, capitalised(say(f"costs.{policy.policy}"))))
    drawn += key(entries, _KEY, 28, (0, 12))
    return canvas(drawn, FULL_WIDTH, 128, say("costs.policies_figure"))


def girder(result: GirderReliability, say: Wording) -> str:
    """Draw the girder's computed index against its target."""
    years, shown = max(result.beta.size - 1, 1), [*result.beta.clip(-10, 10), result.target_beta]
    panel = Panel(_LEFT, _TOP, _WIDTH, 94, (0, years), (min(shown) - 0.3, max(shown) + 0.3))
    line, target = PENS[0], PENS[3]
    drawn = [
        *panel.axes(say("costs.years_axis"), "β"),
        line.draw(panel.points(range(result.beta.size), result.beta)),
        target.draw(panel.points((0, years), [result.target_beta] * 2)),
        *key([(line, say("costs.girder_beta")), (target, say("lcc.target"))], _KEY, 45, (0, 12)),
    ]
    return canvas(drawn, FULL_WIDTH, 128, say("costs.girder_beta"))
