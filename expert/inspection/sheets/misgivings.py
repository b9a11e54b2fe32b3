"""What a row's note and unread cells say beyond its finding. Each such thing is asked about."""

from collections.abc import Iterator
from typing import NamedTuple

from expert.bridge.places import Place
from expert.inspection.finding import Doubt
from expert.inspection.sheets.fields import SIZE_COLUMNS, Fields
from expert.inspection.sheets.wordings import DefectReader
from expert.inspection.sizes.parsing import find_sizes
from expert.inspection.words.glossary import EARLIER
from expert.inspection.words.wording import Reading

__all__ = ["Known", "misgivings"]

_QUOTED = 200
_WIDEST_MM = 20  # a larger figure in a note is a spacing or a cover


class Known(NamedTuple):
    """What a row settles by itself."""

    judged: bool
    repaired: bool


def misgivings(
    fields: Fields, reading: Reading, place: Place, defects: DefectReader, known: Known
) -> Iterator[Doubt]:
    """Yield the doubts of one row. A sheet with a column for them has stated its own."""
    if fields.has("doubt"):
        return
    bearing = defects.knowledge.members[place.member].load_bearing and not known.repaired
    belied = reading.state == "sound" and _belies(fields["note"], place, defects)
    if belied or (bearing and reading.graver == "note"):
        yield Doubt(about="note", written=fields["note"][:_QUOTED])
    if reading.graver == "alarm":
        said = filter(None, (fields["defect"], fields["detail"], fields["note"]))
        yield Doubt(about="alarm", written=", ".join(said)[:_QUOTED])
    if not bearing:
        return
    if reading.graver == "wording" and not known.judged:
        yield Doubt(about="danger", written=(fields["defect"] or fields["detail"])[:_QUOTED])
    if any(map(defects.has_width, reading.defects)):
        yield from _about_width(fields, reading, place, defects)
    if not known.judged:
        if reading.defects and _lacks_todays(fields, reading, place, defects):
            yield Doubt(about="before", written=fields["defect"][:_QUOTED])
        yield from _about_unread(fields, reading, place, defects)


def _belies(remark: str, place: Place, defects: DefectReader) -> bool:
    """Return whether the note beside a sound member says that it is not, or was not seen."""
    if not remark:
        return False
    noted = defects.wording(remark, place)
    is_plain = noted.state == "live" and not (noted.unknown or noted.passed_over)
    tokens = defects.glossary.lexicon.scan(remark[:500])
    return noted.dangerous or is_plain or any(token.kind == "unseen" for token in tokens)


def _about_width(
    fields: Fields, reading: Reading, place: Place, defects: DefectReader
) -> Iterator[Doubt]:
    if heading := fields.width_of_unknown_unit():
        yield Doubt(about="unit", written=heading)
    glossary = defects.glossary
    for remark in (text[:500] for text in (fields["note"], *fields.unread().values())):
        if not any(map(str.isdigit, remark)) or glossary.is_earlier(remark):
            continue
        noted = find_sizes(remark).for_crack().opening
        if noted and noted.bound != "under" and not glossary.mentions(remark, "limit"):
            own = defects.sizes(fields, reading, place)
            if own and own.crack_width_mm and own.crack_width_mm < noted.number <= _WIDEST_MM:
                yield Doubt(about="width", written=remark[:_QUOTED])


def _lacks_todays(fields: Fields, reading: Reading, place: Place, defects: DefectReader) -> bool:
    """Return whether the size that graded the defect last time is not given again."""
    if not any(fields[EARLIER + name].strip("0.,") for name in SIZE_COLUMNS):
        return False
    own = defects.sizes(fields, reading, place)
    lost_width = fields[f"{EARLIER}crack width"].strip("0.,") and not (own and own.crack_width_mm)
    return bool(lost_width) or not fields.has_sizes()


def _about_unread(
    fields: Fields, reading: Reading, place: Place, defects: DefectReader
) -> Iterator[Doubt]:
    """A column such as a cause, an urgency or a remedy may be all that tells of the danger."""
    glossary, says = defects.glossary, fields.lexicon.says
    text = fields["defect"] or fields["detail"]
    rating = {fields.origin.headers.get("detail", ""): fields["detail"]} if fields["defect"] else {}
    for heading, cell in (*fields.unread().items(), *rating.items()):
        is_yes = says(cell, "yes") or glossary.says(cell, "applies")
        if says(cell, "repaired") and heading not in rating:
            yield Doubt(about="repair", written=f"{heading}: {cell}"[:_QUOTED])
        elif reading.dangerous:
            continue
        elif (
            glossary.says(cell, "grave")
            or (is_yes and glossary.mentions(heading, "flag"))
            or (heading not in rating and _is_graver(text, cell, reading, place, defects))
        ):
            yield Doubt(about="column", written=f"{heading}: {cell}"[:_QUOTED])
            return


def _is_graver(text: str, cell: str, reading: Reading, place: Place, defects: DefectReader) -> bool:
    if not reading.defects:
        return defects.wording(cell, place).dangerous
    noted = defects.wording(text, place, remark=cell)
    return noted.graver == "note" or noted.details != defects.wording(text, place).details
