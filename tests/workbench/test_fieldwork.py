"""Findings, photos, sheets, and one inspection after another."""

import datetime
import io

import pytest
from PIL import Image

import expert.api.bridge
import expert.api.workbench
from expert.base.errors import InputError
from expert.files.jsondoc import to_json
from expert.inspection.finding import Finding
from expert.workbench.services import (
    answers,
    exchange,
    fieldview,
    fieldwork,
    grading,
    photos,
    register,
    uploading,
)
from expert.workbench.services.folders import on_disk
from expert.workbench.services.snapshot import contents, load
from expert.workbench.store.errors import ConflictError
from tests.workbench import kit
from tests.workbench.kit import DECK, DIRE, MILD, PIER

AUTUMN = datetime.date(2026, 9, 1)


def view(bench, inspection, lang="en"):
    return fieldview.view(bench, load(bench, inspection), lang)


@pytest.mark.parametrize("name", ["demo", "survey", "nakpo"])
def test_an_imported_bridge_has_the_command_lines_result(desk, examples, name):
    bridge = expert.api.workbench.import_bridge(examples / name, database=desk.database.name)
    ours = to_json(grading.diagnose(desk, load(desk, bridge.inspection_id)))
    theirs = to_json(expert.api.bridge.assess(examples / name))
    for key in ("grade", "beta", "final", "members", "system", "statutory", "capacity", "rows"):
        assert ours[key] == theirs[key], key
    said = [sorted(note["message"] for note in one["assumptions"]) for one in (ours, theirs)]
    assert said[0] == said[1]


def test_the_grade_and_its_reason_follow_each_save(desk):
    inspection = kit.new_bridge(desk)
    assert view(desk, inspection).grades.final.grade is None
    kit.save(desk, inspection, PIER | DIRE)
    grades = view(desk, inspection, "ko").grades
    assert [(m.grade, m.reason[:2]) for m in grades.members] == [("E3", "균열")]
    assert grades.final.provisional and len(grades.alerts) == 1
    assert PIER not in [dict(member) for member in grades.not_inspected]


def test_a_preview_stores_nothing(desk):
    inspection = kit.new_bridge(desk)
    first = kit.save(desk, inspection, PIER | DIRE)
    before = load(desk, inspection)
    assert fieldwork.preview(desk, inspection, first.id, Finding(**PIER, **MILD))[1].grade == "B1"
    assert load(desk, inspection) == before


@pytest.mark.parametrize(
    ("finding", "cause"),
    [
        (PIER | MILD | {"location": "P7"}, "no pier at 'P7'"),
        (PIER | MILD | {"severity": "sever"}, "Did you mean 'severe'"),
        (PIER | {"defect": "crack"}, "has no severity"),
        (PIER | MILD | {"photos": ["../../etc/passwd"]}, "no photo"),
        (PIER, "says nothing"),
    ],
)
def test_a_finding_that_does_not_fit_is_refused(desk, finding, cause):
    inspection = kit.new_bridge(desk)
    with pytest.raises(InputError, match=cause):
        kit.save(desk, inspection, finding)
    assert load(desk, inspection).findings == []


@pytest.mark.parametrize(
    ("orientation", "size", "red_at"),
    [
        (1, (80, 40), (10, 20)),
        (3, (80, 40), (70, 20)),
        (6, (40, 80), (20, 10)),
        (8, (40, 80), (20, 70)),
    ],
)
@pytest.mark.parametrize("kind", ["JPEG", "PNG", "WEBP"])
def test_a_photo_is_turned_upright(kind, orientation, size, red_at):
    image = Image.open(io.BytesIO(photos.upright_jpeg(kit.photo(kind, orientation))))
    red, _, blue = image.getpixel(red_at)
    assert (image.format, image.size, dict(image.getexif())) == ("JPEG", size, {})
    assert red > 200 > blue


