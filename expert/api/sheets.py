"""Around the sheet: see how it is read, write a form, compare two inspections, export results."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from expert.api.bridge import assess, sheet_paths
from expert.base.arguments import AnyPath, Paths
from expert.base.errors import InputError, Problem, suggest
from expert.base.messages import message
from expert.base.text import Language
from expert.bridge.description import Bridge
from expert.bridge.knowledge.reader import read_knowledge
from expert.bridge.layout import Layout
from expert.diagnosis.bridgefolder import BRIDGE_FILE, bridge_file, read_bridge, read_case
from expert.diagnosis.comparison import Comparison, compare_diagnoses
from expert.diagnosis.result import Diagnosis
from expert.diagnosis.run import diagnose_case
from expert.files.atomic import write_file
from expert.files.datafolders import DataFolders
from expert.files.decoding import read_text
from expert.files.folderpaths import inside
from expert.files.tables.xlsx import write_workbook
from expert.files.wording import Wording
from expert.files.yamlfile import MAX_BYTES, read_yaml
from expert.inspection.sheets.mapping import with_key, with_mapping
from expert.inspection.sheets.preview import SheetPreview, preview_sheets
from expert.inspection.words.lexicon import read_lexicon
from expert.reporting.form import form_sheets
from expert.reporting.workbooks import comparison_sheets, diagnosis_sheets

__all__ = ["add_to_vocabulary", "compare", "export", "preview_sheet", "template"]

_OWN_WORDS = "vocabulary.yaml"


def _sheets_of(diagnosis: Diagnosis, given: Sequence[Path] | None) -> list[Path]:
    return [*(given or ()), *_named_sheets(diagnosis.bridge, diagnosis.folder)]


def _named_sheets(bridge: Bridge, folder: Path) -> list[Path]:
    earlier = bridge.previous.sheet if bridge.previous else ()
    return [folder / name for name in (*bridge.sheet, *earlier)]


def _keep_inputs(output: Path, sheets: Sequence[Path]) -> None:
    if any(output.exists() and sheet.exists() and output.samefile(sheet) for sheet in sheets):
        mend = message("sheets.keep_inspection")
        raise InputError(Problem(message("sheets.own_sheet"), mend, str(output)))


def preview_sheet(
    bridge: AnyPath, *, sheet: Paths | None = None, data: AnyPath | None = None
) -> SheetPreview:
    """Show how a bridge's sheets are read, and what in them is not understood.

    Args:
        bridge: the bridge's folder, or its bridge.yaml.
        sheet: sheets to read in place of those that bridge.yaml names.
        data: a folder of the user's own rules, knowledge base and texts.

    Returns:
        Each column and what it was read as, the unknown words, and the sheets' faults.

    Raises:
        InputError: bridge.yaml or the bridge's vocabulary file is faulty.
    """
    folders, file = DataFolders.at(data), bridge_file(Path(bridge))
    knowledge = read_knowledge(folders)
    described = read_bridge(read_yaml(file), knowledge)
    paths = sheet_paths(sheet) or [inside(file.parent, name) for name in described.sheet]
    return preview_sheets(paths, described, knowledge, folders, file.parent)


def add_to_vocabulary(
    bridge: AnyPath,
    *,
    columns: Mapping[str, str] | None = None,
    members: Mapping[str, str] | None = None,
    defects: Mapping[str, str] | None = None,
    locations: Mapping[str, str] | None = None,
    data: AnyPath | None = None,
) -> Path:
    """Keep what headings and words mean, for all of a bridge's sheets.

    Args:
        bridge: the bridge's folder, or its bridge.yaml.
        columns: headings, each with the column that it is, such as `length`, or with `unread`.
        members: words, each with a kind of member.
        defects: wordings, each with a defect, or with `none`.
        locations: a site's own names, each with a span or a support.
        data: a folder of the user's own rules, knowledge base and texts.

    Returns:
        The bridge's vocabulary file. If bridge.yaml names none, it is made and named there.

    Raises:
        InputError: a meaning is unknown, or a file is faulty. Nothing is then changed.
    """
    folders, file = DataFolders.at(data), bridge_file(Path(bridge))
    knowledge = read_knowledge(folders)
    described = read_bridge(read_yaml(file), knowledge)
    target = inside(file.parent, described.vocabulary or _OWN_WORDS)
    places = {word: name.strip().upper() for word, name in (locations or {}).items()}
    known = dict.fromkeys(place.location for place in Layout.of(described, knowledge).places)
    for name in sorted(set(places.values()) - set(known)):
        raise InputError(
            Problem(message("sheets.unknown_location", text=name), suggest(name, known))
        )
    text = with_mapping(
        read_text(target, limit=MAX_BYTES) if target.exists() else "",
        columns=columns or {},
        members=members or {},
        defects=defects or {},
        locations=places,
    )
    with TemporaryDirectory() as scratch:
        try:
            read_lexicon(knowledge, folders, write_file(Path(scratch) / target.name, text))
        except InputError as error:
            raise InputError(*(Problem(p.cause, p.mend) for p in error.problems)) from None
    write_file(target, text)
    if not described.vocabulary:
        write_file(file, with_key(read_text(file, limit=MAX_BYTES), "vocabulary", _OWN_WORDS))
    return target


def template(
    bridge: AnyPath,
    output: AnyPath,
    *,
    lang: Language = "en",
    sheet: Paths | None = None,
    blank: bool = False,
    overwrite: bool = False,
    data: AnyPath | None = None,
) -> Path:
    """Write an xlsx inspection form with a row for each member.

    Args:
        bridge: the bridge's folder, or its bridge.yaml.
        output: the workbook to write.
        lang: the language of its headings and words.
        sheet: last time's sheets, in place of those that bridge.yaml names.
        blank: leave last time's findings out.
        overwrite: replace `output` if it exists. It may be a form that someone has filled in.
        data: a folder of the user's own rules, knowledge base and texts.

    Returns:
        The path of the form.

    Raises:
        InputError: the bridge or its sheets are faulty, or `output` exists or cannot be written.
    """
    folders, file, target = DataFolders.at(data), bridge_file(Path(bridge)), Path(output)
    if target.exists() and not overwrite:
        mend = message("sheets.or_overwrite")
        raise InputError(Problem(message("sheets.form_exists"), mend, str(target)))
    knowledge = read_knowledge(folders)
    described = read_bridge(read_yaml(file), knowledge)
    # A new bridge may already name the sheet that this form is to become.
    named = [path for name in described.sheet if (path := inside(file.parent, name)).exists()]
    sheets = sheet_paths(sheet) or named
    _keep_inputs(target, [*_named_sheets(described, file.parent), *sheets])
    last = None
    if sheets and not blank:
        last = diagnose_case(read_case(file, folders, sheets), outlook=False)
    return write_workbook(
        target, form_sheets(described, knowledge, Wording.load(lang, folders), last)
    )


def export(
    bridge: AnyPath,
    output: AnyPath,
    *,
    lang: Language = "en",
    sheet: Paths | None = None,
    data: AnyPath | None = None,
) -> Diagnosis:
    """Assess a bridge, and write the results to an xlsx workbook.

    Args:
        bridge: the bridge's folder, or its bridge.yaml.
        output: the workbook to write.
        lang: its language.
        sheet: sheets to use in place of those that bridge.yaml names.
        data: a folder of the user's own rules, knowledge base and texts.

    Returns:
        The diagnosis that the workbook shows.

    Raises:
        InputError: the input is faulty, or `output` cannot be written.
    """
    diagnosis = assess(bridge, sheet=sheet, data=data)
    _keep_inputs(Path(output), _sheets_of(diagnosis, sheet_paths(sheet)))
    say = Wording.load(lang, DataFolders.at(data))
    write_workbook(Path(output), diagnosis_sheets(diagnosis, say))
    return diagnosis


def _is_sheet(path: Path) -> bool:
    return path.is_file() and path.suffix.lower() not in (".yaml", ".yml")


def compare(
    before: AnyPath,
    after: AnyPath,
    *,
    bridge: AnyPath | None = None,
    output: AnyPath | None = None,
    lang: Language = "en",
    data: AnyPath | None = None,
) -> Comparison:
    """Compare two inspections of one bridge: what is new, worse, unchanged or repaired.

    Args:
        before: the earlier inspection, as a bridge's folder or as a sheet.
        after: the later one, likewise.
        bridge: the folder that a sheet belongs to. By default it is the other argument's, or the
            one that the sheet lies in.
        output: an xlsx workbook to write the changes to.
        lang: its language.
        data: a folder of the user's own rules, knowledge base and texts.

    Returns:
        Both inspections' grades, and what became of each defect.

    Raises:
        InputError: either input is faulty, or no bridge is known for a sheet.
    """
    paths = [Path(before), Path(after)]
    folders = [Path(bridge)] if bridge else [path for path in paths if not _is_sheet(path)]
    diagnoses = []
    for path in paths:
        homes = [
            *folders,
            *(p.parent for p in (path, *paths) if (p.parent / BRIDGE_FILE).is_file()),
        ]
        if _is_sheet(path) and not homes:
            mend = message("sheets.name_folder")
            raise InputError(
                Problem(message("sheets.lone_sheet", file=BRIDGE_FILE), mend, str(path))
            )
        diagnoses.append(
            assess(homes[0], sheet=path, data=data) if _is_sheet(path) else assess(path, data=data)
        )
    comparison = compare_diagnoses(*diagnoses)
    if output is not None:
        _keep_inputs(Path(output), [s for d in diagnoses for s in _sheets_of(d, paths)])
        say = Wording.load(lang, DataFolders.at(data))
        write_workbook(Path(output), comparison_sheets(comparison, say))
    return comparison
