"""The audit trail as sentences."""

from collections.abc import Callable, Mapping
from typing import Any

from pydantic import ValidationError

from expert.base.errors import InputError
from expert.base.formatting import DASH
from expert.inspection.finding import Finding
from expert.workbench.services import rulebook
from expert.workbench.services.phrases import Phrases, author, field_label
from expert.workbench.store.audit import Event

__all__ = ["sentence"]

_FIELDS = {"coordinates": "latitude"}
_ASIDE = {
    "note": "note",
    "photos": "photo",
    "photo_details": "photo",
    "position": "on_member",
    "face": "on_member",
}


def _finding(content: Mapping[str, Any]) -> Finding:
    return Finding.model_validate({k: v for k, v in content.items() if k in Finding.model_fields})


def _of_finding(
    action: str, detail: Mapping[str, Any], words: Phrases
) -> tuple[str, dict[str, Any]]:
    old, new = (
        _finding(detail.get(one) or detail[other])
        for one, other in (("before", "after"), ("after", "before"))
    )
    values = {
        "place": words.place(new),
        "before": words.whole(old),
        "after": words.whole(new),
        "words": old.wording,
    }
    if action != "finding_changed":
        return action, values
    if words.place(old) != words.place(new):
        return "finding_moved", values | {"was": words.place(old)}
    parts = {
        words.say(f"web_field.{key}")
        for name, key in _ASIDE.items()
        if getattr(old, name) != getattr(new, name)
    }
    if values["before"] == values["after"]:
        return "finding_annotated" if parts else "finding_confirmed", values | {
            "parts": sorted(parts)
        }
    return action, values


def _plain(value: object) -> str:
    if isinstance(value, dict):
        return (
            ", ".join(f"{key} {_plain(one)}" for key, one in value.items() if one is not None)
            or DASH
        )
    if isinstance(value, list):
        return ", ".join(map(_plain, value)) or DASH
    return DASH if value is None else f"{value:g}" if isinstance(value, float) else str(value)


def _of_description(detail: Mapping[str, Any], words: Phrases) -> list[str]:
    return [
        words.say(
            "web_trail.from_to",
            what=field_label(_FIELDS.get(key, key), words.say),
            before=_plain(detail["before"].get(key)),
            after=_plain(new),
        )
        for key, new in detail["after"].items()
    ]


def _worded(event: Event, words: Phrases) -> tuple[str, dict[str, Any]]:
    action, detail, say = event.action, event.detail, words.say
    if "finding" in detail:
        return _of_finding(action, detail, words)
    changes: dict[str, Callable[[Any], object]] = {
        "place": lambda place: words.named(place) if place else say("review.bridge"),
        "places": lambda places: [words.named(place) for place in places],
        "file": lambda path: path.removeprefix("sheets/"),
        "roles": lambda roles: [say(f"web.role_{role}") for role in roles],
    }
    if action == "rules_edited":
        changes["files"] = lambda names: [
            say(rulebook.title_of(words.knowledge, name)) for name in names
        ]
    values = {
        key: changes[key](value) if key in changes else value for key, value in detail.items()
    }
    if action == "bridge_described":
        values["changes"] = "; ".join(_of_description(detail, words)) or DASH
    if action == "approved":
        values["grade"] = detail.get("letter") or detail["grade"]
    # A sentence may have a second form, named for the part that it adds.
    more = next((key for key in ("password", "other_bridge", "text") if detail.get(key)), "")
    return f"{action}_{more}" if more else action, values


def sentence(event: Event, words: Phrases) -> str:
    """Return who did what. An entry that this program does not know is given as it is stored."""
    actor = author(event.actor, words.say)
    try:
        key, values = _worded(event, words)
        said = words.say(f"web_trail.{key}", **{**values, "actor": actor})
    except (
        InputError,
        ValidationError,
        KeyError,
        TypeError,
        AttributeError,
    ):  # as in an imported one
        said = f"{actor}: {event.action} ({_plain(event.detail)})"
    return said
