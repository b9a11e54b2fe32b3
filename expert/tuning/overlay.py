"""Data folders with one rule file swapped in, and the files that a fit writes into one."""

import shutil
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from expert.base.errors import InputError, Problem, suggest
from expert.base.messages import message
from expert.base.text import fold
from expert.bridge.bridgetype import BridgeTypeFile
from expert.files.atomic import replacing, write_file
from expert.files.datafolders import FOLDERS, DataFolders
from expert.files.decoding import read_text
from expert.files.yamlfile import MAX_BYTES, KeyPath, parse_yaml
from expert.fuzzy.formats.converting import format_rules
from expert.fuzzy.formats.edit import edit_values
from expert.fuzzy.formats.rulefile import format_of, read_rules
from expert.fuzzy.rename import restored
from expert.fuzzy.rulebase import RuleBase
from expert.tuning.fit.importance import Weight, weights_of

__all__ = ["role_of", "swapped", "weighted_trees", "write_data_folder"]


@dataclass(frozen=True)
class _Swapped(DataFolders):
    name: str = ""
    file: Path = Path()

    def path(self, name: str) -> Path:
        return self.file if name == self.name else super().path(name)


def _signature(base: RuleBase) -> tuple[set[str], set[str]]:
    return set(map(fold, base.inputs)), set(map(fold, base.outputs))


def role_of(files: list[Path], data: DataFolders, stated: str | None = None) -> str:
    """Return the name, such as rules/damage.yaml, of the file that `files` are versions of.

    It is the one `stated`, or else the one with their variables and, if need be, their name.

    Raises:
        InputError: there is no such file, or several.
    """
    names = {Path(name).stem: name for name in data.names("rules")}
    if stated is not None:
        if Path(stated).stem not in names:
            raise InputError(
                Problem(message("tuning.no_such_rules", stated=stated), suggest(stated, names))
            )
        return names[Path(stated).stem]
    bases = [read_rules(file) for file in files]
    alike = {
        stem: name
        for stem, name in names.items()
        if all(_signature(read_rules(data.path(name))) == _signature(base) for base in bases)
    }
    called = {file.stem for file in files} | {base.name for base in bases}
    found = [name for stem, name in alike.items() if len(alike) == 1 or stem in called]
    if len(found) == 1:
        return found[0]
    if alike:
        cause, mend = (
            message("tuning.several_roles", alike=", ".join(alike)),
            message("tuning.say_which"),
        )
    else:
        cause = message("tuning.no_role")
        mend = message("tuning.compare_shipped", names=", ".join(names))
    raise InputError(Problem(cause, mend, file=" or ".join(dict.fromkeys(map(str, files)))))


@contextmanager
def swapped(data: DataFolders, name: str, file: Path) -> Iterator[DataFolders]:
    """Yield `data` with the rule file `file`, in any format, in the place of `name`."""
    if format_of(str(file)) == "yaml":
        yield _Swapped(data.override, name, file)
        return
    base = restored(read_rules(file), read_rules(data.path(name)))
    with TemporaryDirectory() as folder:
        native = Path(folder) / f"{file.name}.yaml"
        yield _Swapped(
            data.override, name, write_file(native, format_rules(base, str(native)).text)
        )


def weighted_trees(weights: Mapping[Weight, float], data: DataFolders) -> dict[str, str]:
    """Return the new text of each tree file in which a weight changes, by its name.

    Raises:
        InputError: a weight cannot be changed alone, because it is written through an alias.
    """
    by_file: dict[str, dict[Weight, float]] = defaultdict(dict)
    for key, value in weights.items():
        by_file[f"knowledge_base/trees/{key.author}.yaml"][key] = value
    return {name: _reweighted(data.path(name), changed) for name, changed in by_file.items()}


def _gate_weights(text: str, path: Path) -> dict[str, dict[str, float]]:
    tree = parse_yaml(text, str(path)).to_model(BridgeTypeFile).condition
    return {name: weights_of(gate) for name, gate in tree.gates.items()} if tree else {}


def _reweighted(path: Path, changed: Mapping[Weight, float]) -> str:
    text = read_text(path, limit=MAX_BYTES)
    wanted, written = _gate_weights(text, path), parse_yaml(text, str(path)).data
    values: dict[KeyPath, object] = {}
    for (_, gate, name), value in changed.items():
        wanted[gate][name] = value
        place = ("condition", "gates", gate, "inputs")
        listed = isinstance(written["condition"]["gates"][gate]["inputs"], list)
        values |= {place: wanted[gate]} if listed else {(*place, name): value}
    try:
        if _gate_weights(edited := edit_values(text, values), path) == wanted:
            return edited
    except (KeyError, InputError):
        pass
    mend = message("tuning.write_out")
    raise InputError(Problem(message("tuning.shared_weights"), mend, file=str(path)))


def write_data_folder(folder: Path, texts: Mapping[str, str], data: DataFolders) -> list[Path]:
    """Write `texts` under their names, beside copies of the user's other data files.

    Raises:
        InputError: `folder` is one of the data folders in use, or cannot be written to.
    """
    if folder.resolve() in data.roots:
        cause = message("tuning.folder_in_use")
        raise InputError(Problem(cause, message("tuning.new_folder"), file=str(folder)))
    own = [name for part in FOLDERS for name in data.names(part, "**/*.*")] if data.override else []
    for name in own:
        if data.override and name not in texts and (data.override / name).is_file():
            with replacing(folder / name) as draft:
                shutil.copyfile(data.override / name, draft)
    return [write_file(folder / name, text) for name, text in texts.items()]
