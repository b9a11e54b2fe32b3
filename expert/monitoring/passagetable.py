"""Tables of passages: read for a regression, and written from records of strain."""

import csv
import io
import re
from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from expert.base.arrays import FloatArray
from expert.base.errors import InputError, Problem, suggest
from expert.base.messages import message
from expert.base.text import Note, fold, note
from expert.files.atomic import write_file
from expert.files.tables.formulas import guarded
from expert.files.tables.reader import Column, Table, read_table
from expert.files.units import kind_of, si_factor, split_unit
from expert.monitoring.passages import Passage, Passages
from expert.monitoring.readers.stamps import Stamps, as_text, is_stamp
from expert.monitoring.regression import PassageTable

__all__ = ["read_passage_table", "time_of", "write_passage_table"]

_COLUMNS = (
    Column("load", aliases=("weight", "train load", "locomotive load", "하중", "열차하중", "중량")),
    Column(
        "locomotive", aliases=("vehicle", "train", "type", "기관차", "차종", "열차"), required=False
    ),
    Column("time", aliases=("timestamp", "date and time", "시각", "일시", "시간"), required=False),
    Column("gauge", aliases=("element", "channel", "member", "게이지", "부재"), required=False),
)
_NO_GAUGE = re.compile(
    r"no\.?|n|id|#|index|passage|record|date|speed.*|velocity|axles|direction|track|lane|temp.*"
    r"|notes?|remarks?|번호|연번|날짜|일자|속도|방향|비고"
)


def _converted(
    table: Table, name: str, kind: str, unit: str, problems: list[Problem]
) -> FloatArray:
    """Return a column in `unit`, which is also taken for its own if its heading names none."""
    values = table.numbers(name, problems, required=kind == "force")
    if own := split_unit(table.headers[name])[1]:
        try:
            values *= si_factor(own, kind) / si_factor(unit or own, kind)
        except InputError as error:
            problems += [
                replace(p, file=table.file, column=table.headers[name]) for p in error.problems
            ]
    return values


def _gauge_columns(table: Table) -> dict[str, str]:
    """Return the columns that can hold peak stresses, by the gauge's name."""
    found = {}
    for column in table.frame.columns:
        name, unit = split_unit(column)
        if column not in [c.name for c in _COLUMNS] and not _NO_GAUGE.fullmatch(fold(name)):
            is_stress = bool(kind_of(unit, ("stress",)))
            numeric = table.frame[column].str.contains(r"^\W*\d").any()
            if is_stress or (numeric and not kind_of(unit)):
                found[name if is_stress else column] = column
    return found


def _peaks(table: Table, unit: str, problems: list[Problem]) -> tuple[dict[str, FloatArray], str]:
    columns = _gauge_columns(table)
    if not columns:
        mend = message("records.add_gauge_column")
        raise InputError(Problem(message("records.no_peak_column"), mend, file=table.file))
    unit = unit or next((split_unit(c)[1] for name, c in columns.items() if name != c), "")
    peaks = {
        name: table.numbers(c, problems)
        if name == c
        else _converted(table, c, "stress", unit, problems)
        for name, c in columns.items()
    }
    if "gauge" in table and len(peaks) == 1:  # a row for each gauge of each passage
        names, (values,) = table.texts("gauge").fill_null("?").to_numpy(), peaks.values()
        peaks = {name: np.where(names == name, values, np.nan) for name in dict.fromkeys(names)}
    return peaks, unit


def _times(table: Table, problems: list[Problem]) -> FloatArray:
    cells = table.texts("time")
    if not any(map(is_stamp, cells.drop_nulls().head(20))):
        return table.numbers("time", problems, required=True)
    times = Stamps().seconds(cells)
    mend = message("records.write_the_time")
    problems += [
        table.problem(int(i), "time", message("records.no_time"), mend)
        for i in np.flatnonzero(np.isnan(times))
    ]
    return times


