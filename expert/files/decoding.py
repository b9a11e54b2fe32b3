"""Bytes to text, whatever program saved them."""

import codecs
import re
import stat
import unicodedata
from pathlib import Path

from expert.base.errors import InputError, Problem
from expert.base.messages import message

__all__ = ["decode", "encoding_of", "is_a_folder", "read_bytes", "read_text", "to_utf8"]

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_SAMPLE = 2**16


def is_a_folder(name: str) -> InputError:
    """Return the error for a folder that was named in place of a file."""
    return InputError(Problem(message("files.is_folder"), message("files.name_file_in_it"), name))


def read_bytes(path: Path, *, limit: int) -> bytes:
    """Return a file's bytes. A pipe is read too, up to the same limit.

    Raises:
        InputError: the file cannot be read, or is longer than `limit` bytes.
    """
    try:
        status = path.stat()
        if status.st_size <= limit:
            with path.open("rb") as stream:
                raw = stream.read() if stat.S_ISREG(status.st_mode) else stream.read(limit + 1)
            if len(raw) <= limit:
                return raw
    except (OSError, ValueError) as error:
        if isinstance(error, IsADirectoryError):
            raise is_a_folder(str(path)) from error
        cause = message("files.cannot_read", error=error)
        raise InputError(Problem(cause, message("files.check_path"), file=str(path))) from error
    raise InputError(
        Problem(message("files.too_large", limit=limit), message("files.split_it"), str(path))
    )


def _unmarked_utf16(raw: bytes) -> str | None:
    """Digits, commas and line ends leave zero bytes on one side only."""
    even, odd = raw[:_SAMPLE:2].count(0), raw[1:_SAMPLE:2].count(0)
    if len(raw) % 2 or max(even, odd) < max(1, min(len(raw), _SAMPLE) // 20, 3 * min(even, odd)):
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _eight_bit_encoding(raw: bytes) -> str:
    """Tell damaged UTF-8, CP949 and Windows-1252 apart, by which reading is ordinary text.

    Many pairs of Western letters are valid CP949 too, but as hanja or as rare syllables, which
    are outside KS X 1001.
    """
    first = re.search(rb"[\x80-\xff]", raw)
    sample = raw[first.start() if first else 0 :][: 16 * _SAMPLE]
    as_utf8 = re.findall(r"[^\x00-\x7f]", sample.decode("utf-8", "replace"))
    if as_utf8.count("\ufffd") < len(as_utf8) / 3:
        return "utf-8"
    as_korean = re.findall(r"[^\x00-\x7f]", sample.decode("cp949", "replace"))[:_SAMPLE]
    ordinary = sum(
        len(c.encode("euc_kr", "ignore")) == 2 and not "\u4e00" <= c <= "\u9fff" for c in as_korean
    )
    return "cp949" if ordinary > len(as_korean) / 2 else "cp1252"


def _evident_encoding(raw: bytes) -> str | None:
    return next((name for mark, name in _MARKS if raw.startswith(mark)), _unmarked_utf16(raw))


def encoding_of(head: bytes) -> str:
    """Return the codec for a file too large to hold, from its first bytes (an even number)."""
    encoding = _evident_encoding(head) or ("utf-8" if head.isascii() else _eight_bit_encoding(head))
    return "utf-8-sig" if encoding == "utf-8" else encoding


def _decoded(raw: bytes, file: str) -> str:
    encoding = _evident_encoding(raw)
    if encoding is None:
        try:
            return raw.decode()
        except UnicodeDecodeError:
            encoding = _eight_bit_encoding(raw)
    try:
        text = raw.decode(encoding)
    except UnicodeDecodeError as error:
        line = raw[: error.start].decode(encoding, "replace").count("\n") + 1
        cause = message("files.mixed_bytes", encoding=encoding.upper())
        raise InputError(
            Problem(cause, message("files.save_as_utf8"), file=file, line=line)
        ) from None
    if encoding == "cp1252" and re.search(r"[^\x00-\x7f]{6}|ƒ.ƒ", text):
        cause = message("files.other_encoding")
        raise InputError(Problem(cause, message("files.save_as_utf8"), file=file))
    return text


def decode(raw: bytes, file: str) -> str:
    """Return `raw` as composed (NFC) text: UTF-8, UTF-16, UTF-32, CP949 or Windows-1252.

    >>> decode("균열".encode("cp949"), "a.csv"), decode("5 °C".encode("cp1252"), "b.csv")
    ('균열', '5 °C')

    Raises:
        InputError: it is none of these.
    """
    text = _decoded(raw, file).lstrip("\ufeff").rstrip("\x1a\x00")
    if "\x00" in text:
        raise InputError(
            Problem(message("files.not_text"), message("files.save_as_utf8"), file=file)
        )
    return unicodedata.normalize("NFC", text)


def to_utf8(raw: bytes, file: str) -> bytes:
    """Return what `decode` does, as UTF-8. Plain ASCII is handed back without a copy."""
    if raw.isascii() and b"\x00" not in raw and not raw.endswith(b"\x1a"):
        return raw
    return decode(raw, file).encode()


def read_text(path: Path, *, limit: int) -> str:
    """Return a file's text; see `read_bytes` and `decode`."""
    return decode(read_bytes(path, limit=limit), str(path))
