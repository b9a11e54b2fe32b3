"""Overrides, approval, corrections, and the PDFs."""

import datetime
import io

import pytest
from pypdf import PdfReader

from expert.base.errors import InputError
from expert.files.atomic import write_file
from expert.files.datafolders import DataFolders
from expert.workbench.services import (
    approval,
    editing,
    fieldview,
    fieldwork,
    grading,
    register,
    rendering,
    revising,
    rulebook,
    uploading,
)
from expert.workbench.services.context import Workbench
from expert.workbench.services.snapshot import load
from expert.workbench.services.worker import Worker
from expert.workbench.store import reports
from expert.workbench.store.errors import ConflictError, LockedError, NotFoundError
from tests.workbench import kit
from tests.workbench.kit import DECK, DIRE, MILD, PIER

DEFECTS = "knowledge_base/defects.yaml"


def inspected(bench):
    inspection = kit.new_bridge(bench)
    return inspection, kit.save(bench, inspection, PIER | MILD)


def result(bench, inspection, lang="en"):
    return grading.result(bench, load(bench, inspection), lang)


def publish_lighter_cracks(bench):
    tag = rulebook.tag_of(rulebook.working(bench))
    draft = editing.apply(
        bench, editing.Edit(file=DEFECTS, tag=tag, weights={"crack": 0.1}), "choi"
    )
    return rulebook.publish(bench, "Cracks count for little", rulebook.tag_of(draft), "choi")


def upgraded(bench, folder):
    """Return the workbench as a release that grades a sound member otherwise would run it."""
    name = "knowledge_base/assessment.yaml"
    write_file(
        folder / name, DataFolders().path(name).read_text().replace("sound: A1", "sound: B2")
    )
    return Workbench(bench.database, DataFolders.at(folder))


def test_an_override_stands_beside_the_computed_grade(bench):
    inspection, _ = inspected(bench)
    kit.override(bench, inspection, "d2", reason=" Settlement under the pier ")
    listed, document = kit.standing(bench, inspection), result(bench, inspection)
    assert (listed.computed_grade, listed.grade, listed.letter) == ("B1", "D2", "D")
    assert (listed.alerts, listed.action) == (1, document["final"]["action"]) == (1, "urgent")
    (given,) = document["review"]["overrides"]
    assert document["grade"] == given["computed"] == "B1"
    assert (given["grade"], given["reason"], given["by"]) == (
        "D2",
        "Settlement under the pier",
        "lee",
    )
    approval.withdraw(bench, inspection, approval.Subject(), kit.stamp(bench, inspection), "lee")
    assert kit.standing(bench, inspection).grade == "B1"


def test_an_override_goes_through_the_one_verdict(desk):
    inspection = kit.new_bridge(desk, type="psc_girder", spans_m=[30] * 3, girders=4)
    for span in ("S1", "S2", "S3"):
        kit.save(desk, inspection, {"member": "girder", "location": span, "defect": "none"})
    kit.override(desk, inspection, "E1", "girder", "S2", unit="G3")
    listed, document = kit.standing(desk, inspection), result(desk, inspection)
    assert [(a["location"], a["unit"], a["grade"]) for a in document["alerts"]] == [
        ("S2", "G3", "E1")
    ]
    assert (listed.letter, listed.action, listed.alerts) == ("D", "restrict", 1)
    kit.override(desk, inspection, "E2")
    listed = kit.standing(desk, inspection)
    assert (listed.letter, listed.action, listed.alerts) == ("E", "close", 2)


def test_new_evidence_does_not_undo_an_override_for_the_worse(desk):
    inspection, _ = inspected(desk)
    kit.override(desk, inspection, "E1", **PIER)
    before = kit.standing(desk, inspection)
    kit.save(desk, inspection, PIER | MILD | {"defect": "spalling"})
    after = kit.standing(desk, inspection)
    assert result(desk, inspection)["review"]["overrides"][0]["lapsed"]
    assert (after.letter, after.action, after.alerts) == (before.letter, before.action, 1)


