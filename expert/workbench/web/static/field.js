// The inspector's page: where on the bridge they are, which panel is open, and what waits for them.

import { currentCard, rowCard } from "./cards.js";
import { $, $$, button, element, fill, showGrade } from "./dom.js";
import * as editor from "./editor.js";
import { fetchLatest, inspection, isEditable, ofKind, placeKey, record, reload, start } from "./inspection.js";
import { memberPanel, reasonChoices } from "./member.js";
import { keepThisPage } from "./offline.js";
import { events, keepSyncing, link, whenSent } from "./outbox.js";
import { keepAllPhotos } from "./photos.js";
import { openQuestions, questionCard } from "./questions.js";
import { showSpan } from "./span.js";
import { dropDraft } from "./storage.js";
import { showStuck } from "./stuck.js";
import { asSound, earlierIn, findingsAt, gradeAt, placeOf, restOf, stopOf, stops } from "./walk.js";
import { author, capital, findingName, placeName, say } from "./wording.js";

const TOAST_MS = 8000;
const SETTLE_MS = 350; // a double tap must not call two spans sound
const WHERE = `bridge-expert-${document.body.dataset.database}-${inspection.view.id}`;

// `view` is what the panel shows, if the editor does not: "member", "reason" or "notices".
const page = { stop: 0, place: null, view: null, put, edit, select, leave, go };
let [busy, justSaved, toastTimer] = [false, null, 0];

function toast(text, undo, id) {
  const hide = () => ($("#toast").hidden = true);
  const again = id && button(say("add_to_it"), () => (hide(), edit(inspection.entries.get(id))));
  $("#toast").replaceChildren(element("span.grow.clip", {}, text), again || "", undo ? button(say("undo"), () => (hide(), undo())) : "");
  $("#toast").hidden = false;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(hide, TOAST_MS);
}

// One tap, one change: a second tap is ignored until the first shows. Resolves to whether it is kept.
async function put(edits, told, id, draft) {
  if (busy && told) return false;
  busy = true;
  const [stop, before] = [page.stop, edits.map((one) => inspection.entries.get(one.id))];
  const undone = edits.map((one, n) => ({ id: one.id, finding: before[n]?.kind === "finding" ? before[n].finding : null }));
  const isRow = before.some((entry) => entry?.kind === "unrecognised");
  try {
    await record(edits, draft);
    justSaved = id || justSaved;
    await refresh();
    if (told) toast(told, !isRow && (() => put(undone).then(() => go(stop))), id);
    return true;
  } catch {
    alert(say("not_saved"));
    return false;
  } finally {
    busy = false;
  }
}

async function turnTo(changes) {
  const wasEditing = editor.editing();
  const closed = editor.close();
  if (changes.stop !== undefined && changes.stop !== page.stop) $("#span").scrollTop = 0;
  Object.assign(page, changes);
  $("#body").scrollTop = 0;
  show();
  if (wasEditing) await closed.then(refresh);
}

function go(stop) {
  justSaved = null;
  return turnTo({ stop, place: null, view: null });
}

function select(place, view = "member") {
  // A support is in the drawings of both of its spans, and a tap on it stays in this one.
  turnTo({ place, view });
  $("#panel").focus({ preventScroll: true });
}

function leave(saved) {
  const from = page.place;
  turnTo({ place: null, view: null, stop: saved && !from && stopOf(saved) >= 0 ? stopOf(saved) : page.stop });
  if (from) $(`button.member[data-member="${from.member}"][data-location="${from.location}"]`)?.focus({ preventScroll: true });
}

function edit(entry, draft) {
  if (editor.editing()) editor.close().then(refresh);
  $("#toast").hidden = true;
  draft ? editor.resume(draft, page) : editor.open(entry, page);
  show();
}

// What concerns the whole inspection: the reviewer's comments, rows to settle, alerts and questions.
function notices() {
  const { comments, grades } = inspection.view;
  const open = comments.filter(({ answered }) => !answered);
  const commented = [...new Set(open.map(({ finding_id: id }) => inspection.entries.get(id)))].filter((entry) => entry?.kind === "finding");
  const section = (key, items, ...parts) => items.length > 0 && element("section.stack", { id: `all-${key}` }, element("h2", {}, say(key, { count: items.length })), ...parts);
  const visit = (one, text) => element("li", {}, placeOf(one) ? button(text, () => go(stopOf(one)).then(() => select(placeOf(one))), "line-up") : text);
  const [rows, questions] = [ofKind("unrecognised"), openQuestions()];
  const general = open.filter(({ finding_id: id }) => inspection.entries.get(id)?.kind !== "finding");
  return [
    grades.error && element("p.notice.alarm", {}, grades.error),
    section("comments", open, general.map(({ changed_by: by, text }) => element("p.notice.warn", {}, `${author(by)}: ${text}`)), element("ul.findings", {}, commented.map((entry) => currentCard(entry, page)))),
    section("rows", rows, element("p.muted", {}, say("rows_help")), element("ul.findings", {}, rows.map((entry) => rowCard(entry, page)))),
    section("alerts", grades.alerts, element("ul.findings", {}, grades.alerts.map((alert) => visit(alert, capital(alert.reason))))),
    section("questions", questions, questions.map((question) => questionCard(question, page))),
  ];
}

