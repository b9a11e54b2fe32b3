// Everything about one finding on one form: for sizes, photos, a note, and what is rarely needed.

import { call, Refusal } from "./api.js";
import { button, chip, element } from "./dom.js";
import { address, isInspector, ofKind } from "./inspection.js";
import { detailOf, openPhoto, thumbnails } from "./photos.js";
import { placeOf, shared, stepsFor, stops } from "./walk.js";
import { capital, catalogue, defectName, memberName, placeName, say, termName, UNITS } from "./wording.js";

const PREVIEW_DELAY_MS = 400;

// A sheet may hold a judgment between two terms, or a number. It stays on offer.
function select(label, name, value, options, onchange) {
  const offered = value == null || value === "" || options.some(([one]) => one === value) ? options : [...options, [value, termName(name, value)]];
  const items = offered.map(([one, text], n) => element("option", { value: one, selected: one === value, dataset: { n } }, capital(text)));
  const changed = ({ target }) => onchange(offered[target.selectedOptions[0].dataset.n]?.[0] ?? null);
  return element("label", {}, capital(label), element("select", { name, onchange: changed }, element("option", { value: "" }, "–"), items));
}

function sizes(draft, names, { note }) {
  const input = (name) => {
    const oninput = ({ target }) => {
      const exact = name === "crack_width_mm" ? { crack_width_is: null } : {};
      const typed = { ...draft.finding.measurement, ...exact, [name]: target.value === "" ? null : target.valueAsNumber };
      note({ measurement: [...Object.keys(UNITS), "quantity"].some((key) => typed[key] != null) ? typed : null });
    };
    const max = { share_percent: 100, crack_width_mm: 1000 }[name] ?? 1e7;
    const properties = { name, type: "number", inputMode: "decimal", min: 0, max, step: "any", value: draft.finding.measurement?.[name] ?? "", oninput };
    return element("label", {}, UNITS[name] ? `${say(name)} (${UNITS[name]})` : say(name), element("input", properties));
  };
  return element("div.sizes", {}, names.map(input));
}

function whereabouts({ finding }, { change }) {
  const members = Object.keys(catalogue.members);
  const spots = stops.flatMap((stop) => stop.locations).filter((location) => placeOf({ ...finding, location }));
  const moved = (key) => (value) => change({ [key]: value ?? "", unit: "", face: null, position: null });
  const units = placeOf(finding)?.units ?? [];
  return element(
    "div.sizes",
    {},
    select(say("member"), "member", finding.member, members.map((name) => [name, memberName(name)]), moved("member")),
    select(say("location"), "location", finding.location, spots.map((at) => [at, at]), moved("location")),
    (units.length > 0 || finding.unit) && select(say("unit"), "unit", finding.unit, units.map((one) => [one, one]), (unit) => change({ unit: unit ?? "" })),
  );
}

function photos(draft, { change }) {
  const others = (path) => (draft.finding.photo_details ?? []).filter((one) => one.path !== path);
  const open = ({ path }) =>
    openPhoto(
      detailOf(draft.finding, path),
      undefined,
      (detail) => change({ photo_details: [...others(path), { ...detailOf(draft.finding, path), caption: detail.caption, arrow: detail.arrow ?? null }] }),
      () => change({ photos: draft.finding.photos.filter((one) => one !== path), photo_details: others(path) }),
    );
  return draft.finding.photos?.length > 0 && element("div", {}, thumbnails(draft.finding, undefined, open), element("small", {}, say("photo_help")));
}

const check = (label, name, checked, onchange) =>
  element("label.check", {}, element("input", { type: "checkbox", name, checked, onchange: ({ target }) => onchange(target.checked) }), element("span", {}, label));

// The other unsettled rows with the same words, which may take the same member and defect.
export const rowsLike = ({ id, row }) =>
  row ? ofKind("unrecognised").filter((other) => other.id !== id && ["member", "wording"].every((key) => other.finding[key] === row[key])) : [];

