"""A database together with the data folders that its rule versions are laid over."""

import json
import tempfile
import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable, Iterable, Mapping
from pathlib import Path
from typing import Any, Generic, Self, TypeVar

from expert.base.memo import Memo
from expert.base.text import LANGUAGES, Language
from expert.diagnosis.case import BridgeCase
from expert.diagnosis.result import Diagnosis
from expert.files.atomic import write_file
from expert.files.datafolders import FOLDERS, DataFolders
from expert.files.wording import Wording
from expert.workbench.store import rules
from expert.workbench.store.database import Database
from expert.workbench.store.files import digest
from expert.workbench.store.findings import StoredFinding

__all__ = ["KnownFindings", "Recent", "Workbench"]

T = TypeVar("T")


class Recent(Generic[T]):
    """Keeps the values that were last asked for. It may be shared between threads."""

    def __init__(self, size: int) -> None:
        self._size = size
        self._values: OrderedDict[Hashable, T] = OrderedDict()
        self._lock = threading.Lock()

    def get(self, key: Hashable, make: Callable[[], T]) -> T:
        """Return the value of `key`, which `make` works out if it is not kept."""
        with self._lock:
            if key in self._values:
                self._values.move_to_end(key)
                return self._values[key]
        value = make()
        with self._lock:
            self._values[key] = value
            if len(self._values) > self._size:
                self._values.popitem(last=False)
        return value


class KnownFindings:
    """An inspection's findings as they were at one stamp, so that a save need not read them all."""

    def __init__(self) -> None:
        self.at: tuple[int, tuple[StoredFinding, ...]] = (0, ())

    def advance(self, before: int, stamp: int, changed: Iterable[StoredFinding]) -> None:
        """Take in what one committed transaction changed, if it started from what is known."""
        known, rows = self.at
        if known == before:
            by_id = {one.id: one for one in (*rows, *changed)}
            self.at = stamp, tuple(by_id.values())


class Workbench:
    """What every job needs. Close it, or use it in a `with` block.

    `work` is set whenever there is something for the background worker to do.
    """

    def __init__(self, database: Database, base: DataFolders) -> None:
        self.database = database
        self.base = base
        self.work = threading.Event()
        self.cases: Recent[BridgeCase] = Recent(64)
        self.diagnoses: Recent[Diagnosis] = Recent(64)
        self.surveys: Recent[Any] = Recent(16)
        self.findings: Recent[KnownFindings] = Recent(32)
        self.memos: Recent[Memo] = Recent(64)
        self.catalogues: Recent[Any] = Recent(16)
        self.maps: Recent[Any] = Recent(32)
        self.plans: Recent[Any] = Recent(6)
        self._wording = {lang: Wording.load(lang, base) for lang in LANGUAGES}
        self._scratch = tempfile.TemporaryDirectory(prefix="bridge-expert-")
        self._own = {
            name: base.path(name).read_bytes()
            for folder in (FOLDERS if base.override else ())
            for name in DataFolders(base.override).names(folder, "**/*")
            if base.override and (base.override / name).is_file()
        }

    def say(self, lang: Language) -> Wording:
        """Return the wording of a language."""
        return self._wording[lang]

    def data(self, files: Mapping[str, str]) -> DataFolders:
        """Return the data folders with the `files` of a rule version laid over them."""
        if not files:
            return self.base
        name = digest(json.dumps(files, sort_keys=True).encode())
        root = Path(self._scratch.name).resolve() / name
        # Looked for every time: were one cleaned away, the shipped file would stand in unnoticed.
        contents: dict[str, bytes | str] = {**self._own, **files}
        for path, content in contents.items():
            if not (root / path).is_file():
                write_file(root / path, content)
        return DataFolders(root)

    def active_data(self) -> DataFolders:
        """Return the data folders as the active rule version has them."""
        with self.database.reading() as tx:
            return self.data(rules.active(tx).files)

    def close(self) -> None:
        """Close the database and remove the scratch files."""
        self.database.close()
        self._scratch.cleanup()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
