"""Rule files in any format, told apart by their suffix."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path, PurePath
from typing import TYPE_CHECKING

from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.files.decoding import read_text
from expert.files.yamlfile import MAX_BYTES
from expert.fuzzy.formats.native import parse_native
from expert.fuzzy.rulebase import RuleBase

if TYPE_CHECKING:
    from expert.fuzzy.formats.draft import Draft

__all__ = ["format_of", "parse_rules", "read_draft", "read_rules"]

_FORMATS = {".yaml": "yaml", ".yml": "yaml", ".fcl": "fcl", ".fis": "fis", ".fll": "fll"}


def format_of(file: str) -> str:
    """Return "yaml", "fcl", "fis" or "fll".

    Raises:
        InputError: the suffix is none of these.
    """
    suffix = PurePath(file).suffix.lower()
    if suffix not in _FORMATS:
        mend = message("rules.known_suffixes", formats=", ".join(_FORMATS))
        raise InputError(Problem(message("rules.unknown_format"), mend, file=file))
    return _FORMATS[suffix]


def read_draft(text: str, file: str) -> Draft:
    """Return what an FCL, FIS or FLL file says, not yet checked."""
    from expert.fuzzy.formats import fcl, fis, fll

    return {"fcl": fcl.read, "fis": fis.read, "fll": fll.read}[format_of(file)](text, file)


@lru_cache(maxsize=16)
def parse_rules(text: str, file: str) -> RuleBase:
    """Return the rule base of `text`. `file` gives the format, and names it in errors.

    The same text is parsed and compiled only once.

    Raises:
        InputError: with every fault, and every feature that is not supported, on its line.
    """
    return (
        parse_native(text, file) if format_of(file) == "yaml" else read_draft(text, file).finish()
    )


def read_rules(path: Path) -> RuleBase:
    """Read a rule file; see `parse_rules`."""
    return parse_rules(read_text(path, limit=MAX_BYTES), str(path))