@pytest.mark.parametrize(
    "raw", [b"", b"<svg onload='alert(1)'/>", kit.photo("TIFF"), kit.photo()[:650]], ids=len
)
def test_what_is_no_photo_is_refused(raw):
    with pytest.raises(InputError, match="not a photo"):
        photos.upright_jpeg(raw)


def test_a_photo_keeps_its_time_and_position_and_no_other_metadata(desk):
    exif, stream = Image.Exif(), io.BytesIO()
    exif[0x0110], exif[0x8769] = "A phone", {0x9003: "2026:03:02 09:41:07"}
    exif[0x8825] = {1: "N", 2: (37.0, 30.0, 36.0), 3: "W", 4: (122.0, 15.0, 0.0)}
    Image.new("RGB", (16, 16)).save(stream, "JPEG", exif=exif)
    inspection = kit.new_bridge(desk)
    path = fieldwork.add_photo(desk, inspection, "p", stream.getvalue(), "kim")
    given = {"path": path, "caption": "From below", "arrow": [0, 0, 0.5, 0.5], "latitude": 1}
    stored = kit.save(desk, inspection, PIER | MILD | {"photos": [path], "photo_details": [given]})
    assert stored.content["photo_details"] == [
        given | {"taken": "2026-03-02T09:41:07", "latitude": 37.51, "longitude": -122.25}
    ]
    assert b"A phone" not in contents(desk, load(desk, inspection).files)[path]


def test_a_member_that_was_not_reached_is_not_inspected(desk):
    inspection = kit.new_bridge(desk)
    kit.save(desk, inspection, DECK | {"defect": "none"})
    kit.save(desk, inspection, PIER | {"unseen": "Under water"})
    grades = view(desk, inspection).grades
    assert PIER in [dict(member) for member in grades.not_inspected] and grades.final.provisional
    with pytest.raises(InputError, match="no pier at"):
        kit.save(desk, inspection, PIER | {"location": "P9", "unseen": "Under water"})


def test_a_defect_keeps_its_number_and_no_number_is_used_twice(bench):
    def crack(width):
        return {"defect": "crack", "measurement": {"crack_width_mm": width, "length_m": 1}}

    first = kit.new_bridge(bench)
    kept, gone = kit.save(bench, first, PIER | crack(0.2)), kit.save(bench, first, DECK | MILD)
    kit.save(bench, first, None, id=gone.id, base=gone.version)
    second = register.start_inspection(bench, kit.approve(bench, first).bridge_id, AUTUMN, "kim").id
    assert [r.finding.number for r in view(bench, second).previous_findings] == ["1"]
    assert kit.save(bench, second, DECK | MILD).content["number"] == "3"
    sheet = "member,location,defect,crack width (mm),length (m)\n"
    sheet += "pier,P1,crack,0.4,1\ndeck,S2,crack,0.1,1"
    _, again, new = uploading.add_sheet(bench, second, "a.csv", sheet.encode(), "kim").findings
    assert (again.content["number"], again.content["growth"]["grown"]) == (
        kept.content["number"],
        True,
    )
    assert new.content["number"] == "4"
    assert kit.save(bench, second, DECK | MILD).content["number"] == "5"
    assert answers.unanswered(bench, load(bench, second)) == []


def test_a_question_names_the_finding_and_the_field_that_answer_it(desk):
    inspection = kit.new_bridge(desk)
    kit.save(desk, inspection, DECK | MILD)
    scour = {
        "member": "foundation",
        "location": "P1",
        "defect": "scour",
        "measurement": {"depth_mm": 1500},
    }
    first = kit.save(desk, inspection, scour)
    (asked,) = view(desk, inspection).grades.questions
    assert (asked.finding_id, asked.field) == (first.id, "state")
    kit.save(desk, inspection, scour | {"state": asked.answers[0]}, id=first.id, base=first.version)
    assert view(desk, inspection).grades.questions == []


