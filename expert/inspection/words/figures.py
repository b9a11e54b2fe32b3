"""The figures in a wording that are no size of the defect, and yet tell its state."""

import re
import unicodedata
from collections.abc import Callable

__all__ = ["share_in", "spare_figures", "take_figures"]

_N = r"(\d{1,4}(?:\.\d+)?)"
_UNDER = r"<(?!=)|under|below|less than|미만"
_BEFORE = rf"(?P<before>(?:{_UNDER}|[>≥≤]=?|over|above|more than|at least|up to|about|약)\s*)?"
_AFTER = r"(?P<after>\s*(?:미만|이상|이하|이내|초과|or more|or less))?"
_LENGTH = r"\s*(mm|cm|m)(?![a-z2])"
_MM = {"mm": 1, "cm": 10, "m": 1000}
_JUST_UNDER = 0.99
_FRACTIONS = {
    "two thirds": 66.7,
    "three quarters": 75,
    "half": 50,
    "절반": 50,
    "third": 33.3,
    "quarter": 25,
    "fifth": 20,
    "tenth": 10,
}
# Elsewhere a fraction is a place, as in "1/4 지점", or an inch.
_HAS_SHARES = re.compile(
    r"단면|면적|들뜸|들떠|떠\s?있|밀착|높이의|폭의|두께|볼트|말뚝|section|area|lift|contact|thickness|bolt|pile"
)


def _compiled(*parts: str) -> re.Pattern[str]:
    return re.compile("".join(parts))


_SHARE = _compiled(
    _BEFORE,
    r"(?:(?<![\d./])(?P<top>[1-4])/(?P<bottom>[2-5])(?![\d./\"”]|\s*(?:in|mm|지점|위치|point|span))",
    r"|(?P<whole>[2-5])분의\s*(?P<parts>[1-4])",
    rf"|(?:\b(?:a|one)[ -])?(?P<word>{'|'.join(_FRACTIONS)})(?![a-z]|[ -](?:point|span|joint)))",
    _AFTER,
)
_COUNTED = re.compile(r"말뚝|파일|소선|볼트|pile|wire|bolt")
_SOME_OF = _compiled(
    r"(?P<all>\d{1,4})\s*(?:본|개|가닥|ea)?\s*중\s*(?P<some>\d{1,4})\s*(?:본|개|가닥|ea)?",
    r"|(?<![\d.])(?P<few>\d{1,4}) (?:out )?of (?:the )?(?P<every>\d{1,4})(?![\d.]|\s*[mc]?m\b)",
)
# "파단 X", "0 broken" and "파단 0개" are denials.
_NONE_AFTER = re.compile(
    r"(?<=[가-힣])\s*(?:[x×]|0\s?(?:개소?|가닥|본|건|mm)|(?<=\s)0)(?=\s*(?:$|[,)]))"
)
_NIL = re.compile(r"(?<=[a-z])\s*[:=]\s*(?:0|zero|nothing(?: seen| found)?)\s*(?=$|[,)])")
_NONE_BEFORE = re.compile(r"(?<![\d.,\w])0 (?=(?!inch|feet|percent)[a-z]{4})")
_PERCENT = _compiled(_BEFORE, rf"(?<![\d.]){_N}\s*(?:%|퍼센트|percent\b|per cent\b)", _AFTER)
_SPACING = r"간격|spacing|spaced|intervals?|every|@"
_OTHERS: dict[str, tuple[re.Pattern[str], ...]] = {
    "ratio": (
        _compiled(_BEFORE, _N, r"\s*(?:배|times\b|[x×]\s*(?=the|thick|rubber)|t\b)", _AFTER),
    ),
    "chloride": (_compiled(_BEFORE, _N, r"\s*kg\s*/\s*m\^?3", _AFTER),),
    "spacing": (
        _compiled(rf"(?:{_SPACING})\s*(?:of|at|[=:이은])?\s*", _BEFORE, _N, _LENGTH, _AFTER),
        _compiled(
            _BEFORE,
            _N,
            _LENGTH,
            _AFTER,
            r"\s*의?\s*(?:간격|apart|spacing|intervals?|cent[re]+s|c/c)",
        ),
    ),
    "run": (
        _compiled(
            r"(?:신축장|신축\s?길이|expansion length)\s*(?:of|[=:이은])?\s*",
            _BEFORE,
            _N,
            _LENGTH,
            _AFTER,
        ),
    ),
}
_GAUGE = re.compile(
    rf"(?<![\d.x×*@])(?<![x×*@] ){_N}\s*(mm|cm|inch(?:es)?\b|in\b|[\"”])(?![a-z2]|\.?\s*[x×*])"
)
_LABELLED = re.compile(r"(?:길이|연장|폭|너비|높이|length|width|over|\b[lwbh])\s*[=:]?\s*$")
_AN_EXTENT = re.compile(r"\s*(?:long|wide|from|above|below|구간|지점|위치|높이)")