def test_an_inspection_is_sent_back_with_comments_until_it_is_handed_in_again(bench):
    inspection, first = inspected(bench)
    fieldwork.hand_in(bench, inspection, "kim")
    with pytest.raises(InputError, match="comment is needed"):
        approval.send_back(bench, inspection, " ", "lee")
    assert kit.standing(bench, inspection).state == "submitted"
    revising.comment(bench, inspection, [first.id], "Measure it", "lee")
    approval.send_back(bench, inspection, "And the deck?", "lee")

    def asked():
        view = fieldview.view(bench, load(bench, inspection), "en")
        return view.state, [(c.finding_id, c.text) for c in view.comments if not c.answered]

    assert asked() == ("returned", [(first.id, "Measure it"), ("", "And the deck?")])
    fieldwork.hand_in(bench, inspection, "kim")
    assert asked() == ("submitted", [])


def test_findings_are_edited_in_bulk_all_or_none(bench):
    inspection, pier = inspected(bench)
    ids = [pier.id, kit.save(bench, inspection, DECK | MILD).id]

    def edit(values, stamp=None):
        revising.edit(bench, inspection, ids, values, stamp or kit.stamp(bench, inspection), "lee")
        return load(bench, inspection).findings

    before = load(bench, inspection)
    with pytest.raises(InputError, match="1 pier P1: there is no pier at 'S2'"):
        edit({"location": "S2"})
    with pytest.raises(InputError, match="cannot be changed"):
        edit({"repaired": True})
    with pytest.raises(ConflictError):
        edit({"severity": "severe"}, stamp=1)
    assert load(bench, inspection) == before
    assert [(f.content["severity"], f.changed_by) for f in edit({"severity": "severe"})] == [
        ("severe", "lee")
    ] * 2
    assert [f.kind for f in edit(None)] == ["removed"] * 2


def test_a_repair_after_approval_is_a_correction_that_keeps_the_dates(desk):
    inspection = kit.new_bridge(desk)
    broken = kit.save(desk, inspection, PIER | DIRE)
    sound = kit.save(desk, inspection, DECK | {"defect": "none"})
    approved, signed = kit.approve(desk, inspection), result(desk, inspection)

    def repair(finding, day):
        return revising.record_repair(
            desk, inspection, [finding.id], day, "Jacketed", approved.stamp, "lee"
        )

    day = datetime.date(2026, 4, 1)
    with pytest.raises(InputError, match="between the inspection and today"):
        repair(broken, datetime.date(2025, 1, 1))
    with pytest.raises(InputError, match="still there"):
        repair(sound, day)
    corrected = repair(broken, day)
    assert (corrected.revision, corrected.summary.alerts) == (2, 0)
    assert corrected.summary.inspected == approved.summary.inspected
    assert kit.standing(desk, inspection).alerts == 1 and result(desk, inspection) == signed
    kit.approve(desk, corrected.id)
    assert kit.standing(desk, inspection).alerts == 0


def test_what_an_upgrade_finds_in_an_approved_inspection_is_listed_and_changes_no_report(
    desk, tmp_path
):
    inspection = kit.new_bridge(desk)
    kit.save(desk, inspection, DECK | {"defect": "none"})
    kit.approve(desk, inspection)
    signed = result(desk, inspection)
    with upgraded(desk, tmp_path) as later:
        grading.note_data_in_force(later, "99.0")
        grading.catch_up(later)
        listed = kit.standing(later, inspection)
        assert (signed["final"]["grade"], listed.letter, listed.differs) == ("A", "B", True)
        assert result(later, inspection) == signed


@pytest.mark.parametrize(
    ("kind", "begins"),
    [
        ("standard.html", b"<!"),
        ("statutory.docx", b"PK"),
        ("results.xlsx", b"PK"),
        ("maps.dxf", b"  0"),
    ],
)
def test_each_sort_of_document_is_rendered(desk, kind, begins):
    inspection, _ = inspected(desk)
    rendering.render(desk, rendering.request(desk, inspection, "ko", kind))
    assert rendering.content(desk, inspection, "ko", kind).startswith(begins)
    with pytest.raises(NotFoundError):
        rendering.content(desk, inspection, "ko")


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"grade": "C1", "reason": " "}, "reason is needed"),
        ({"grade": "F1"}, "unknown grade"),
        ({"grade": "C1", **DECK}, "no grade to override"),
    ],
)
def test_an_unfit_override_is_refused(desk, given, cause):
    with pytest.raises(InputError, match=cause):
        kit.override(desk, inspected(desk)[0], **given)


