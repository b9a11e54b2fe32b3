"""A logger's file, packed or not, as blocks of lines."""

import bz2
import codecs
import gzip
import io
import lzma
import re
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import chain
from pathlib import Path, PurePosixPath
from typing import IO, Any, cast

import polars as pl

from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.files.archive import ZIP, opened
from expert.files.decoding import decode, encoding_of, is_a_folder, read_bytes
from expert.files.tables.workbook import OLE, WORKBOOK_PARTS, worksheets

__all__ = ["Source", "lines_in", "sources"]

MAX_BYTES = 2**33  # of one record, unpacked
MAX_WORKBOOK_BYTES = 2**27
_BLOCK = 2**22
_START = 2**13
_MOST_MEMBERS = 1000
_PACKERS: dict[bytes, Callable[[IO[bytes]], Any]] = {
    b"\x1f\x8b": gzip.open,
    b"BZh": bz2.open,
    b"\xfd7zXZ": lzma.open,
}
_BROKEN = (OSError, EOFError, RuntimeError, zipfile.BadZipFile, zlib.error, lzma.LZMAError)
_NO_RECORDS = (
    *(".md", ".pdf", ".png", ".jpg", ".json", ".xml", ".yaml", ".ini"),
    *(".tdms_index", ".v1", ".v3"),  # beside a TDMS file, and the other volumes of a CSMIP record
)
# A phone app exports a file for each sensor. The first of these that it has is the record.
_PHONE = (r"totalacceleration", r"accelerometer|raw data", r"linear acceler\w+|acceleration")
_PHONE_EXTRAS = r"meta(?:data)?\b|gyroscope|magnetometer|orientation"


@dataclass(frozen=True)
class Source:
    """One file's bytes. `member` is its name in an archive of several, and `path` its own file."""

    member: str
    stream: IO[bytes]
    path: Path | None = None

    def start(self) -> bytes:
        """Return the first bytes, and leave them to be read."""
        return cast(io.BufferedReader, self.stream).peek(_START)[:_START]

    @contextmanager
    def on_disk(self, file: str) -> Iterator[Path]:
        """Yield a file that holds the bytes, for the readers that need one."""
        if self.path and self.path.is_file():
            yield self.path
            return
        with tempfile.TemporaryDirectory() as folder:
            with (copy := Path(folder) / "record").open("wb") as out:
                out.writelines(_raw_blocks(self.stream, file))
            yield copy


def _unreadable(error: Exception, file: str) -> InputError:
    if isinstance(error, IsADirectoryError):
        return is_a_folder(file)
    cause = message("records.unreadable", why=error)
    return InputError(Problem(cause, message("records.check_the_path"), file=file))


def _buffered(stream: Any) -> IO[bytes]:
    return io.BufferedReader(stream, _START)


def _sheets(path: Path) -> Iterator[Source]:
    sheets = worksheets(read_bytes(path, limit=MAX_WORKBOOK_BYTES), str(path))
    longest = max((sheet.rows for sheet in sheets), key=len, default=[])
    yield Source("", _buffered(io.BytesIO("\n".join("\t".join(row) for row in longest).encode())))


def _records_among(names: list[str]) -> list[str]:
    paths = {name: PurePosixPath(name.lower()) for name in sorted(names)}
    kept = [
        name
        for name, path in paths.items()
        if not (path.name.startswith((".", "readme", "license")) or path.suffix in _NO_RECORDS)
    ]
    if any(re.search(rf"(?:^|/)(?:{_PHONE_EXTRAS})", name.lower()) for name in kept):
        for pattern in _PHONE:
            if found := [name for name in kept if re.fullmatch(pattern, paths[name].stem)]:
                return found
    return kept


def _members(path: Path, stream: IO[bytes]) -> Iterator[Source]:
    with opened(stream, str(path), most_bytes=None, most_packing=None) as archive:
        if not WORKBOOK_PARTS.isdisjoint(archive.names):
            yield from _sheets(path)
            return
        if path.suffix.lower() != ".zip" and all(name.endswith(".npy") for name in archive.names):
            stream.seek(0)
            yield Source("", stream, path)
            return
        members = _records_among(archive.names)
        if not 0 < len(members) <= _MOST_MEMBERS:
            cause = message("records.archive_count", count=len(members), most=_MOST_MEMBERS)
            raise InputError(Problem(cause, file=str(path)))
        for member in members:
            with archive.open(member) as inner:
                yield Source(member if len(members) > 1 else "", _buffered(inner))


def sources(path: Path) -> Iterator[Source]:
    """Yield each record in a file. Zip, gzip, bzip2, xz and spreadsheets are told by their content.

    Raises:
        InputError: the file cannot be read.
    """
    try:
        with path.open("rb", _START) as stream:
            start = Source("", stream).start()
            if start.startswith(ZIP):
                yield from _members(path, stream)
            elif start.startswith(OLE):
                yield from _sheets(path)
            elif unpack := next(
                (f for mark, f in _PACKERS.items() if start.startswith(mark)), None
            ):
                (unpacked := Source("", _buffered(unpack(stream)))).start()
                yield unpacked
            else:
                yield Source("", stream, path)
    except (*_BROKEN, ValueError) as error:
        raise _unreadable(error, str(path)) from error


def _raw_blocks(stream: IO[bytes], file: str) -> Iterator[bytes]:
    total = 0
    try:
        while block := stream.read(_BLOCK):
            if (total := total + len(block)) > MAX_BYTES:
                cause = message("records.too_many_bytes", most=MAX_BYTES)
                raise InputError(Problem(cause, message("records.split_or_fewer"), file=file))
            yield block
    except _BROKEN as error:
        raise _unreadable(error, file) from error


def _blocks(stream: IO[bytes], file: str) -> Iterator[bytes]:
    """Yield the stream's bytes, narrowed to UTF-8 if they are wide."""
    blocks = _raw_blocks(stream, file)
    first = next(blocks, b"")
    encoding = encoding_of(first[: min(len(first), 2**16) // 4 * 4])
    if not encoding.startswith(("utf-16", "utf-32")):
        yield from chain([first], blocks)
        return
    decoder = codecs.getincrementaldecoder(encoding)("replace")
    yield from (decoder.decode(block).encode() for block in chain([first], blocks))


def _split(raw: bytes, file: str) -> pl.Series:
    text = decode(raw, file)
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return pl.Series("line", text.removesuffix("\n").split("\n"), dtype=pl.String)


def lines_in(stream: IO[bytes], file: str) -> Iterator[pl.Series]:
    """Yield the lines of a stream, some megabytes at a time.

    Raises:
        InputError: it is damaged, is not text, or is past a limit.
    """
    rest = b""
    for block in _blocks(stream, file):
        rest += block
        if len(rest) < _BLOCK // 4:
            continue
        end = rest.rfind(b"\n") + 1 or rest.rfind(b"\r", 0, -1) + 1
        if end:
            yield _split(rest[:end], file)
            rest = rest[end:]
        elif len(rest) > _BLOCK:
            raise InputError(
                Problem(message("records.no_line_ends"), message("records.one_a_line"), file)
            )
    if rest:
        yield _split(rest, file)
