"""The sections of docs/validation.md, as Markdown."""

import importlib
from collections.abc import Iterator, Sequence

from validation.rows import Row, Section

TOPICS = (
    "condition",
    "statutory",
    "elements",
    "reliability",
    "capacity",
    "deterioration",
    "lifecycle",
    "lifecycle_fit",
)

_HEAD = """# Validation

This page compares the product's results with published ones. `make docs` computes it, and a test
fails if a value changes. Where a row has several figures, semicolons separate them.

A figure agrees unless it is marked **differs**. A figure marked *in sample* was used to fit a
value, so its agreement proves little. Agreement shows that a method is implemented correctly. It
does not show that the method is right for your bridge.
"""


def all_sections() -> list[Section]:
    return [
        s for topic in TOPICS for s in importlib.import_module(f"validation.{topic}").sections()
    ]


def _line(*cells: object) -> str:
    return "| " + " | ".join(str(cell).replace("|", "\\|") for cell in cells) + " |"


def _shared_lines(rows: Sequence[Row]) -> Iterator[str]:
    series: dict[tuple[str, bool], list[Row]] = {}
    for row in rows:
        series.setdefault((row.figure.partition(": ")[0], row.agrees), []).append(row)
    for (_, agrees), alike in series.items():
        figures = [alike[0].figure, *(row.figure.partition(": ")[2] for row in alike[1:])]
        published, product = [row.published for row in alike], [row.product for row in alike]
        remarks = dict.fromkeys(["" if agrees else "**differs**", *(row.remark for row in alike)])
        cells = figures, published, product, [remark for remark in remarks if remark]
        yield _line(*map("; ".join, cells))


def render(sections: Sequence[Section]) -> str:
    lines = [_HEAD, _line("Subject", "Figures", "Agree"), _line("---", "---:", "---:")]
    lines += [_line(s.title, len(s.rows), sum(row.agrees for row in s.rows)) for s in sections]
    cited: dict[str, str] = {}
    for section in sections:
        first = cited.setdefault(section.source, section.title)
        source = section.source if first == section.title else f"as for *{first}*"
        lines += ["", f"## {section.title}", "", f"Source: {source}.", "", section.text.strip(), ""]
        lines += [_line("Figure", "Published", "Product", "Remark"), _line(*["---"] * 4)]
        lines += _shared_lines(section.rows)
    return "\n".join(lines) + "\n"