def test_an_override_lapses_with_new_evidence_and_then_blocks_approval(desk):
    inspection, first = inspected(desk)
    kit.override(desk, inspection, "A1")
    noted = kit.save(
        desk, inspection, PIER | MILD | {"note": "typo"}, id=first.id, base=first.version
    )
    assert kit.standing(desk, inspection).grade == "A1"
    kit.save(desk, inspection, PIER | DIRE, id=first.id, base=noted.version)
    assert kit.standing(desk, inspection).grade == "E3"
    with pytest.raises(InputError, match="changed since"):
        kit.approve(desk, inspection)


def test_only_what_the_reviewer_has_seen_is_approved(bench):
    inspection = kit.new_bridge(bench)
    with pytest.raises(InputError, match="nothing has been inspected"):
        kit.approve(bench, inspection)
    kit.save(bench, inspection, PIER | MILD)
    seen = kit.stamp(bench, inspection)
    with pytest.raises(InputError, match="provisional"):
        approval.approve(bench, inspection, seen, "lee", accept_provisional=False)
    for change in (
        lambda: kit.save(bench, inspection, DECK | DIRE),
        lambda: publish_lighter_cracks(bench),
    ):
        seen = kit.stamp(bench, inspection)
        change()
        with pytest.raises(ConflictError):
            approval.approve(bench, inspection, seen, "lee", accept_provisional=True)


def test_approval_locks_everything(bench):
    inspection, first = inspected(bench)
    kit.override(bench, inspection, "C1")
    seen = kit.approve(bench, inspection).stamp
    before = load(bench, inspection)
    for change in (
        lambda: kit.save(bench, inspection, DECK | MILD),
        lambda: kit.save(bench, inspection, None, id=first.id, base=first.version),
        lambda: fieldwork.add_photo(bench, inspection, "p", kit.photo(), "kim"),
        lambda: uploading.add_sheet(bench, inspection, "a.csv", kit.SURVEY, "kim"),
        lambda: fieldwork.hand_in(bench, inspection, "kim"),
        lambda: register.describe(bench, inspection, {"name": "Other"}, seen, "kim"),
        lambda: kit.override(bench, inspection, "A1"),
        lambda: approval.withdraw(bench, inspection, approval.Subject(), seen, "lee"),
        lambda: kit.approve(bench, inspection),
    ):
        with pytest.raises(LockedError):
            change()
    assert load(bench, inspection) == before


def test_a_correction_is_a_new_revision_under_todays_rules(bench):
    inspection, first = inspected(bench)
    with pytest.raises(ConflictError):
        approval.correct(bench, inspection, "Too early", "kim")
    kit.approve(bench, inspection)
    approved = result(bench, inspection)
    version = publish_lighter_cracks(bench)

    second = approval.correct(bench, inspection, "Wrong pier", "kim")
    assert approval.correct(bench, inspection, "Asked twice", "park").id == second.id
    assert (second.number, second.revision, second.summary.grade) == (1, 2, "A1")
    kit.save(bench, second.id, DECK | MILD, id=first.id, base=first.version)
    assert kit.approve(bench, second.id).rule_version_id == version.id
    assert result(bench, inspection) == approved
    assert (approved["grade"], approved["review"]["rule_version"]) == ("B1", 1)


def test_an_approved_result_and_pdf_outlive_new_rules_and_a_new_release(desk, tmp_path):
    inspection, _ = inspected(desk)
    kit.save(desk, inspection, DECK | {"defect": "none"})
    kit.override(desk, inspection, "C2", reason="교각 기울어짐 확인")
    kit.approve(desk, inspection)
    with pytest.raises(NotFoundError):  # approval itself renders nothing
        rendering.content(desk, inspection, "ko")
    publish_lighter_cracks(desk)
    rendering.render(desk, rendering.current(desk, inspection)["ko", reports.SIGNED])
    pdf, approved = rendering.content(desk, inspection, "ko"), result(desk, inspection, "ko")
    text = "".join(
        "".join(page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages).split()
    )
    assert "교각기울어짐확인" in text and "미승인" not in text

    with upgraded(desk, tmp_path) as later:
        grading.note_data_in_force(later, "99.0")
        for lang in ("ko", "en"):
            rendering.render(later, rendering.request(later, inspection, lang))
        assert (rendering.content(later, inspection, "ko"), result(later, inspection, "ko")) == (
            pdf,
            approved,
        )
        # The one that had not been rendered would now put other grades over the signature.
        assert (
            "changed after approval"
            in rendering.current(later, inspection)["en", reports.SIGNED].error
        )


