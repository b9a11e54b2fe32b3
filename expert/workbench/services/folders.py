"""A bridge's folder as a mapping from path to bytes: read from, and written to, disk or zip."""

import os
import shutil
import tempfile
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path, PurePosixPath
from typing import Any

from expert.base.errors import InputError, Problem
from expert.base.messages import Message, message
from expert.diagnosis.bridgefolder import BRIDGE_FILE
from expert.files.archive import opened, packed
from expert.files.decoding import read_bytes
from expert.files.folderpaths import inside

__all__ = [
    "MAX_BYTES",
    "Folder",
    "checked_path",
    "on_disk",
    "read_folder",
    "unzip",
    "uploaded",
    "without_roots",
    "write_folder",
    "zipped",
]

Folder = dict[str, bytes]

MAX_BYTES = 900 * 2**20
MAX_FILES = 20_000


def checked_path(name: str) -> str:
    """Return a path within a folder in its stored form: composed, with forward slashes.

    Raises:
        InputError: it could lead out of the folder, on any system.
    """
    path = PurePosixPath(unicodedata.normalize("NFC", name).replace("\\", "/"))
    text = str(path)
    odd = any(unicodedata.category(c) in ("Cc", "Cs") for c in text) or len(text) > 600
    if odd or not path.parts or path.is_absolute() or ".." in path.parts or text[1:2] == ":":
        raise InputError(Problem(message("workbench.unusable_name", name=name[:200])))
    return text


def _check_size(sizes: list[int]) -> None:
    if len(sizes) > MAX_FILES or sum(sizes) > MAX_BYTES:
        cause = message(
            "workbench.folder_too_large", max_files=MAX_FILES, max_bytes=MAX_BYTES // 2**20
        )
        raise InputError(Problem(cause, message("workbench.leave_out")))


def _gathered(entries: Iterable[tuple[str, bytes]]) -> Folder:
    folder: Folder = {}
    for name, raw in entries:
        if (path := checked_path(name)) in folder:
            raise InputError(
                Problem(message("workbench.path_twice", path=path), message("workbench.rename_one"))
            )
        folder[path] = raw
    return folder


def _walk(folder: Path, root: Path) -> Iterator[Path]:
    for path in sorted(folder.iterdir()):
        inside(root, path.relative_to(root).as_posix())
        if path.is_dir() and path.is_symlink():
            raise InputError(
                Problem(
                    message("workbench.linked_folder", name=path.name),
                    message("workbench.copy_it_in"),
                )
            )
        if path.is_dir():
            yield from _walk(path, root)
        elif path.is_file():
            yield path


def read_folder(root: Path) -> Folder:
    """Return every file under `root`.

    Raises:
        InputError: it is too large or unreadable, or a link leads out of it.
    """
    try:
        paths = list(_walk(root, root))
        _check_size([path.stat().st_size for path in paths])
    except OSError as error:
        raise InputError(
            Problem(message("workbench.cannot_read", strerror=error.strerror))
        ) from None
    return _gathered(
        (path.relative_to(root).as_posix(), read_bytes(path, limit=MAX_BYTES)) for path in paths
    )


def unzip(raw: bytes) -> Folder:
    """Return the files of a zipped bridge folder, without the folder around them.

    Raises:
        InputError: it is no zip, is too large once unpacked, or holds no single bridge.
    """
    with opened(raw, "", most_bytes=MAX_BYTES, most_files=MAX_FILES, most_packing=None) as archive:
        return _unwrapped(_gathered(archive))


def uploaded(entries: Sequence[tuple[str, bytes]]) -> Folder:
    """Return the folder that was uploaded as one zip, or file by file."""
    if len(entries) == 1 and entries[0][1].startswith(b"PK"):
        return unzip(entries[0][1])
    return _unwrapped(_gathered(entries))


def _unwrapped(folder: Folder) -> Folder:
    while BRIDGE_FILE not in folder:
        tops = {path.partition("/")[:2] for path in folder}
        if len(tops) != 1 or not tops.pop()[1]:
            mend = message("workbench.one_folder")
            raise InputError(
                Problem(message("workbench.no_bridge_file", bridge_file=BRIDGE_FILE), mend)
            )
        folder = {path.partition("/")[2]: content for path, content in folder.items()}
    return folder


def zipped(folder: Mapping[str, bytes]) -> bytes:
    """Return the folder as a zip."""
    return packed(dict(sorted(folder.items())), compress=True)


def _fill(root: Path, folder: Mapping[str, bytes]) -> None:
    for name, raw in folder.items():
        try:
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            with (root / name).open("xb") as stream:
                stream.write(raw)
        except OSError as error:
            raise InputError(
                Problem(message("workbench.cannot_write", strerror=error.strerror), file=name)
            ) from None


def write_folder(root: Path, folder: Mapping[str, bytes]) -> None:
    """Write a new folder, wholly or not at all.

    Raises:
        InputError: something is there already, or the place cannot be written to.
    """
    if root.exists() and (not root.is_dir() or any(root.iterdir())):
        raise InputError(
            Problem(
                message("workbench.not_empty"), message("workbench.name_new_folder"), file=str(root)
            )
        )
    draft = root.resolve().with_name(f".{os.urandom(8).hex()}.part")
    try:
        _fill(draft, folder)
        if root.exists():
            root.resolve().rmdir()
        draft.rename(root.resolve())
    except OSError as error:
        raise InputError(
            Problem(message("workbench.cannot_write", strerror=error.strerror), file=str(root))
        ) from None
    finally:
        shutil.rmtree(draft, ignore_errors=True)


@contextmanager
def without_roots(*roots: Path) -> Iterator[None]:
    """Name files in errors by their path within `roots`: a scratch folder means nothing."""

    def plain(value: Any) -> Any:
        if isinstance(value, Message):  # which must stay one, to be worded in Korean
            return Message(value.code, {name: plain(one) for name, one in value.values.items()})
        if isinstance(value, tuple):
            return tuple(map(plain, value))
        for root in roots if isinstance(value, str) else ():
            value = value.replace(f"{root}{os.sep}", "")
        return value

    try:
        yield
    except InputError as error:
        problems = (replace(p, file=plain(p.file), cause=plain(p.cause)) for p in error.problems)
        raise InputError(*problems) from None


@contextmanager
def on_disk(folder: Mapping[str, bytes]) -> Iterator[Path]:
    """Yield a scratch copy of the folder, for the readers that the command line uses."""
    with tempfile.TemporaryDirectory(prefix="bridge-expert-") as name:
        root = Path(name).resolve()
        _fill(root, folder)
        with without_roots(root):
            yield root
