"""HTML to PDF, by WeasyPrint. Nothing is loaded but what the page itself holds, and the fonts."""

import atexit
import base64
import contextlib
import io
import re
import threading
from functools import cache
from typing import Any

from expert.base.errors import BridgeExpertError
from expert.base.garbage import collector_paused
from expert.base.messages import message
from expert.reporting.fonts import FACES
from expert.reporting.shortcuts import shortcuts
from expert.reporting.shortcuts.loading import quick_import

__all__ = ["PdfUnavailableError", "can_write_pdf", "html_to_pdf"]

# Pango's font map is not safe in threads.
_TYPESETTING = threading.Lock()
# A section that must stay on one page, the end of what it must hold, and a figure that it may drop.
_ONE_PAGE, _END, _EXTRA = "one-page", "one-page-end", "one-page-extra"
_SIZES = (None, 8.3, 7.6, 7.0, 6.0, 5.0)
_SIZES_WITH_EXTRA = _SIZES[:2]
_Pictures = dict[str, tuple[bytes, str]]
# A drawing that is XML by itself: one of the product's own, with no other inside it.
_DRAWING = re.compile(
    r'(<svg (?=[^>]* role=)xmlns="[^>]*viewBox="0 0 ([\d.]+) ([\d.]+)"[^>]*>)'
    r"(?:[^<]|<(?!/?svg))*+</svg>"
)
_PHOTO = re.compile(r'(?<=src=")data:image/jpeg;base64,([A-Za-z0-9+/]+=*)(?=")')
# Tags, and the elements whose text is drawn or copied letter by letter, as into a bookmark.
_NOT_PROSE = r"<(style|svg|title|h1|h2)\b.*?</\1>|<[^>]*>"
_INSIDE_A_WORD = r"(?<=[\w)%’”」])(?=[가-힣])|(?<=[가-힣])(?=\w)"
_JOINTS = re.compile(f"{_NOT_PROSE}|{_INSIDE_A_WORD}", re.DOTALL)


class PdfUnavailableError(BridgeExpertError):
    """WeasyPrint cannot load Pango, a system library."""

    def __str__(self) -> str:
        return message("report.no_pango")


def _weasyprint() -> Any:
    try:
        # Its own advice would land in the middle of a JSON document.
        with contextlib.redirect_stdout(io.StringIO()), quick_import():
            import weasyprint
    except OSError:
        raise PdfUnavailableError from None
    return weasyprint


@cache
def _fonts() -> Any:
    """Return the font configuration, with the product's faces loaded once for the process."""
    weasyprint = _weasyprint()
    configuration = weasyprint.text.fonts.FontConfiguration()
    weasyprint.CSS(
        string="".join(face.rule(face.path.as_uri().replace("'", "%27")) for face in FACES),
        font_config=configuration,
        url_fetcher=weasyprint.URLFetcher(allowed_protocols={"file"}),
    )
    atexit.register(_fonts.cache_clear)  # its folder of font files goes when it does
    return configuration


def can_write_pdf() -> bool:
    """Return whether this machine has the libraries that a PDF needs."""
    try:
        _weasyprint()
    except PdfUnavailableError:
        return False
    return True


def html_to_pdf(html: str) -> bytes:
    """Return the PDF of a page. The same page gives the same bytes.

    Raises:
        PdfUnavailableError: Pango is not installed.
    """
    _weasyprint()
    html, pictures = _lifted(html)
    html = _keep_korean_words_whole(html)
    with _TYPESETTING, collector_paused(), shortcuts(html):
        return bytes(_lay_out(html, _fitting_size(html, pictures), pictures).write_pdf())


def _lifted(html: str) -> tuple[str, _Pictures]:
    """Take photos and drawings round the HTML parser, which is slow and would copy each."""
    pictures: _Pictures = {}

    def address(content: bytes, kind: str) -> str:
        pictures[url := f"picture:{len(pictures)}"] = (content, kind)
        return url

    def drawing(found: re.Match[str]) -> str:
        url = address(found[0].encode(), "image/svg+xml")
        return f'{found[1]}<image href="{url}" width="{found[2]}" height="{found[3]}"/></svg>'

    html = _PHOTO.sub(lambda found: address(base64.b64decode(found[1]), "image/jpeg"), html)
    return _DRAWING.sub(drawing, html), pictures


def _keep_korean_words_whole(html: str) -> str:
    """Stand in for `word-break: keep-all`. The word joiners leave no trace in the PDF."""
    return _JOINTS.sub(lambda found: found[0] or "\u2060", html)


def _lay_out(html: str, points: float | None, pictures: _Pictures) -> Any:
    """Return the pages, with what must stay on one page set in `points` if that is given."""
    fonts, weasyprint = _fonts(), _weasyprint()
    fetcher = weasyprint.URLFetcher(allowed_protocols={"data"})
    fetch = fetcher.fetch
    fetcher.fetch = lambda url, headers=None: (
        weasyprint.urls.URLFetcherResponse(
            url, pictures[url][0], {"Content-Type": pictures[url][1]}
        )
        if url in pictures
        else fetch(url, headers)
    )
    page = weasyprint.HTML(string=html, url_fetcher=fetcher)
    smaller = f"#{_ONE_PAGE} {{ font-size: {points}pt !important }}" if points else ""
    return page.render(font_config=fonts, stylesheets=[weasyprint.CSS(string=smaller)])


def _fitting_size(html: str, pictures: _Pictures) -> float | None:
    """Try the sizes on the document's opening alone, which is quick however long the rest is."""
    before, end, after = html.partition(f'<div id="{_END}">')
    if not end:
        return None
    opening = before + end + after.partition("</section>")[0]

    @cache
    def anchors(points: float | None) -> set[str]:
        pages = _lay_out(opening, points, pictures).pages
        return {name for page in pages if _ONE_PAGE in page.anchors for name in page.anchors}

    tries = [(size, _EXTRA) for size in _SIZES_WITH_EXTRA if f'id="{_EXTRA}"' in opening]
    tries += [(size, _END) for size in _SIZES]
    return next((size for size, last in tries if last in anchors(size)), _SIZES[-1])
