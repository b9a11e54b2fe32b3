// The inspector's page's sentences, and findings put into words.

const { catalogue, words } = JSON.parse(document.getElementById("data").textContent);

export { catalogue };

export const say = (key, values = {}) => words[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);
export const capital = (text) => text.replace(/^[a-z]/, (letter) => letter.toUpperCase());

export const author = (name) => (name === "local" ? say("local_user") : name);
export const memberName = (member) => capital(catalogue.members[member]?.label ?? member);
export const placeName = ({ member, location, unit }) => [memberName(member), location, unit].filter(Boolean).join(" ");
export const defectName = (defect) => capital(defect === "none" ? say("no_defect") : (catalogue.defects[defect] ?? defect));

export const termName = (field, judgment) =>
  String(judgment)
    .split("..")
    .map((word) => catalogue.terms[field]?.[word.trim()] ?? word)
    .join(" – ");

export function findingName(finding) {
  if (!finding) return say("removed");
  const { defect, grade, beta, repaired, unseen } = finding;
  if (unseen) return `${say("not_reached")}: ${unseen}`;
  const parts = [defect && defectName(defect), grade && say("graded", { grade }), beta != null && `β ${beta}`];
  return capital([...parts, repaired && say("repaired")].filter(Boolean).join(" · "));
}

export const UNITS = { crack_width_mm: "mm", length_m: "m", width_m: "m", depth_mm: "mm", count: "", area_m2: "m²", share_percent: "%" };

function sizesOf(finding) {
  const sizes = finding?.measurement ?? {};
  const units = { ...UNITS, quantity: { m2: "m²", m: "m" }[sizes.unit] ?? "" };
  const bound = { under: "<", "at least": "≥" }[sizes.crack_width_is] ?? "";
  return Object.keys(units)
    .filter((name) => sizes[name] != null)
    .map((name) => [name, `${name === "crack_width_mm" ? bound : ""}${sizes[name]} ${units[name]}`.trim()]);
}

// The one size, or else the one word, that goes beside a defect's number on the map.
export const shortSize = (finding) =>
  sizesOf(finding)[0]?.[1] ?? (finding.severity != null ? termName("severity", finding.severity) : "");

export function findingDetail(finding) {
  const judged = Object.keys(catalogue.terms)
    .filter((name) => finding?.[name] != null)
    .map((name) => [["state", "part"].includes(name) ? "" : say(`short_${name}`), termName(name, finding[name])].join(" ").trim());
  const measured = sizesOf(finding).map(([name, size]) => `${say(name)} ${size}`);
  return capital([...judged, ...measured].join(" · "));
}
