"""One row of docs/validation.md: a published figure beside the product's."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Row:
    """`agrees` is computed against the tolerance that `remark` or the section's text states.

    Rows whose `figure` is the same up to a colon share one line of the page, if they agree alike.
    """

    figure: str
    published: str
    product: str
    agrees: bool
    remark: str = ""


@dataclass(frozen=True)
class Section:
    """One system of a paper. `text` is Markdown: the method, and where and why figures differ."""

    title: str
    source: str
    text: str
    rows: tuple[Row, ...]
