"""What a folder that the workbench exported holds beside its findings."""

import json
from collections.abc import Iterator
from pathlib import Path

from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.base.provenance import Provenance
from expert.base.text import Note, Text, note
from expert.bridge.knowledge.base import Knowledge
from expert.diagnosis.review import Override, Review
from expert.files.datafolders import fingerprint
from expert.files.decoding import read_bytes

__all__ = ["RECORD", "other_rules", "worse_grades"]

RECORD = "workbench/record.json"

_MOST_BYTES = 2**30
_BRIDGE = Text(en="whole bridge", ko="교량 전체")


def worse_grades(folder: Path, knowledge: Knowledge) -> Review | None:
    """Return the grades by which a reviewer made the latest inspection worse, if there are any.

    Better grades and the approval are left out, since the findings may have been edited since.

    Raises:
        InputError: the record is damaged.
    """
    if not (path := folder / RECORD).is_file():
        return None
    try:
        latest = json.loads(read_bytes(path, limit=_MOST_BYTES))["inspections"][-1]
        overrides = tuple(
            Override(
                **{key: one[key] for key in ("member", "location", "computed", "grade", "reason")},
                unit=one.get("unit", ""),
                label=kind.label if (kind := knowledge.members.get(one["member"])) else _BRIDGE,
                by=one["changed_by"],
                on=one["changed_at"][:10],
            )
            for one in latest["overrides"]
            if one["grade"] > one["computed"]
        )
        review = Review(revision=latest["revision"], rule_version=0, overrides=overrides)
    except (ValueError, LookupError, TypeError, RecursionError):
        cause, mend = message("diagnosis.damaged_record"), message("diagnosis.export_again")
        raise InputError(Problem(cause, mend, str(path))) from None
    return review if overrides else None


def other_rules(folder: Path, provenance: Provenance) -> Iterator[Note]:
    """An export holds the rules that the workbench graded it by. Say so if they are not in use."""
    if not (folder / RECORD).is_file():
        return
    in_use = {(file.name, file.sha256) for file in provenance.data}
    for data in sorted(folder.glob("workbench/inspections/*/data")):
        if (data.parent / "bridge").exists():  # an earlier inspection
            continue
        files = (path for path in data.glob("*/**/*.yaml") if path.is_file())
        own = (fingerprint(path, path.relative_to(data).as_posix()) for path in files)
        if any((file.name, file.sha256) not in in_use for file in own):
            yield note("review.other_rules", folder=data.relative_to(folder).as_posix())