def _bounded(value: float, found: re.Match[str]) -> float:
    is_under = re.search(_UNDER, f"{found['before']} {found['after']}")
    return value * _JUST_UNDER if is_under else value


def _as_percent(found: re.Match[str]) -> str:
    top, bottom = found["top"] or found["parts"], found["bottom"] or found["whole"]
    share = _FRACTIONS[found["word"]] if found["word"] else 100 * int(top) / int(bottom)
    return f" {_bounded(share, found):.1f}% " if share <= 100 else found[0]


def _as_share(found: re.Match[str]) -> str:
    some, every = int(found["some"] or found["few"]), int(found["all"] or found["every"])
    return f" {100 * some / every:.1f}% " if 0 < some <= every else found[0]


def take_figures(wording: str) -> tuple[str, dict[str, float]]:
    """Return a wording with fractions as percentages and without the other figures, and those.

    "Under 2%" becomes just under 2%, so that it falls in the class below.

    >>> take_figures("후타재 균열(간격 30cm)")
    ('후타재 균열( )', {'spacing': 300.0})
    >>> take_figures("less than half lifted")[1]
    {'percent': 49.5}
    """
    text, figures = unicodedata.normalize("NFKC", wording).casefold(), {}
    text = _NONE_BEFORE.sub("no ", _NONE_AFTER.sub(" 없음", _NIL.sub(" none", text)))
    if _HAS_SHARES.search(text):
        text = _SHARE.sub(_as_percent, text)
    if _COUNTED.search(text):
        text = _SOME_OF.sub(_as_share, text)
    if not any(map(str.isdigit, text)):
        return text, {}

    def percent(found: re.Match[str]) -> str:
        figures["percent"] = _bounded(float(found[2]), found)
        return f" {figures['percent']:g}% "

    def taker(name: str) -> Callable[[re.Match[str]], str]:
        def take(found: re.Match[str]) -> str:
            per = _MM[found[3]] / (1000 if name == "run" else 1) if found[3] in _MM else 1
            figures[name] = _bounded(float(found[2]) * per, found)
            return " "

        return take

    text = _PERCENT.sub(percent, text)
    for name, patterns in _OTHERS.items():
        for pattern in patterns:
            text = pattern.sub(taker(name), text)
    if "percent" in figures and re.search(r"전단\s?변|shear (?:def|str|dis)", text):
        figures.setdefault("ratio", figures.pop("percent") / 100)
        text = _PERCENT.sub(" ", text)
    return text, figures


def spare_figures(text: str) -> dict[str, float]:
    """Return how many small lengths a wording has that are no extent, and the largest in mm.

    Such a figure may be a movement, or what is left of a plate.

    >>> spare_figures("22mm→12mm, 300 mm long")
    {'gauges': 2, 'gauge': 22.0}
    """
    sizes = [
        float(found[1]) * _MM.get(found[2], 25.4)
        for found in _GAUGE.finditer(text)
        if not (_LABELLED.search(text, 0, found.start()) or _AN_EXTENT.match(text, found.end()))
    ]
    return {"gauges": len(sizes), "gauge": max(sizes)} if sizes else {}


def share_in(remark: str) -> float:
    """Return the percentage that a note gives, or that it counts of a whole; otherwise 0.

    >>> share_in("18 of 24"), share_in("photo 2 of 3")
    (75.0, 0)
    """
    if _SOME_OF.fullmatch(remark.strip(" ().")):
        remark = _SOME_OF.sub(_as_share, remark)
    return take_figures(remark)[1].get("percent", 0)
