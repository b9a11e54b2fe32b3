"""Turns an error into a page, or into the JSON that the API promises."""

import logging
from typing import Any
from urllib.parse import urlencode

from fastapi import Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse, RedirectResponse
from pydantic import BaseModel, ConfigDict
from starlette.exceptions import HTTPException

from expert.base.errors import AnalysisError, BridgeExpertError, InputError, Problem
from expert.base.messages import Message, message, reason
from expert.files.yamlfile import expected
from expert.workbench.services.fieldview import FindingRecord, record_of
from expert.workbench.store.errors import ConflictError, LockedError, NotFoundError, StoreError
from expert.workbench.store.findings import StoredFinding
from expert.workbench.web.templating import page, visitor_of

__all__ = ["HANDLED", "Refusal", "explain", "refuse"]

HANDLED = (BridgeExpertError, HTTPException, RequestValidationError)

_KINDS: dict[type[Exception], tuple[int, str]] = {
    InputError: (422, "invalid"),
    AnalysisError: (422, "no_answer"),
    NotFoundError: (404, "not_found"),
    ConflictError: (409, "conflict"),
    LockedError: (409, "locked"),
    StoreError: (503, "unavailable"),
}
_CODES = ("sign_in", "wrong_password", "role", "forged", "too_many", "too_large")
_SAID = {
    "missing": "workbench.is_missing",
    "extra_forbidden": "workbench.is_unknown",
    "json_invalid": "web.not_json",
}

_log = logging.getLogger(__name__)


class Refusal(BaseModel):
    """Why a request was refused."""

    model_config = ConfigDict(use_attribute_docstrings=True)

    code: str
    """invalid, no_answer, not_found, conflict, locked, unavailable, sign_in, wrong_password, role,
    forged, too_many or too_large."""
    message: str
    problems: list[str] = []
    current: FindingRecord | None = None
    """After a conflict over a finding, that finding as it stands."""


def _malformed(detail: Any) -> Problem:
    key = ".".join(str(step) for step in detail["loc"][1:])
    own = detail.get("ctx", {}).get("error")
    if isinstance(own, Exception):
        return Problem(reason(own), key=key)
    if code := _SAID.get(detail["type"]):
        return Problem(message(code), key="" if detail["type"] == "json_invalid" else key)
    cause = expected(detail)
    return Problem(cause if isinstance(cause, Message) else message("web.wrong_value"), key=key)


def explain(request: Request, error: Exception) -> tuple[int, Refusal]:
    """Return the status and the words for an error."""
    lang, current = visitor_of(request).lang, None
    if isinstance(error, RequestValidationError):
        error = InputError(*map(_malformed, error.errors()[:20]))
    status, code = next((k for t, k in _KINDS.items() if isinstance(error, t)), (422, "invalid"))
    say = request.app.state.bench.say(lang)
    problems = say.text(error).encode(errors="replace").decode().splitlines()
    if isinstance(error, HTTPException):
        status, problems = error.status_code, []
        code = error.detail if error.detail in _CODES else "not_found" if status == 404 else code
    elif isinstance(error, StoreError):
        _log.error("%s", error)
        problems = []  # they name the database
    elif isinstance(error, ConflictError) and isinstance(error.current, StoredFinding):
        current = record_of(error.current, lang)
    return status, Refusal(
        code=code, message=say(f"web.refused_{code}"), problems=problems, current=current
    )


def refuse(request: Request, error: Exception) -> Response:
    """Return the response to an error."""
    status, refusal = explain(request, error)
    if request.url.path.startswith("/api/"):
        response: Response = JSONResponse(refusal.model_dump(mode="json"), status)
    elif refusal.code == "sign_in":
        query = f"?{request.url.query}" if request.url.query else ""
        wanted = request.url.path + query if request.method == "GET" else "/"
        response = RedirectResponse(f"/login?{urlencode({'next': wanted})}", 303)
    else:
        response = page(request, "refused.html", status, refusal=refusal)
    response.headers.update(getattr(error, "headers", None) or {})
    return response
