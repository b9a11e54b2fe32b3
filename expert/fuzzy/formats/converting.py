"""Writes a rule base in another format, and says what that loses."""

from dataclasses import dataclass

from expert.base.errors import InputError
from expert.base.messages import message
from expert.fuzzy.formats import fcl_writer, fis, fll, native_writer
from expert.fuzzy.formats.export import as_sugeno, portable, with_known_shapes
from expert.fuzzy.formats.rulefile import format_of, parse_rules
from expert.fuzzy.formats.targets import largest_difference, target_warnings
from expert.fuzzy.rulebase import RuleBase

__all__ = ["Converted", "format_rules"]

_NOTEWORTHY = 0.001  # of an output's range


@dataclass(frozen=True)
class Converted:
    """A rule base in another format, and what the change of format cost.

    `deviation` is the largest change of an answer on trial inputs, as a share of its range.
    """

    text: str
    deviation: float
    warnings: tuple[str, ...]


def format_rules(base: RuleBase, file: str, *, strict: bool = False) -> Converted:
    """Return a rule base as the text of `file`, having read it back and compared the answers.

    `strict` keeps FCL to the letter of IEC 61131-7, in a form that fuzzylite does not read.

    Raises:
        InputError: the format cannot hold something in the rule base.
    """
    form = format_of(file)
    renamed = base if form == "yaml" else with_known_shapes(portable(base))
    renamed = as_sugeno(renamed) if form in ("fis", "fll") else renamed
    writers = {"yaml": native_writer.write, "fis": fis.write, "fll": fll.write}
    try:
        text = (
            writers[form](renamed) if form in writers else fcl_writer.write(renamed, strict=strict)
        )
    except InputError as error:
        raise error.in_file(base.file) from None
    written = parse_rules(text, file)
    deviation = largest_difference(base, written).share
    warnings = [*map(str, base.warnings), *_losses(base, renamed, form)]
    if deviation > _NOTEWORTHY:
        warnings.append(message("rules.answers_move", share=deviation))
    warnings += target_warnings(base, written, text, form, strict)
    return Converted(text, deviation, tuple(warnings))


def _losses(base: RuleBase, renamed: RuleBase, form: str) -> list[str]:
    losses: list[str] = []
    if form in ("yaml", "fis"):
        losses += [
            message("rules.range_given", name=name, low=variable.low, high=variable.high)
            for name, variable in base.inputs.items()
            if not variable.bounded
        ]
    if empty := sum(rule.condition is None for rule in base.rules):
        losses.append(message("rules.empty_rules", empty=empty))
    pairs = list(zip(base.variables.values(), renamed.variables.values(), strict=True))
    names = [(old.name, new.name) for old, new in pairs]
    names += [pair for old, new in pairs for pair in zip(old.terms, new.terms, strict=True)]
    if changed := [
        message("rules.renamed_pair", old=old, new=new)
        for old, new in dict.fromkeys(names)
        if old != new
    ]:
        losses.append(message("rules.renamed", pairs=changed))
    terms = [term for variable in base.variables.values() for term in variable.terms.values()]
    native_only = {
        message("rules.labels"): any(term.guidance or term.label.ko != term.name for term in terms),
        message("rules.locks"): any(term.locked for term in terms)
        or any(rule.locked for rule in base.rules),
        message("rules.trends"): bool(base.trends),
        message("rules.cases"): bool(base.cases),
    }
    if form != "yaml" and any(native_only.values()):
        lost = tuple(what for what, present in native_only.items() if present)
        losses.append(message("rules.no_place", form=form.upper(), lost=lost))
    return losses
