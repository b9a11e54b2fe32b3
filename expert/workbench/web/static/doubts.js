// The verdict's questions that follow from one finding alone, so that they are asked with no signal.
// The server sends them with the page. Whether one is asked is decided as in inspection/ambiguity.py.

import { placeOf, shared } from "./walk.js";

function figuresOf(sizes) {
  const stated = (unit) => (sizes.unit === unit && sizes.quantity) || 0;
  const count = Math.max(stated("each"), sizes.count ?? 0, 1);
  const length = Math.max(sizes.length_m ?? 0, sizes.width_m ?? 0) || stated("m") / count;
  return { depth: sizes.depth_mm, length, stated: sizes.share_percent };
}

function isAsked(doubt, { state, severity, grade, measurement }) {
  const figures = figuresOf(measurement ?? {});
  const size = figures[doubt.size];
  if (!(state ? doubt.states.includes(state) : doubt.stateless) || figures[doubt.settled_by]) return false;
  if (size && size >= doubt.from) return true;
  if (typeof severity === "number") return doubt.severity != null && severity >= doubt.severity;
  if (severity != null) return severity.split("..").some((word) => doubt.severities.includes(word.trim()));
  return !size && !grade;
}

// In the form in which the server gives its questions.
export function questionsAbout({ id, finding }) {
  const { member, location, unit, defect, part, repaired, unseen } = finding;
  const doubts = !repaired && !unseen && shared(shared(placeOf(finding)?.form)?.steps[defect])?.doubts;
  return (doubts ? (doubts[part] ?? doubts[""]) : [])
    .map(shared)
    .filter((doubt) => isAsked(doubt, finding))
    .map(({ reason, answers }) => ({ member, location, unit, reason, answers, field: "state", finding_id: id }));
}