function showPanel() {
  const draft = editor.editing();
  const place = draft ? placeOf(draft.finding) : page.place;
  const { grade, waiting } = place ? gradeAt(place) : {};
  document.body.classList.toggle("panelled", Boolean(draft || page.view));
  $("#member-grade").hidden = !place;
  showGrade($("#member-grade"), grade, waiting ? "…" : "?");
  $("#cancel").hidden = !draft && !page.view;
  if (draft) return;
  $("#title").textContent = place ? placeName(place) : say("whole_bridge");
  const shown = page.view === "member" ? memberPanel(place, page) : { body: page.view === "reason" ? reasonChoices(place, page) : notices() };
  const edition = [page.view, place && placeKey(place), ...(place ? findingsAt(place) : ofKind("finding")).map(({ version }) => version)].join();
  const body = shown.body.flat().filter(Boolean);
  fill($("#body"), body.length ? body : [element("p.empty", {}, say("no_member"))], edition);
  fill($("#foot"), shown.foot || [], edition);
}

function showStanding() {
  const { final, alerts, error } = inspection.view.grades;
  const [count, isLate] = [inspection.waiting.length, inspection.at.ungraded.size > 0];
  // Last time's worse letter stays while some of its defects are not answered.
  const before = inspection.at.earlier.size > 0 && inspection.view.previous?.summary.letter;
  const letter = before && before > (final.grade ?? "") ? `${before}?` : final.grade && final.grade + (final.provisional ? "?" : "");
  showGrade($("#bridge-grade"), isLate ? null : letter, isLate ? "…" : "?");
  $("#sync").textContent = say(`${link.state}${count ? "_waiting" : ""}`, { count });
  $("#sync").dataset.state = link.state;
  $("#sign-in").hidden = link.state !== "signed_out";
  const counts = {
    comments: inspection.view.comments.filter(({ answered }) => !answered).length,
    rows: ofKind("unrecognised").length,
    alerts: alerts.length,
    questions: openQuestions().length,
  };
  const told = Object.entries(counts).filter(([, number]) => number).map(([key, number]) => say(key, { count: number }));
  $("#attention").textContent = [error && say("not_graded"), ...told].filter(Boolean).join(" · ");
  $("#attention").hidden = !$("#attention").textContent;
  $("#attention").classList.toggle("alarm", alerts.length > 0 || Boolean(error));
  for (const control of $$("[data-needs-signal] button")) control.disabled = link.state !== "connected" || count > 0;
}

function showDrafts() {
  const item = (draft) =>
    element(
      "div.draft.notice.split",
      {},
      element("span.grow", {}, say("half_entered", { finding: `${placeName(draft.finding)}: ${findingName(draft.finding)}` })),
      element("span.actions", {}, button(say("go_on"), () => edit(null, draft)), button(say("discard"), () => dropDraft(draft).then(refresh), "danger")),
    );
  const waiting = isEditable() ? inspection.drafts.filter(({ key }) => key !== editor.editing()?.key) : [];
  fill($("#drafts"), waiting.map(item), JSON.stringify(waiting));
}

// A question about the finding that was just saved is put at once, while the inspector is there.
function showAsked() {
  const saved = !editor.editing() && inspection.entries.get(justSaved)?.finding;
  const isAbout = (one) => (one.finding_id ? one.finding_id === justSaved : placeKey(one) === placeKey(saved));
  const question = saved && openQuestions().find(isAbout);
  const later = () => ((justSaved = null), show());
  fill($("#asked"), question ? [questionCard(question, page, later)] : [], inspection.entries.get(justSaved)?.version);
}

function show() {
  showStanding();
  showStuck(edit);
  showDrafts();
  showSpan(page);
  showPanel();
  showAsked();
  const where = [stops[page.stop].span, page.place && placeKey(page.place)].filter(Boolean).join("/");
  history.replaceState(null, "", `#${encodeURI(where)}`);
  localStorage.setItem(WHERE, where);
}

async function refresh() {
  await reload();
  show();
}

// "#S3", "#S3/girder S3" or "#finding/ID". With none, the walk goes on where it was left.
function restore() {
  const [first, second = ""] = decodeURIComponent(location.hash.slice(1) || localStorage.getItem(WHERE) || "").split("/");
  const entry = first === "finding" && inspection.entries.get(second);
  const [, member, at] = second.match(/^(.+) (\w+)$/) ?? [];
  const place = placeOf(entry ? entry.finding : { member, location: at }) ?? null;
  Object.assign(page, { stop: Math.max(stopOf(entry ? entry.finding : { location: first }), 0), place, view: place ? "member" : null });
  if (first === "notices") page.view = "notices";
  const half = inspection.drafts.find(({ isOpen }) => isOpen);
  if (isEditable() && (entry || half)) edit(entry, entry ? null : half);
  else show();
}

let lastSound = -Infinity;
$("#sound").onclick = async ({ timeStamp }) => {
  if (timeStamp - lastSound < SETTLE_MS) return;
  lastSound = timeStamp;
  const from = page.stop;
  const isKept = await put(asSound(restOf(stops[from])), say("rest_saved", { number: from + 1 }));
  if (isKept && page.stop === from && from + 1 < stops.length && earlierIn(stops[from]).length === 0) go(from + 1);
};
$("#to-earlier").onclick = () => $("#earlier").scrollIntoView({ block: "start" });
$("#picker").onchange = ({ target }) => go(Number(target.value));
$("#before").onclick = () => go(page.stop - 1);
$("#after").onclick = () => go(page.stop + 1);
$("#attention").onclick = () => turnTo({ place: null, view: "notices" });
$("#cancel").onclick = () => leave();
addEventListener("keydown", ({ key }) => key === "Escape" && !$("dialog[open], :popover-open") && leave());
for (const form of $$("form[data-hand-in]")) {
  form.onsubmit = () => inspection.drafts.length === 0 || confirm(say("drafts_left", { count: inspection.drafts.length }));
}

await start();
restore();
events.addEventListener("change", refresh);
whenSent(() => fetchLatest().then(reload).then(() => void keepAllPhotos()));
keepSyncing();
const isKept = await keepThisPage();
$("#no-storage").hidden = isKept;
document.body.dataset.kept = isKept;
