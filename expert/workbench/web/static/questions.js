// The verdict's questions, each with the shortest way to answer it.

import { call } from "./api.js";
import { button, element } from "./dom.js";
import { questionsAbout } from "./doubts.js";
import { address, inspection, isEditable, isInspector } from "./inspection.js";
import { sync } from "./outbox.js";
import { capital, catalogue, placeName, say, termName, UNITS } from "./wording.js";

const DESCRIBED = ["girders", "units", "materials"];

// Of a finding that the server has not graded yet, the page asks what it can tell by itself.
export function openQuestions() {
  const changed = [...inspection.at.ungraded.values()].flat();
  const ids = new Set(changed.map(({ id }) => id));
  const known = inspection.view.grades.questions.filter(({ finding_id: id }) => !ids.has(id));
  return [...changed.filter(({ kind }) => kind === "finding").flatMap(questionsAbout), ...known];
}

function ways({ field, answers }, { id, finding }, page) {
  const give = (values) => page.put([{ id, finding: { ...finding, ...values } }], say("saved"), id);
  if (answers.length) {
    const option = (value) => {
      const words = [element("b", {}, capital(termName(field, value))), element("small", {}, catalogue.guidance[value] ?? "")];
      return button(words, () => give({ [field]: value }), "option", { dataset: { value } });
    };
    return element("div.options", {}, answers.map(option));
  }
  if (field === "doubts") return button(say("as_read"), () => give({ doubts: [] }), "primary");
  const size = field.replace("measurement.", "");
  const exact = size === "crack_width_mm" ? { crack_width_is: null } : {};
  const label = `${size in UNITS && say(size)} ${UNITS[size] && `(${UNITS[size]})`}`;
  return size in UNITS && figureForm(label, (value) => give({ measurement: { ...finding.measurement, ...exact, [size]: value } }));
}

function figureForm(label, give) {
  const input = element("input", { type: "number", inputMode: "decimal", min: 0, step: "any", required: true });
  const onsubmit = (event) => (event.preventDefault(), give(input.valueAsNumber));
  return element("form.inline", { onsubmit }, element("label", {}, label, input), element("button.primary", {}, say("answer")));
}

// A member's surface belongs to the bridge's description, which is changed only with a signal.
function areaForm({ member, location }) {
  const send = (area) => call("PUT", `${address}/areas`, { member, location, area_m2: area }).then(sync, () => alert(say("needs_signal")));
  return figureForm(say("member_area"), send);
}

export function questionCard(question, page, later) {
  const entry = inspection.entries.get(question.finding_id);
  const isOpen = isEditable() && entry?.kind === "finding";
  return element(
    "div.question.notice.warn.stack",
    {},
    element("p", {}, question.member && element("strong.line", {}, placeName(question)), capital(question.reason)),
    isOpen && ways(question, entry, page),
    isEditable() && question.field === "areas_m2" && areaForm(question),
    isEditable() && isInspector && DESCRIBED.includes(question.field) && element("a.button", { href: `${address}/bridge` }, say("open_description")),
    (isOpen || later) && element("p.actions.fill", {}, isOpen && button(say("open_finding"), () => page.edit(entry)), later && button(say("later"), later)),
  );
}