def test_a_new_release_grades_unapproved_work_again(desk, tmp_path):
    inspection = kit.new_bridge(desk)
    kit.save(desk, inspection, DECK | {"defect": "none"})
    with upgraded(desk, tmp_path) as later:
        for is_new in (True, False):
            grading.note_data_in_force(later, "1.0")
            assert Worker(later).step() == is_new
        assert kit.standing(later, inspection).grade == "B2"


def test_a_draft_pdf_is_withheld_once_the_inspection_changes(bench):
    inspection, _ = inspected(bench)
    draft = rendering.request(bench, inspection, "en")
    with bench.database.writing() as tx:
        reports.finish(tx, draft, b"%PDF draft")
    assert rendering.content(bench, inspection, "en") == b"%PDF draft"
    kit.save(bench, inspection, DECK | DIRE)
    with pytest.raises(NotFoundError):
        rendering.content(bench, inspection, "en")

    slow = rendering.request(bench, inspection, "en")
    kit.approve(bench, inspection)
    with bench.database.writing() as tx:
        reports.finish(tx, slow, b"%PDF draft that finished after the approval")
    with pytest.raises(NotFoundError):
        rendering.content(bench, inspection, "en")


def test_a_renderer_that_dies_fails_its_report_and_no_more(desk, monkeypatch):
    inspection, _ = inspected(desk)
    rendering.request(desk, inspection, "en")
    monkeypatch.setenv("PYTHONHOME", "/no/such/python")
    assert Worker(desk).step()
    assert rendering.current(desk, inspection)["en", reports.SIGNED].state == "failed"
    assert rendering.request(desk, inspection, "en").state == "queued"


@pytest.mark.parametrize("count", [{"girders": 5}, {}])
def test_one_girder_or_all_may_be_overridden_on_findings_of_them_all(desk, count):
    inspection = kit.new_bridge(desk, type="psc_girder", spans_m=[30] * 3, **count)
    kit.save(desk, inspection, {"member": "girder", "location": "S3"} | MILD)

    def said(lang="en"):
        found = grading.diagnose(desk, load(desk, inspection))
        assert not any(one.lapsed for one in found.review.overrides)
        return [desk.say(lang)(one) for one in (found.final.reason, found.alerts[0].reason)]

    with pytest.raises(InputError, match="no grade"):
        kit.override(desk, inspection, "E2", "girder", "S3", unit="the left one")
    kit.override(desk, inspection, "E2", "girder", "S3", unit="G2")
    assert all("girder at S3 G2" in text for text in said())
    subject = approval.Subject("girder", "S3", "G2")
    approval.withdraw(desk, inspection, subject, kit.stamp(desk, inspection), "lee")
    whole = approval.Subject("girder", "S3")
    approval.override(desk, inspection, whole, "E2", "Sags", kit.stamp(desk, inspection), "local")
    assert all("girder at S3" in text and " G" not in text for text in said())
    assert "local" not in said("ko")[1]


def test_an_override_of_the_girders_counts_for_unseen_ones_only_if_it_is_a_danger(desk):
    inspection = kit.new_bridge(desk, type="psc_girder", spans_m=[30] * 3, girders=3)
    kit.save(desk, inspection, {"member": "girder", "location": "S3", "unit": "G2"} | MILD)
    for grade, units in (("E1", ["G1", "G2", "G3"]), ("A1", ["G2"])):
        kit.override(desk, inspection, grade, "girder", "S3")
        found = grading.diagnose(desk, load(desk, inspection))
        assert sorted((s.unit, s.grade.name) for s in found.standings) == [
            (u, grade) for u in units
        ]
        assert all(not alert.unit for alert in found.alerts) and found.final.provisional
