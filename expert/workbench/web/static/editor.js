// Entering one finding, a tap to each step. Every tap is kept as a draft until it is saved.
//
// A draft is {key, inspection, id, base, finding, photos, step, isOpen}. `step` is "defect", the
// field of a question that the rules ask, "place", or "details".

import { marksAt } from "./cards.js";
import { details, preview, rowsLike } from "./details.js";
import { $, button, element } from "./dom.js";
import { facePicker } from "./faces.js";
import { inspection, isInspector, versionOf } from "./inspection.js";
import { defectChoices } from "./member.js";
import { detailOf, taken, whereTaken } from "./photos.js";
import { dropDraft, storeDraft } from "./storage.js";
import { placeOf, stepsFor } from "./walk.js";
import { capital, catalogue, defectName, findingName, placeName, say, termName } from "./wording.js";

let draft = null;
let page = null;
let reading = Promise.resolve();

export const editing = () => draft;

// A second tap that comes while the finding is being saved must not bring its draft back.
const keep = (one = draft) => one.isSaving || storeDraft(one).catch(() => alert(say("not_saved")));
const unanswered = (finding) => stepsFor(finding).asked.find(({ field }) => finding[field] == null);

function isComplete(finding) {
  if (!placeOf(finding)) return false;
  if (finding.repaired || finding.grade || finding.beta != null || finding.defect === "none") return true;
  const isJudged = finding.severity != null && finding.extent != null;
  return Boolean(finding.defect) && (Boolean(finding.measurement) || isJudged || !unanswered(finding));
}

// Takes what was typed, and leaves the form as it is.
function note(values) {
  Object.assign(draft, { finding: { ...draft.finding, ...values }, isTouched: true });
  keep();
  showFoot();
}

function change(values) {
  note(values);
  render();
}

function show(step) {
  draft.step = step;
  if (draft.isTouched) keep();
  render();
  $("#body").scrollTop = 0;
  $("#panel").focus({ preventScroll: true });
}

// A new finding goes on to its next question. One that is being changed goes back to its form.
const onward = () => show(unanswered(draft.finding)?.field ?? (draft.isNew ? "place" : "details"));

function chooseDefect(defect) {
  const { finding, row } = draft;
  const forgotten = finding.defect && finding.defect !== defect ? { state: null, part: null, wording: "" } : {};
  const sound = defect === "none" ? { severity: null, extent: null, measurement: null } : {};
  note({ defect, ...forgotten, ...(row ? { measurement: finding.measurement ?? {} } : {}), ...sound });
  if (draft.finding.measurement) show("details");
  else onward();
}

function question({ field, label, options }) {
  const option = (one) => {
    const words = [element("b", {}, capital(one.label)), element("small", {}, one.guidance)];
    const properties = { ariaPressed: draft.finding[field] === one.value, dataset: { value: one.value } };
    return button(words, () => (note({ [field]: one.value }), onward()), "option", properties);
  };
  return [element("h3", {}, capital(label)), element("div.options", {}, options.map(option))];
}

function placing() {
  const place = placeOf(draft.finding);
  const marks = marksAt(place).filter(({ finding }) => !finding.number || finding.number !== draft.finding.number);
  const pick = (values) => {
    note({ ...values, member: values.member ?? draft.finding.member });
    draft.isNew && isComplete(draft.finding) ? save() : show("details");
  };
  const showFace = (face) => ((draft.face = face), render());
  return [element("h3", {}, say(draft.isNew ? "tap_to_save" : "tap_to_place")), ...facePicker(place, marks, draft.face ?? draft.finding.face, showFace, pick)];
}

function crumbs() {
  const { finding } = draft;
  const answers = stepsFor(finding).asked.filter(({ field }) => finding[field] != null);
  const crumb = (label, step) => button(capital(label), () => show(step), "crumb");
  return element("p.crumbs", {}, finding.defect && crumb(defectName(finding.defect), "defect"), answers.map(({ field }) => crumb(termName(field, finding[field]), field)));
}

function body() {
  const asked = stepsFor(draft.finding).asked.find(({ field }) => field === draft.step);
  if (draft.step === "defect") return [...defectChoices(draft.finding, chooseDefect), button(say("no_defect"), () => chooseDefect("none"))];
  if (asked) return [crumbs(), ...question(asked)];
  if (draft.step === "place" && placeOf(draft.finding)) return [crumbs(), ...placing()];
  return [element("form.stack", { id: "finding", onsubmit: (event) => (event.preventDefault(), save()) }, details(draft, { change, note, show }))];
}