def test_a_grey_photo_of_sixteen_bits_keeps_its_tones():
    stream = io.BytesIO()
    Image.new("I;16", (16, 16), 2**15).save(stream, "PNG")
    stored = Image.open(io.BytesIO(photos.upright_jpeg(stream.getvalue())))
    assert stored.getpixel((8, 8)) == (128, 128, 128)


def test_a_small_file_of_very_many_pixels_is_refused():
    stream = io.BytesIO()
    Image.new("1", (9000, 9000)).save(stream, "PNG")
    with pytest.raises(InputError, match="too many pixels"):
        photos.upright_jpeg(stream.getvalue())


def test_a_photo_may_be_sent_again_but_not_replaced(bench):
    inspection = kit.new_bridge(bench)
    paths = {fieldwork.add_photo(bench, inspection, "p", kit.photo(), "kim") for _ in range(2)}
    assert paths == {"photos/p.jpg"} and kit.stamp(bench, inspection) == 2
    with pytest.raises(ConflictError):
        fieldwork.add_photo(bench, inspection, "p", kit.photo(orientation=6), "kim")


def test_every_row_of_a_sheet_is_used_settled_or_named_as_set_aside(bench):
    inspection = kit.new_bridge(bench)
    snapshot = uploading.add_sheet(bench, inspection, "현장\\조사표.csv", kit.SURVEY, "kim")
    rows = grading.diagnose(bench, snapshot).inspection.rows
    assert vars(rows) == {"read": 5, "used": 2, "repaired": 1, "unrecognised": 2}

    one, other = (r for r in view(bench, inspection).findings if r.kind == "unrecognised")
    settled = dict(one.finding) | {"member": "abutment", "defect": "spalling"}
    kit.save(bench, inspection, settled, id=one.id, base=one.version)
    kit.save(bench, inspection, None, id=other.id, base=other.version)
    result = to_json(grading.diagnose(bench, load(bench, inspection)))
    assert result["rows"] == {"read": 4, "used": 3, "repaired": 1, "unrecognised": 0}
    assert any(
        "set aside" in n["message"] and "sheets/조사표.csv:5" in n["message"]
        for n in result["assumptions"]
    )


def test_a_sheet_is_added_once_and_a_faulty_one_not_at_all(desk):
    inspection = kit.new_bridge(desk)
    count = len(uploading.add_sheet(desk, inspection, "a.csv", kit.SURVEY, "kim").findings)
    with pytest.raises(ConflictError, match=r"sheets/a\.csv"):
        uploading.add_sheet(desk, inspection, "copy of a.csv", kit.SURVEY, "kim")
    faulty = b"member,location,defect,severity,extent\ndeck,S1,none,,\ndeck,S9,crack,mild,local\n"
    with pytest.raises(InputError, match=r"^sheets/a-2\.csv, row 3"):
        uploading.add_sheet(desk, inspection, "a.csv", faulty, "kim")
    with pytest.raises(InputError, match="not a sheet"):
        uploading.add_sheet(desk, inspection, "a.exe", kit.SURVEY, "kim")
    assert len(load(desk, inspection).findings) == count


def test_an_inspection_cannot_be_dated_far_ahead(desk):
    soon, far = (datetime.date.today() + datetime.timedelta(days) for days in (7, 365))
    with pytest.raises(InputError, match="days ahead"):
        kit.new_bridge(desk, inspected=far)
    first = kit.new_bridge(desk)
    with pytest.raises(InputError, match="days ahead"):
        register.describe(desk, first, {"inspected": far}, kit.stamp(desk, first), "kim")
    kit.save(desk, first, DECK | MILD)
    bridge = kit.approve(desk, first).bridge_id
    with pytest.raises(InputError, match="days ahead"):
        register.start_inspection(desk, bridge, far, "kim")
    assert register.start_inspection(desk, bridge, soon, "kim").summary.inspected == soon


