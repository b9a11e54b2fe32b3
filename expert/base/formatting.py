"""Numbers, dates and users' text as the documents print them. What is unknown is a dash."""

import datetime
import itertools
import math
import re
import unicodedata
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

if TYPE_CHECKING:
    from expert.base.text import Language

__all__ = [
    "DASH",
    "capitalised",
    "clean",
    "clipped",
    "day",
    "named",
    "number",
    "percent",
    "places",
    "probability",
    "ranges",
    "signed",
    "trimmed",
]

DASH = "–"
_MINUS = "−"
# Not strftime, whose names follow the machine's locale.
_MONTHS = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)
# Control codes, the overrides that reverse the text after them, and what UTF-8 or XML cannot hold.
_FILE_NAME = re.compile(r"[\w/-]+\.[A-Za-z]{2}")
_UNPRINTABLE = re.compile(
    "[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)
_DIGITS = {"num": 0, "percent": 0, "beta": 2, "factor": 3, "figures": 6, "size": 8, "power": 2}
_FORMAT = re.compile(rf"({'|'.join(_DIGITS)})(\d?)")
_FACTOR_BOUNDS = (0.75, 0.9, 1.0)


def number(value: float | None, digits: int = 0, limits: Iterable[float] = ()) -> str:
    """Return `value` with `digits` decimals. It is never rounded up to one of `limits`.

    >>> number(12345.678, 1), number(-0.001, 2), number(0.998, 2, limits=[1])
    ('12,345.7', '0.00', '0.99')
    """
    if value is None or math.isnan(value):
        return DASH
    if math.isinf(value):
        return "∞" if value > 0 else f"{_MINUS}∞"
    shown = round(float(value), digits)
    if any(value + 1e-9 < limit <= shown for limit in limits):
        shown -= 10.0**-digits
    return f"{shown + 0.0:,.{max(digits, 0)}f}".replace("-", _MINUS)


def trimmed(value: float | None, digits: int = 2) -> str:
    """Return `value` with at most `digits` decimals, and more if it would else read as zero.

    >>> trimmed(12.50), trimmed(1200.0), trimmed(0.0004)
    ('12.5', '1,200', '0.0004')
    """
    if value and abs(value) < 10.0**-digits:
        digits = min(-math.floor(math.log10(abs(value))), 9)
    text = number(value, digits)
    return text.rstrip("0").rstrip(".") if "." in text else text


def signed(value: float | None, digits: int = 2) -> str:
    """Return a change with its sign."""
    text = number(value, digits)
    return f"+{text}" if value is not None and round(value, digits) > 0 else text


def percent(share: float | None, digits: int = 0) -> str:
    """Return a share as a percentage. Only 0 and 1 themselves read as none and as all.

    >>> percent(0.256), percent(0.0001), percent(0.9999), percent(1)
    ('26%', '<1%', '>99%', '100%')
    """
    if share is None or math.isnan(share):
        return DASH
    step, shown = 10.0**-digits, round(100 * share, digits)
    if shown == 0 and share > 1e-12:
        return f"<{number(step, digits)}%"
    if shown == 100 and share < 1 - 1e-12:
        return f">{number(100 - step, digits)}%"
    return f"{number(shown, digits)}%"


def probability(value: float | None, figures: int = 2) -> str:
    """Return a small number to `figures` significant figures, as HTML if it needs a power.

    >>> probability(0.25), str(probability(9.99e-5))
    ('0.25', '1.0×10<sup>−4</sup>')
    """
    if not value or not math.isfinite(value):
        return number(value)
    mantissa, exponent = f"{value:.{figures - 1}e}".split("e")
    if -2 <= int(exponent) <= 2:
        return number(value, figures - 1 - int(exponent))
    return Markup("{}×10<sup>{}</sup>").format(mantissa.replace("-", _MINUS), number(int(exponent)))


def named(value: Any, spec: str, bounds: Callable[[], Iterable[float]] = tuple) -> str:
    """Return a sentence's field in the format that it names. Digits may follow a name: `num2`.

    `num` and `percent` are as `number` and `percent`. `beta` is an index and `factor` a safety or
    rating factor: neither is rounded up to a bound of its grades. `figures` gives significant
    figures, `size` the same with thousands grouped, and `power` a power of ten.

    >>> named(1.998, "beta", lambda: [2]), named(0.9996, "factor"), named(12000.0, "size")
    ('1.99', '0.999', '12,000')
    """
    if not (found := _FORMAT.fullmatch(spec)):
        return format(value, spec)
    name, given = found[1], int(found[2]) if found[2] else None
    digits = _DIGITS[name] if given is None else given
    if name == "percent":
        return percent(value, digits)
    if name in ("num", "beta", "factor") or value is None:
        limits = bounds() if name == "beta" else _FACTOR_BOUNDS if name == "factor" else ()
        return number(value, digits, limits)
    return format(value, {"figures": ".{}g", "size": ",.{}g", "power": ".{}e"}[name].format(digits))


def ranges(numbers: Iterable[int], prefix: str = "") -> str:
    """Return whole numbers in order, with runs of three or more closed up.

    >>> ranges([5, 1, 2, 3, 6], "S")
    'S1–S3, S5, S6'
    """
    words = []
    for _, pairs in itertools.groupby(enumerate(sorted(set(numbers))), lambda p: p[1] - p[0]):
        run = [f"{prefix}{value}" for _, value in pairs]
        words += [f"{run[0]}–{run[-1]}"] if len(run) > 2 else run
    return ", ".join(words)


def places(locations: Iterable[str]) -> str:
    """Return spans and supports in few words.

    >>> places(["A1", "P1", "P2", "P3", "A2"])
    'A1, A2, P1–P3'
    """
    ordered = itertools.groupby(sorted(locations), key=lambda location: location[0])
    return ", ".join(ranges((int(at[1:]) for at in run), kind) for kind, run in ordered)


def day(date: datetime.date | None, lang: "Language") -> str:
    """Return a date in words.

    >>> day(datetime.date(2024, 5, 3), "en"), day(datetime.date(2024, 5, 3), "ko")
    ('3 May 2024', '2024년 5월 3일')
    """
    if date is None:
        return DASH
    if lang == "ko":
        return f"{date.year}년 {date.month}월 {date.day}일"
    return f"{date.day} {_MONTHS[date.month - 1]} {date.year}"


def clean(text: str) -> str:
    """Return text that can be set: Hangul composed into syllables, and no control codes."""
    composed = unicodedata.normalize("NFC", text)
    return composed if composed.isprintable() else _UNPRINTABLE.sub(" ", composed)


def capitalised(text: str) -> str:
    """Return a label as it opens a cell or a sentence. Greek letters keep their meaning.

    >>> capitalised("deck S1"), capitalised("β of the deck"), capitalised("bridge.yaml has")
    ('Deck S1', 'β of the deck', 'bridge.yaml has')
    """
    plain = text and text[0].isascii() and not _FILE_NAME.match(text)
    return text[0].upper() + text[1:] if plain else text


def clipped(text: str, width: int) -> str:
    """Return `text` on one line, cut to `width` Latin letters. A Hangul syllable counts as two.

    >>> clipped("a long name", 7), clipped("청학교", 6)
    ('a long…', '청학교')
    """
    line, used, keep = " ".join(clean(text).split()), 0, 0
    for character in line:
        used += 2 if unicodedata.east_asian_width(character) in "WF" else 1
        if used > width:
            return line[:keep].rstrip() + "…"
        keep += used < width
    return line