def _matched(
    table: Table, found: Sequence[Passage], within_s: float, problems: list[Problem]
) -> list[Passage | None]:
    """Return each row's passage: the nearest in time, or with no times, the one in its place."""
    if "time" not in table:
        if len(found) != len(table):
            cause = message("records.counts_differ", count=len(table), count2=len(found))
            mend = message("records.give_times")
            raise InputError(Problem(cause, mend, file=table.file))
        return list(found)
    peaks = np.array([passage.clock_s for passage in found])
    starts = peaks - [passage.peak_s - passage.start_s for passage in found]
    ends = peaks + [passage.end_s - passage.peak_s for passage in found]
    taken: dict[int, int] = {}
    for index, time in enumerate(_times(table, problems)):
        away = np.maximum(np.maximum(starts - time, time - ends), 0)
        if len(away) and away.min() <= within_s:
            nearest = int(away.argmin())
            if nearest in taken.values() or (away == 0).sum() > 1:
                cause = message("records.no_own_passage")
                mend = message("records.check_the_time")
                problems.append(table.problem(index, "time", cause, mend))
            taken[index] = nearest
    return [found[taken[index]] if index in taken else None for index in range(len(table))]


def _kinds(table: Table, known: Collection[str], problems: list[Problem]) -> tuple[str, ...]:
    cells = table.column("locomotive")
    names = {fold(name): name for name in known or reversed(cells)}
    if len(known) == 1 and "locomotive" not in table:
        return tuple(known) * len(table)
    for cell in dict.fromkeys(cells):
        if fold(cell) not in names:
            cause = message("records.no_factor", cell=cell)
            problems.append(
                table.problem(cells.index(cell), "locomotive", cause, suggest(cell, known))
            )
    return tuple(names.get(fold(cell), cell) for cell in cells)


def read_passage_table(
    path: Path,
    *,
    locomotives: Collection[str] = (),
    load_unit: str = "",
    stress_unit: str = "",
    recorded: Passages | None = None,
    within_s: float = 0.0,
) -> PassageTable:
    """Read passages: a load, a locomotive, and a peak stress for each gauge.

    Args:
        locomotives: the kinds that have a conversion factor. Any other is refused.
        load_unit: with `stress_unit`, the units to convert to; by default those of the headings.
        recorded: passages found in records. They give the peaks, in place of the table's columns.
        within_s: how near a row's time must be to its recorded passage.

    Raises:
        InputError: with every faulty cell, or because the rows do not match the records.
    """
    table, problems = read_table(path, _COLUMNS, others=True), list[Problem]()
    if not len(table):
        raise InputError(Problem(message("records.no_passages"), file=table.file))
    loads = _converted(table, "load", "force", load_unit, problems)
    problems += [
        table.problem(int(i), "load", message("records.above_zero"))
        for i in np.flatnonzero(loads <= 0)
    ]
    kinds = _kinds(table, locomotives, problems)
    notes: list[Note] = []
    if rows := tuple(skipped.row for skipped in table.skipped):
        notes.append(note("records.skipped", table=path.name, rows=rows[:12]))
    if recorded is None:
        peaks, stress_unit = _peaks(table, stress_unit, problems)
    else:
        matched = _matched(table, recorded.passages, within_s, problems)
        size = si_factor(stress_unit, "stress")
        peaks = {
            name: np.array([p and p.peaks.get(name) for p in matched], dtype=float) / size
            for name in recorded.channels
        }
        # A triggered logger's gaps are no fault, and a passage that one cuts is reported.
        notes += [remark for remark in recorded.warnings if remark.code != "records.gaps"]
        if spare := len(recorded.passages) - sum(map(bool, matched)):
            notes.append(note("records.unlisted", table=path.name, count=spare))
    if problems:
        raise InputError(*table.capped(problems))
    blank = np.isnan(list(peaks.values()))
    if (lacking := blank.all(axis=0) if "gauge" in table else blank.any(axis=0)).any():
        rows = tuple(map(int, table.rows[lacking]))
        notes.append(note("records.no_peak", table=path.name, count=len(rows), rows=rows[:12]))
    load_unit = load_unit or split_unit(table.headers["load"])[1]
    return PassageTable(
        path.name, kinds, loads, table.rows, peaks, load_unit, stress_unit, tuple(notes)
    )


def time_of(passage: Passage) -> str:
    """Return the time of a passage's peak as the record's own clock shows it."""
    return as_text(passage.clock_s) if passage.dated else f"{passage.clock_s:.2f}"


def write_passage_table(found: Passages, path: Path) -> Path:
    """Write passages as a CSV table, with the locomotive and load left to be filled in."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    gauges = [guarded(f"{name} [MPa]") for name in found.channels]
    writer.writerow(["record", "time", "locomotive", "load", *gauges])
    for passage in found.passages:
        cells = ["" if peak is None else f"{peak:.4f}" for peak in passage.in_mpa(found.channels)]
        writer.writerow([guarded(passage.record), time_of(passage), "", "", *cells])
    return write_file(path, "\ufeff" + text.getvalue())