def test_the_next_inspection_starts_empty_with_last_times_findings_beside_it(bench):
    bridge = exchange.import_folder(bench, kit.folder(), "kim", reviews=False)
    with pytest.raises(ConflictError, match="not approved"):
        register.start_inspection(bench, bridge.id, AUTUMN, "kim")
    kit.approve(bench, bridge.inspection_id)
    with pytest.raises(InputError, match="before the last"):
        register.start_inspection(bench, bridge.id, datetime.date(2025, 1, 1), "kim")
    started = register.start_inspection(bench, bridge.id, AUTUMN, "kim")

    seen = view(bench, started.id)
    assert (seen.number, seen.findings, seen.grades.grade) == (2, [], None)
    assert [r.finding.defect for r in seen.previous_findings if r.finding.is_defect] == [
        "crack",
        "spalling",
    ]
    kit.save(bench, started.id, DECK | MILD)
    kit.save(bench, started.id, PIER | {"defect": "none"})
    assert [f.defect for f in answers.vanished(bench, load(bench, started.id))] == ["spalling"]
    folder = contents(bench, load(bench, started.id).files)
    assert set(folder) == {"bridge.yaml", "도면/일반도.dwg"}
    assert b"# as on its plate" in folder["bridge.yaml"]
    with on_disk(folder) as root:
        assert expert.api.bridge.assess(root).bridge.inspected == AUTUMN


def test_work_in_progress_makes_a_bridge_look_worse_but_never_better(desk):
    first = kit.new_bridge(desk)
    kit.save(desk, first, PIER | {"grade": "D1"})
    second = register.start_inspection(desk, kit.approve(desk, first).bridge_id, AUTUMN, "kim").id

    def listed():
        bridge = kit.standing(desk, second)
        return bridge.grade, bridge.alerts, bridge.state

    assert listed() == ("D1", 1, "open")
    sound = kit.save(desk, second, PIER | {"defect": "none"})
    assert listed() == ("D1", 1, "open")
    dire = kit.save(desk, second, PIER | DIRE, id=sound.id, base=sound.version)
    assert listed() == ("E3", 1, "open")
    kit.save(desk, second, PIER | {"grade": "A1"}, id=dire.id, base=dire.version)
    kit.approve(desk, second)
    assert listed() == ("A1", 0, "approved")


def test_a_description_cannot_take_a_member_from_under_its_findings(desk):
    inspection = kit.new_bridge(desk)
    kit.save(desk, inspection, PIER | MILD)
    kit.save(desk, inspection, DECK | MILD)
    seen = kit.stamp(desk, inspection)
    with pytest.raises(InputError, match="pier"):
        register.describe(desk, inspection, {"spans_m": [24]}, seen, "kim")
    with pytest.raises(InputError, match="outside"):
        register.describe(desk, inspection, {"vocabulary": "../../words.yaml"}, seen, "kim")
    register.describe(desk, inspection, {"name": "Renamed", "built": None}, seen, "kim")
    assert (kit.standing(desk, inspection).name, kit.standing(desk, inspection).built) == (
        "Renamed",
        None,
    )
    with pytest.raises(ConflictError):
        register.describe(desk, inspection, {"name": "Stale"}, seen, "park")


@pytest.mark.parametrize("failed", [DIRE, {"grade": "E3"}, {"beta": -0.25}])
def test_a_failed_member_does_not_leave_the_list_by_going_uninspected(desk, failed):
    first = kit.new_bridge(desk)
    kit.save(desk, first, PIER | failed)
    bridge = kit.approve(desk, first).bridge_id
    second = register.start_inspection(desk, bridge, AUTUMN, "kim").id
    kit.save(desk, second, {"member": "railing", "location": "S1", "defect": "none"})
    with pytest.raises(InputError, match="not answered at pier P1"):
        kit.approve(desk, second)
    assert kit.standing(desk, second).alerts == 1
    kit.save(desk, second, PIER | {"defect": failed.get("defect"), "repaired": True})
    assert kit.approve(desk, second).approved
