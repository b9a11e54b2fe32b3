"""The example bridges, their reports and a filled workbench, from an installed package."""

import shutil
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from expert.api.diagnose import diagnose
from expert.api.workbench import import_bridge
from expert.base.arguments import AnyPath
from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.base.shipped import SHIPPED
from expert.base.text import Language
from expert.reporting.pdf import can_write_pdf

__all__ = ["DemoFiles", "write_demo"]

_FOLDERS = ("docs", "examples", "rules", "knowledge_base", "reports")  # all that the manual names
_FILES = ("README.md", "README.ko.md", "CHANGELOG.md", "LICENSE")
_REPORTS: tuple[tuple[str, str, Language, Literal["standard", "statutory"]], ...] = (
    ("cheonghak", "cheonghak.pdf", "en", "standard"),
    ("demo", "demo.pdf", "en", "standard"),
    ("demo", "demo-ko.pdf", "ko", "standard"),
    ("large", "large-statutory.pdf", "ko", "statutory"),
    ("large", "large-statutory.hwpx", "ko", "statutory"),
)


@dataclass(frozen=True)
class DemoFiles:
    """Where the examples, their reports and the workbench's database were written."""

    examples: Path
    reports: tuple[Path, ...]
    database: Path


def _write_reports(examples: Path, folder: Path) -> Iterator[Path]:
    for bridge, name, lang, form in _REPORTS:
        report = folder / (name if can_write_pdf() else name.replace(".pdf", ".html"))
        diagnose(examples / bridge, report, lang=lang, form=form)
        yield report


def write_demo(folder: AnyPath, *, progress: Callable[[Path], None] | None = None) -> DemoFiles:
    """Copy the manual, examples and rules to a new folder, write reports, and fill a workbench.

    Args:
        folder: one that is empty, or does not exist yet.
        progress: is told of each file when it is written.

    Returns:
        The paths. Without Pango, the PDF reports are HTML.

    Raises:
        InputError: the folder holds something, or cannot be written to.
    """
    root, tell = Path(folder), progress or (lambda _: None)
    if root.exists() and (not root.is_dir() or any(root.iterdir())):
        mend = message("diagnosis.choose_another")
        raise InputError(Problem(message("diagnosis.not_empty"), mend, str(root)))
    examples, database = root / "examples", root / "bridge-expert.db"
    try:
        ignored = shutil.ignore_patterns("*.py", "__pycache__")
        for name in _FOLDERS:
            shutil.copytree(
                SHIPPED / name, root / name, ignore=ignored, copy_function=shutil.copyfile
            )
        for name in _FILES:
            shutil.copyfile(SHIPPED / name, root / name)
    except OSError as error:
        cause = message("files.cannot_write", strerror=error)
        raise InputError(Problem(cause, file=str(root))) from None
    tell(root / "README.md")
    tell(examples)
    reports = []
    for report in _write_reports(examples, root):
        reports.append(report)
        tell(report)
    for file in sorted(examples.glob("*/bridge.yaml")):
        import_bridge(file.parent, database=database)
    tell(database)
    return DemoFiles(examples, tuple(reports), database)


if __name__ == "__main__":  # `make demo`: only the reports, into a folder that may exist
    for written in _write_reports(SHIPPED / "examples", Path(sys.argv[1])):
        print(written)
