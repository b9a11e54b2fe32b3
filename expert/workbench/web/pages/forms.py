"""What the pages' forms share, and a bridge's description as text fields and back."""

import re
from collections.abc import Callable, Mapping
from itertools import groupby
from typing import Annotated, Any

from fastapi import Depends, Form, Request, Response
from starlette.datastructures import FormData

from expert.base.dates import parse_date
from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.base.numerals import parse_number
from expert.bridge.description import Bridge
from expert.workbench.store.inspections import StoredInspection
from expert.workbench.store.summary import InventoryRow
from expert.workbench.web.templating import see

__all__ = ["Fields", "Stamp", "back", "bridge_fields", "bridge_values", "row_fields"]


_SEGMENT_KEYS = ("spans", "type", "girders")
_MATERIALS = {"강재": "steel", "강": "steel", "콘크리트": "concrete"}


async def _form(request: Request) -> FormData:
    return await request.form()


Fields = Annotated[FormData, Depends(_form)]
Stamp = Annotated[int, Form()]


def back(inspection: StoredInspection, tab: str = "") -> Response:
    """Return the answer to a form that was taken: go to one of the inspection's pages."""
    return see(f"/bridges/{inspection.bridge_id}{tab and '/'}{tab}?inspection={inspection.id}")


def _number(text: str) -> float | int:
    value = parse_number(text)
    return int(value) if value.is_integer() else value


def _spans(text: str) -> list[float | int]:
    """`30 + 40 + 30` or `3 x 25`. A comma needs a space after it, since 12,5 may be 12.5."""
    spans: list[float | int] = []
    for part in re.split(r"\s*[+;]\s*|,\s+|\s+", re.sub(r"\s*[x×@*]\s*", "x", text.lower())):
        if not (found := re.fullmatch(r"(?:(\d{1,4})x)?([\d.]+)", part)):
            raise ValueError(message("workbench.not_a_length", part=part[:40]))
        spans += [_number(found[2])] * int(found[1] or 1)
    return spans


def _by_member(text: str, read: Callable[[str], Any]) -> dict[str, Any]:
    """`bearing 10, pier 2`."""
    pairs = (part.replace(":", " ").strip().rpartition(" ") for part in text.split(","))
    return {member.strip(): read(value) for member, _, value in pairs}


_READERS: dict[str, Callable[[str], Any]] = {
    **dict.fromkeys(("name", "type", "design_load", "id", "owner", "route", "address"), str),
    **dict.fromkeys(("organisation", "inspector", "engineer", "scheme"), str),
    "girders": _number,
    "units": lambda text: _by_member(text, _number),
    "materials": lambda text: _by_member(text, lambda word: _MATERIALS.get(word, word)),
    "river": bool,
    **dict.fromkeys(("width_m", "built", "lanes", "daily_traffic", "detour_km"), _number),
    **dict.fromkeys(("latitude", "longitude"), _number),
    "truck_share": lambda text: round(parse_number(text.removesuffix("%")) / 100, 12),
    "spans_m": _spans,
    "inspected": parse_date,
    "absent": lambda text: [part.strip() for part in text.split(",") if part.strip()],
}


def _segments(form: Mapping[str, Any], before: Bridge | None) -> list[dict[str, Any]] | None:
    """A segment keeps those of its keys that the form does not show."""
    old = (
        [one.model_dump(mode="json", exclude_defaults=True) for one in before.segments]
        if before
        else []
    )
    found = []
    for n in range(len(form)):
        spans, kind, girders = (
            str(form.get(f"segment_{n}_{key}", "")).strip() for key in _SEGMENT_KEYS
        )
        given = {
            "spans": spans,
            "type": kind or None,
            "girders": _number(girders) if girders else None,
        }
        if spans:
            found.append(
                {
                    k: v
                    for k, v in ((old[n] if n < len(old) else {}) | given).items()
                    if v is not None
                }
            )
    return found or None


def bridge_values(form: Mapping[str, Any], before: Bridge | None = None) -> dict[str, Any]:
    """Return the keys of bridge.yaml that a form sets; None for one that was left blank.

    Raises:
        InputError: with each field that cannot be read.
    """
    values, problems = {}, []
    for key, read in _READERS.items():
        try:
            values[key] = read(text) if (text := str(form.get(key, "")).strip()) else None
        except ValueError as error:
            problems.append(Problem(str(error), key=key))
    try:
        values["segments"] = _segments(form, before)
    except ValueError as error:
        problems.append(Problem(str(error), key="segments"))
    if problems:
        raise InputError(*problems)
    position = {key: values.pop(key) for key in ("latitude", "longitude")}
    given = {key: value for key, value in position.items() if value is not None}
    return values | {"coordinates": given or None}


def _texts(values: Mapping[str, Any]) -> dict[str, str]:
    shown = {**values, "truck_share": values.get("truck_share") and 100 * values["truck_share"]}
    given = ((key, shown[key]) for key in _READERS if shown.get(key) is not None)
    return {key: f"{v:.12g}" if isinstance(v, float) else str(v) for key, v in given}


def bridge_fields(bridge: Bridge) -> dict[str, str]:
    """Return the text of each field for a bridge."""
    values = dict(bridge) | dict(bridge.coordinates or {})
    runs = ((f"{span:.12g}", len(list(run))) for span, run in groupby(bridge.spans_m))
    values["spans_m"] = " + ".join(
        f"{count} x {span}" if count > 1 else span for span, count in runs
    )
    values["absent"] = ", ".join(bridge.absent)
    for key in ("units", "materials"):
        values[key] = ", ".join(f"{member} {value}" for member, value in values[key].items())
    values["river"] = bridge.river or None
    segments = {
        f"segment_{n}_{key}": str(getattr(segment, key) or "")
        for n, segment in enumerate(bridge.segments)
        for key in _SEGMENT_KEYS
    }
    return _texts(values) | segments


def row_fields(row: InventoryRow) -> dict[str, str]:
    """Return the fields that an inventory's row can fill."""
    facts = row.facts()
    (span,) = facts.pop("spans_m", (None,))
    return _texts({**facts, **facts.get("coordinates", {}), "spans_m": span})
