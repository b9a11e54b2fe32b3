"""Fit rules and member importance to an expert, and see what a change does to real bridges."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from expert.api.rules import declaring, load_rules
from expert.base.arguments import AnyPath
from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.bridge.knowledge.reader import read_knowledge
from expert.diagnosis.bridgefolder import read_case
from expert.diagnosis.run import diagnose_case
from expert.files.atomic import write_file
from expert.files.datafolders import DataFolders
from expert.files.decoding import read_text
from expert.files.yamlfile import MAX_BYTES
from expert.fuzzy.formats.converting import format_rules
from expert.fuzzy.formats.rulefile import format_of, read_rules
from expert.fuzzy.monotonicity import breaches, with_trends_of
from expert.fuzzy.rulebase import RuleBase
from expert.tuning.changes import Change, rule_changes
from expert.tuning.diff import BridgeChange, compare
from expert.tuning.fit.datafiles import (
    TUNABLE,
    DataFit,
    fit_graded,
    fit_to_ratings,
    rewritten,
    tunable_parts,
)
from expert.tuning.fit.expert_tables import read_comparisons, read_graded_cases, read_groups
from expert.tuning.fit.graded_table import names_bridges, read_graded
from expert.tuning.fit.importance import gate_weights, importance_changes
from expert.tuning.fit.pairwise import ACCEPTABLE, Priorities, priorities
from expert.tuning.fit.run import fit
from expert.tuning.overlay import role_of, swapped, weighted_trees, write_data_folder

__all__ = [
    "MemberWeights",
    "RulesDiff",
    "diff_rules",
    "fit_rules",
    "weigh_members",
]


@dataclass(frozen=True)
class RulesDiff:
    """What differs in each rule file or tree, and what that does to each bridge."""

    changes: Mapping[str, tuple[Change, ...]]
    bridges: tuple[BridgeChange, ...]
    warnings: tuple[str, ...]


def _data_changes(old: DataFolders, new: DataFolders) -> Iterator[tuple[str, tuple[Change, ...]]]:
    for name in (name for name in new.names("rules") if name in old.names("rules")):
        yield name, rule_changes(read_rules(old.path(name)), read_rules(new.path(name)))
    yield "knowledge_base/trees", importance_changes(read_knowledge(old), read_knowledge(new))


def _unsafe(old: DataFolders, new: DataFolders) -> Iterator[str]:
    """Yield each trend that the old rules declare, or the new ones, and the new ones break."""
    for name in (name for name in new.names("rules") if name in old.names("rules")):
        was, now = read_rules(old.path(name)), read_rules(new.path(name))
        for breach in breaches(with_trends_of(now, was)):
            yield message("tuning.not_monotone", name=name, breach=breach)


def diff_rules(
    old: AnyPath,
    new: AnyPath,
    bridges: Sequence[AnyPath] = (),
    *,
    role: str | None = None,
    data: AnyPath | None = None,
) -> RulesDiff:
    """List the members and bridges whose grade differs between two sets of rules, and why.

    Args:
        old, new: each a rule file, or a data folder with rules/ or knowledge_base/ in it.
        bridges: bridge folders. With none, only the rules are compared.
        role: the shipped rule file that the two stand for, where their variables do not tell.
        data: a folder of your own rules and knowledge base, in which a rule file stands.

    Returns:
        The changed values of each file, and the changed grades of each bridge.

    Raises:
        InputError: a file or a bridge is at fault, or it is not clear what a file stands for.
    """
    folders, sides = DataFolders.at(data), [Path(old), Path(new)]
    files = [side for side in sides if not side.is_dir()]
    if len(files) == 2 and not bridges:
        return RulesDiff({str(new): rule_changes(load_rules(old), load_rules(new))}, (), ())
    name = role_of(files, folders, role) if files else ""
    with ExitStack() as stack:
        before, after = (
            DataFolders.at(side)
            if side.is_dir()
            else stack.enter_context(swapped(folders, name, side))
            for side in sides
        )
        changes = {file: found for file, found in _data_changes(before, after) if found}
        if name in changes and sides[1] in files and format_of(str(new)) != "yaml":
            changes[name] = tuple(replace(change, line=None) for change in changes[name])
        compared = tuple(_compare(Path(bridge), before, after) for bridge in bridges)
        imported = [str(warning) for file in files for warning in read_rules(file).warnings]
        return RulesDiff(changes, compared, (*imported, *_unsafe(before, after)))


def _compare(bridge: Path, old: DataFolders, new: DataFolders) -> BridgeChange:
    before, after = (diagnose_case(read_case(bridge, data), outlook=False) for data in (old, new))
    return compare(str(bridge), before.condition, after.condition)


def _output(base: RuleBase, name: str | None) -> str:
    if name is None and len(base.outputs) == 1:
        return next(iter(base.outputs))
    if name is None or name not in base.outputs:
        cause = (
            message("tuning.not_output", name=name) if name else message("tuning.several_outputs")
        )
        raise InputError(
            Problem(
                cause, message("tuning.give_output", outputs=", ".join(base.outputs)), base.file
            )
        )
    return name


def fit_rules(
    rules: AnyPath,
    cases: AnyPath,
    out: AnyPath,
    *,
    tune: Sequence[str] = TUNABLE,
    output: str | None = None,
    better: Literal["higher", "lower"] | None = None,
    monotone: Sequence[str] = (),
    folds: int = 5,
    seed: int = 0,
    group: str | None = None,
    step: float | None = None,
    spread: bool = False,
    ratings: AnyPath | None = None,
    data: AnyPath | None = None,
) -> DataFit:
    """Tune a rule file to cases that an expert has graded, and write the result with its comments.

    Args:
        rules: the starting rule file.
        out: where the result goes.
        cases: a table with a column for each input and a grade; then `out` is a new rule file.
            Or a table of bridge folders with grades for members or whole bridges; then member
            importance is tuned too, and `out` is a new data folder.
        tune: any of "shapes", "consequents", "weights" and "importance".
        output: the output that is graded, if there are several.
        better: the better end of that output, if the file does not say.
        monotone: trends to keep beyond those in the file; see `check_rules`.
        folds, seed: of the cross-validation.
        group: a column of the table, such as the inspector, whose cases stay in one fold.
        step: what the grades were rounded to, if they are numbers: 1 for whole numbers.
        spread: let the answers vary as widely as the grades do, and not crowd round their mean.
        ratings: an NBI or SNBI file. `cases` is then element data of the same bridges, and `out`
            a new data folder for the element rules and their calibration.
        data: a folder of your own rules and knowledge base.

    Returns:
        What changed, and the agreement with the expert before and after.

    Raises:
        InputError: a file is at fault, or the options do not suit the cases.
    """
    source, table, target = Path(rules), Path(cases), Path(out)
    base, parts = declaring(load_rules(source), monotone), tunable_parts(tune)
    if folds < 2 or seed < 0:
        raise InputError(message("tuning.folds"))
    if step is not None and not min(v.high - v.low for v in base.outputs.values()) / 1000 <= step:
        raise InputError(message("tuning.step"))
    if (group or step or spread) and (ratings or names_bridges(table, base)):
        raise InputError(message("tuning.only_for_inputs"))
    if ratings is not None:
        if target.suffix.lower() in (".yaml", ".yml") or format_of(str(source)) != "yaml":
            raise InputError(message("tuning.yaml_to_folder"))
        folders = DataFolders.at(data)
        made = fit_to_ratings(source, base, table, Path(ratings), folders, tune=tune, folds=folds)
        return replace(made, written=tuple(write_data_folder(target, made.texts, folders)))
    if names_bridges(table, base):
        return _fit_bridges(source, table, target, DataFolders.at(data), tune, folds, seed)
    if target.resolve() == source.resolve():
        raise InputError(
            Problem(message("tuning.holds_start"), message("tuning.new_file"), file=str(target))
        )
    same_format = format_of(str(target)) == format_of(str(source))
    name = _output(base, output)
    if better:
        base = replace(
            base, outputs={**base.outputs, name: replace(base.outputs[name], better=better)}
        )
    graded, skipped = read_graded_cases(table, base, name, step)
    groups = read_groups(table, base, group) if group else None
    found = fit(
        base, graded, parts=parts, fold_count=folds, seed=seed, groups=groups, spread=spread
    )
    warnings = [*map(str, skipped), *found.warnings]
    if same_format:
        text = rewritten(source, found.base)
    else:
        converted = format_rules(replace(found.base, warnings=()), str(target))
        text = converted.text
        warnings += [message("tuning.no_comments"), *converted.warnings]
    return DataFit((found,), (write_file(target, text),), tuple(warnings), {target.name: text})


def _fit_bridges(
    source: Path,
    table: Path,
    target: Path,
    data: DataFolders,
    tune: Sequence[str],
    folds: int,
    seed: int,
) -> DataFit:
    name = role_of([source], data)
    with swapped(data, name, source) as start:
        graded, skipped = read_graded(table, start)
        found = fit_graded(start, graded, tune=tune, folds=folds, seed=seed)
        texts = {name: read_text(start.path(name), limit=MAX_BYTES), **found.texts}
    written = tuple(write_data_folder(target, texts, data))
    return DataFit(found.fits, written, (*map(str, skipped), *found.warnings), texts)


@dataclass(frozen=True)
class MemberWeights:
    """Weights from pairwise comparisons, and what they change in a tree."""

    priorities: Priorities
    changes: tuple[Change, ...]
    written: tuple[Path, ...]
    warnings: tuple[str, ...]

    def as_json(self) -> dict[str, object]:
        others = {name: value for name, value in vars(self).items() if name != "priorities"}
        return self.priorities.as_json() | others


def weigh_members(
    comparisons: AnyPath,
    *,
    bridge_type: str | None = None,
    out: AnyPath | None = None,
    data: AnyPath | None = None,
) -> MemberWeights:
    """Turn pairwise comparisons into importance weights, and give their consistency ratio.

    Args:
        comparisons: a table with the columns first, second and ratio.
        bridge_type: the type in whose condition tree one gate has the compared items as inputs.
        out: a new data folder for that tree. It is not written if the ratio is above 0.1.
        data: a folder of your own rules and knowledge base.

    Returns:
        The weights with their consistency ratio, and what they change.

    Raises:
        InputError: the table is at fault, or its items are not the inputs of one gate.
    """
    stated, skipped = read_comparisons(Path(comparisons))
    try:
        found = priorities(stated)
    except InputError as error:
        raise error.in_file(comparisons) from None
    warnings = [*map(str, skipped), *found.warnings]
    if bridge_type is None:
        if out is not None:
            raise InputError(Problem(message("tuning.needs_type"), message("tuning.give_type")))
        return MemberWeights(found, (), (), tuple(warnings))
    folders = DataFolders.at(data)
    weights, changes = gate_weights(found.weights, bridge_type, read_knowledge(folders))
    written: list[Path] = []
    if out is not None and found.consistent:
        written = write_data_folder(Path(out), weighted_trees(weights, folders), folders)
    elif out is not None:
        warnings.append(message("tuning.not_written", acceptable=ACCEPTABLE))
    return MemberWeights(found, changes, tuple(written), tuple(warnings))
