"""Diagnose one bridge or many, and write the reports."""

import os
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from expert.api.bridge import sheet_paths
from expert.api.bulk.job import ReportChoice
from expert.api.bulk.run import BulkRun, Progress, Run
from expert.api.bulk.sources import find_bridges, passed_over
from expert.base.arguments import AnyPath, Paths, as_paths
from expert.base.errors import InputError, Problem, suggest
from expert.base.messages import message
from expert.base.text import LANGUAGES, Language
from expert.diagnosis.bridgefolder import read_case
from expert.diagnosis.result import Diagnosis
from expert.diagnosis.run import diagnose_case
from expert.files.datafolders import DataFolders
from expert.files.wording import Wording
from expert.reporting.document import FORMATS, Format, Written, format_of, names_a_document
from expert.reporting.report import FORMS, Form, write_report
from expert.reporting.units import UNIT_SYSTEMS, UnitSystem

__all__ = ["Diagnosed", "diagnose", "diagnose_many"]


@dataclass(frozen=True)
class Diagnosed:
    """A diagnosis with every chapter, and where its report went."""

    diagnosis: Diagnosis
    report: Written | None

    def as_json(self) -> dict[str, object]:
        return {**self.diagnosis.as_json(), "report": self.report}


def diagnose(
    bridge: AnyPath,
    output: AnyPath | None = None,
    *,
    lang: Language = "en",
    sheet: Paths | None = None,
    format: Format | None = None,
    form: Form = "standard",
    units: UnitSystem | None = None,
    data: AnyPath | None = None,
) -> Diagnosed:
    """Diagnose a bridge, and write its report whole or not at all.

    Where Pango is not installed, HTML is written in place of a PDF, and the report's `warnings`
    say what to install.

    Args:
        bridge: the bridge's folder, or its bridge.yaml.
        output: a .pdf, .html, .docx or .hwpx file, a .dxf file for the damage maps alone, or a
            folder, in which the report takes the name of the bridge's folder. With none, no
            report is written.
        lang: the report's language, "en" or "ko".
        sheet: one or more inspection sheets, in place of those that bridge.yaml names.
        format: "pdf" (the default), "html", "docx", "hwpx" or "dxf", where `output` is a folder.
        form: "standard", Korea's "statutory" report, or its "notice" of major defects.
        units: "si", or "us" for feet. The default is "us" for a bridge with `scheme: us`.
        data: a folder of rules/, knowledge_base/ and reports/ files that override the shipped ones.

    Returns:
        The diagnosis, and the report's path, warnings and the blanks that are left to fill.

    Raises:
        InputError: with every fault that was found in the input.
        AnalysisError: a method has no answer that can be trusted.
    """
    _check(ReportChoice(lang, format or "pdf", form, units))
    folders = DataFolders.at(data)
    path = None if output is None else _report_path(Path(bridge), output, format)
    diagnosis = diagnose_case(read_case(Path(bridge), folders, sheet_paths(sheet)))
    if path is None:
        return Diagnosed(diagnosis, None)
    return Diagnosed(
        diagnosis, write_report(diagnosis, Wording.load(lang, folders), path, form, units)
    )


def diagnose_many(
    bridges: AnyPath | Iterable[AnyPath],
    output: AnyPath,
    *,
    lang: Language = "en",
    format: Format = "pdf",
    form: Form = "standard",
    units: UnitSystem | None = None,
    data: AnyPath | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
    progress: Progress | None = None,
) -> BulkRun:
    """Write a report for each bridge into the folder `output`.

    A bad bridge is recorded as failed, and the others go on. A report that an earlier run made
    from the same input is kept. The work is done in new processes, so a script must make this
    call under `if __name__ == "__main__":`.

    Args:
        bridges: bridges' folders, or folders with bridges under them at any depth.
        output: the folder for the reports.
        lang: the reports' language, "en" or "ko".
        format: "pdf", "html", "docx", "hwpx" or "dxf".
        form: "standard", "statutory" or "notice". A bridge that it does not apply to fails.
        units: "si" or "us". The default follows each bridge's scheme.
        data: a folder of files that override the shipped ones.
        workers: how many processes to use on this machine. The default is one for each core.
        scheduler: the address of a Dask scheduler, whose workers then do the work.
        progress: is called with each outcome, the number so far and the number of bridges.

    Returns:
        What became of each bridge.

    Raises:
        InputError: `output` cannot be written to, or no scheduler answers.
    """
    from expert.api.bulk.local import available_cores

    _check(choice := ReportChoice(lang, format, form, units))
    folder = Path(output)
    if names_a_document(folder):
        cause = message("report.one_for_many")
        raise InputError(Problem(cause, message("report.name_a_folder"), file=str(folder)))
    if workers is not None and (workers < 1 or scheduler is not None):
        cause = message("report.workers")
        raise InputError(Problem(cause, message("report.leave_workers_out")))
    given = as_paths(bridges)
    sources = find_bridges(given)
    run = Run(sources, folder, choice, DataFolders.at(data), progress)
    finished = run.finish(workers=workers or available_cores(), scheduler=scheduler)
    return replace(finished, passed_over=tuple(passed_over(given, sources, folder)))


def _check(choice: ReportChoice) -> None:
    for what, word, known in (
        ("language", choice.lang, LANGUAGES),
        ("format", choice.format, FORMATS),
        ("form", choice.form, FORMS),
        ("units", choice.units or "si", UNIT_SYSTEMS),
    ):
        if word not in known:
            cause = message(f"report.unknown_{what}", word=word)
            raise InputError(Problem(cause, suggest(word, known)))


def _report_path(bridge: Path, output: AnyPath, form: Format | None) -> Path:
    path = Path(output)
    if path.is_dir() or os.fspath(output).endswith(("/", os.sep)) or not path.suffix[1:].isalpha():
        return path / f"{find_bridges([bridge])[0].stem}.{form or 'pdf'}"
    if format_of(path, maps=True) != form and form is not None:
        cause = message("report.other_format", form=form)
        raise InputError(Problem(cause, message("report.leave_format_out"), file=str(path)))
    return path