async function addPhotos(input) {
  const mine = draft;
  const amend = (values) => {
    Object.assign(mine, { finding: { ...mine.finding, ...values }, isTouched: true });
    return keep(mine);
  };
  for (const file of [...input.files]) {
    if (file.size > catalogue.photo_limit || (file.type && !catalogue.photo_types.includes(file.type))) {
      alert(say("bad_photo", { name: file.name }));
      continue;
    }
    const { photo, detail } = await taken(file);
    mine.photos.push(photo);
    await amend({ photos: [...(mine.finding.photos ?? []), photo.path], photo_details: [...(mine.finding.photo_details ?? []), detail] });
    whereTaken(file, (position) => {
      const placed = (finding) => finding.photo_details.map((one) => (one.path === photo.path ? { ...detailOf(finding, photo.path), ...position } : one));
      if (!mine.isSaved) return amend({ photo_details: placed(mine.finding) });
      const saved = inspection.entries.get(mine.id); // a fix can take longer than the finding
      if (saved?.kind === "finding") page.put([{ id: mine.id, finding: { ...saved.finding, photo_details: placed(saved.finding) } }]);
    });
  }
  if (mine === draft) render();
}

function showFoot() {
  const { finding, step } = draft;
  const count = finding.photos?.length;
  const input = element("input.unseen", { type: "file", name: "photos", accept: "image/*", multiple: true, onchange: () => (reading = addPhotos(input)) });
  const isForAll = placeOf(finding)?.units.length > 1 && !finding.unit && finding.defect !== "none";
  const label = isForAll ? say("save_for_all", { count: placeOf(finding).units.length }) : say("save");
  const foot = [
    isInspector && element("label.button", {}, count ? `${say("photo")} ${count}` : say("photo"), input),
    step !== "details" && button(say("sizes_and_more"), () => show("details")),
    button(label, save, "primary", { id: "save", disabled: !isComplete(finding) }),
  ];
  if (step === "details" && $("#save")?.textContent === label) $("#save").disabled = !isComplete(finding);
  else $("#foot").replaceChildren(...foot.filter(Boolean));
  if (step === "details") preview(draft, isComplete(finding));
}

function render() {
  const focused = $("#body").contains(document.activeElement) && document.activeElement.name;
  $("#title").textContent = placeName(draft.finding);
  $("#body").replaceChildren(...body().filter(Boolean));
  $("#body").shown = $("#foot").shown = null;
  $("#foot").replaceChildren();
  showFoot();
  if (focused) $(`#body [name=${focused}]`)?.focus();
}

function settleAlike(finding) {
  return rowsLike(draft).map(({ id, version, finding: row }) => {
    const location = row.location === draft.row.location ? finding.location : row.location;
    const measurement = finding.defect === "none" ? null : (row.measurement ?? {});
    return { id, base: version, finding: { ...row, member: finding.member, location, defect: finding.defect, measurement } };
  });
}

async function save() {
  const mine = draft;
  if (!mine || mine.isSaving || $("#finding")?.reportValidity() === false || !isComplete(mine.finding)) return;
  await reading;
  const finding = { ...mine.finding, note: (mine.finding.note ?? "").trim() };
  const photos = mine.photos.filter(({ path }) => finding.photos?.includes(path));
  const edits = [{ id: mine.id, base: mine.base, finding, photos }, ...(mine.alike ? settleAlike(finding) : [])];
  mine.isSaving = true;
  mine.isSaved = await page.put(edits, `${placeName(finding)}: ${findingName(finding)}`, mine.id, mine);
  mine.isSaving = false;
  if (mine.isSaved && draft === mine) {
    draft = null;
    page.leave(finding);
  }
}

// What has been entered stays as a draft, to go on with or to discard.
export async function close() {
  const mine = draft;
  draft = null;
  if (mine) await (mine.isTouched ? keep(Object.assign(mine, { isOpen: false })) : dropDraft(mine));
}

export function resume(stored, owner) {
  [draft, page] = [{ ...stored, isOpen: true, isSaving: false }, owner];
  show(draft.step);
}

// `base` is the version on the screen now, so that a change by someone else meanwhile conflicts.
export function open({ id, kind, finding }, owner) {
  const key = `${inspection.view.id} ${id}`;
  const half = inspection.drafts.find((one) => one.key === key);
  if (half) return resume(half, owner);
  const isNew = !inspection.entries.has(id);
  const row = kind === "unrecognised" ? finding : null;
  const member = Object.keys(catalogue.members).find((name) => [name, catalogue.members[name].label].includes(finding.member));
  const step = isNew ? (unanswered(finding)?.field ?? "place") : "details";
  const own = { ...finding, member: member ?? finding.member };
  resume({ key, inspection: inspection.view.id, id, base: versionOf(id), finding: own, photos: [], step, row, isNew, isTouched: isNew }, owner);
}