export function details(draft, editor) {
  const { finding, row } = draft;
  const { asked, optional, sizes: bearing } = stepsFor(finding);
  const { change, note, show } = editor;
  const judgment = ({ field, label, options }) => select(label, field, finding[field], options.map((one) => [one.value, one.label]), (value) => change({ [field]: value }));
  const given = [...Object.keys(UNITS), "quantity"].filter((name) => finding.measurement?.[name] != null);
  const first = [...new Set([...bearing, ...given])].filter((name) => name in UNITS || name === "quantity");
  const isDefect = finding.defect && finding.defect !== "none";
  const face = shared(placeOf(finding)?.faces)?.list.find(({ name }) => name === finding.face);
  const spot = [finding.unit, face?.label, finding.position?.along_m != null && `${finding.position.along_m} m`].filter(Boolean).join(" · ");
  const line = (label, value, step) => button([element("small", {}, label), element("b", {}, capital(value || say("choose")))], () => show(step), "line-up", { dataset: { step } });
  const alike = rowsLike(draft).length;
  const rest = optional.filter(({ field }) => !asked.some((step) => step.field === field));
  return [
    row && element("p.notice", {}, `${placeName(row)}: “${row.wording}”`),
    (row || !placeOf(finding)) && whereabouts(draft, editor),
    element("div.sizes", {}, line(say("defect"), finding.defect && defectName(finding.defect), "defect"), isDefect && placeOf(finding) && line(say("on_member"), spot, "place")),
    alike > 0 && check(say("alike", { count: alike }), "alike", Boolean(draft.alike), (on) => (draft.alike = on)),
    isDefect && element("div.sizes", {}, asked.map(judgment)),
    isDefect && sizes(draft, first, editor),
    photos(draft, editor),
    element("label", {}, say("note"), element("textarea", { name: "note", rows: 2, maxLength: 4000, value: finding.note ?? "", oninput: ({ target }) => note({ note: target.value }) })),
    element(
      "details",
      { open: Boolean(draft.isUnfolded), ontoggle: ({ target }) => (draft.isUnfolded = target.open) },
      element("summary", {}, say("more")),
      element(
        "div.stack",
        {},
        isDefect && sizes(draft, Object.keys(UNITS).filter((name) => !first.includes(name)), editor),
        element("div.sizes", {}, isDefect && rest.map(judgment), select(say("direct_grade"), "grade", finding.grade, catalogue.grades, (grade) => change({ grade }))),
        !row && placeOf(finding) && whereabouts(draft, editor),
        isDefect && element("label", {}, say("defect_number"), element("input", { name: "number", maxLength: 60, value: finding.number ?? "", oninput: ({ target }) => note({ number: target.value.trim() }) })),
        check(say("repaired"), "repaired", Boolean(finding.repaired), (repaired) => change({ repaired })),
        finding.doubts?.length > 0 && check(say("as_read"), "doubts", false, () => change({ doubts: [] })),
      ),
    ),
    element("p.preview", { id: "preview", role: "status" }),
  ];
}

// Shows the grade that the finding would give, where there is a signal.
let turn = 0;
export async function preview({ id, finding }, isComplete) {
  const mine = ++turn;
  const tell = (grade, text) => mine === turn && document.getElementById("preview")?.replaceChildren(chip(grade), element("small", {}, text));
  if (!isComplete) return tell(null, say("incomplete"));
  await new Promise((resolve) => setTimeout(resolve, PREVIEW_DELAY_MS));
  if (mine !== turn || !isInspector) return;
  try {
    const grades = await call("POST", `${address}/findings/${id}/preview`, { finding });
    const own = grades.members.find((one) => one.member === finding.member && one.location === finding.location);
    tell(own.grade, `${capital(own.reason)} ${say("bridge_would_be", { grade: grades.final.grade })}`);
  } catch (error) {
    tell(null, error instanceof Refusal ? error.body.problems.join(" ") : say("grade_later"));
  }
}
