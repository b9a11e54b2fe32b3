// The bridge in walking order. A stop is a span with the support before it; the last has both.

import { inspection, placeKey } from "./inspection.js";
import { newId } from "./storage.js";
import { catalogue } from "./wording.js";

// A place is {member, location, units, expected, buried, form, faces}.
export const stops = catalogue.stops;
const places = new Map(stops.flatMap((stop) => stop.places.map((place) => [placeKey(place), place])));

export const placeOf = (finding) => places.get(placeKey(finding));
export const stopOf = ({ location }) => stops.findIndex((stop) => stop.locations.includes(location));
export const findingsAt = (place) => inspection.at.findings.get(placeKey(place)) ?? [];
export const earlierAt = (place) => inspection.at.earlier.get(placeKey(place)) ?? [];
export const shared = (index) => catalogue.shared[index]; // what many members have alike is sent once

export const defectsAt = (finding) => shared(placeOf(finding)?.form)?.likely ?? [];

// What to ask about a defect there: {asked, optional, sizes}.
export function stepsFor(finding) {
  const steps = shared(shared(placeOf(finding)?.form)?.steps[finding.defect]);
  const [asked, optional] = [steps?.asked ?? [], steps?.optional ?? []].map((list) => list.map(shared));
  return { asked, optional, sizes: steps?.sizes ?? [] };
}

// The worst of a member and its faces. While a change waits, the old grade is not shown as new.
export function gradeAt(place) {
  if (inspection.at.ungraded.has(placeKey(place))) return { waiting: true };
  const graded = inspection.at.grades.get(placeKey(place)) ?? [];
  return graded.reduce((worst, one) => (one.grade > (worst.grade ?? "") ? one : worst), {});
}

// The parts of a member of which nothing is said: itself, some numbered members, or a deck's face.
// One that had a defect last time is not among them, so "sound" is no way past that defect.
function unsaid(place, said) {
  const { member, location, units } = place;
  const own = said.map(({ finding }) => finding);
  if (own.length === 0) return [{ member, location }];
  if (own.some((finding) => finding.member === member && !finding.unit)) return [];
  if (units.length) return units.filter((unit) => !own.some((f) => f.unit === unit)).map((unit) => ({ member, location, unit }));
  const faces = catalogue.members[member].faces.filter((face) => !own.some((f) => f.member === face));
  return own.some((f) => f.member === member) ? [] : faces.map((face) => ({ member: face, location }));
}

export const openAt = (place) => unsaid(place, [...findingsAt(place), ...earlierAt(place)]);
export const asSound = (parts) => parts.map((part) => ({ id: newId(), finding: { ...part, defect: "none" } }));

// A foundation is under the ground, so walking past it says nothing of it.
export const restOf = (stop) => stop.places.filter((place) => place.expected && !place.buried).flatMap(openAt);
export const earlierIn = (stop) => stop.places.flatMap(earlierAt);
export const isDone = (stop) => restOf(stop).length === 0 && earlierIn(stop).length === 0;

// Last time's photos, inspector and row are not today's.
export function carried({ id, finding }, answer) {
  const today = { ...finding, photos: [], photo_details: [], photo_refs: [], inspector: "", source: {}, date: null };
  const growth = { grown: answer === "grown", before: finding.measurement, since: inspection.view.previous_date };
  const repaired = { repaired: true, severity: null, extent: null, state: null, grade: null, beta: null, growth: null, doubts: [] };
  return { id, finding: { ...today, ...(answer === "repaired" ? repaired : { growth }) } };
}

export const mayJoin = (entries) =>
  entries.length > 1 && entries.every(({ finding }) => finding.number && finding.defect && ["member", "location", "unit", "defect"].every((key) => finding[key] === entries[0].finding[key]));

// One finding with the numbers of all, such as 3+7. It is as severe as the worst, and as large as all together.
export function joined(entries) {
  const parts = entries.map((entry) => carried(entry, "grown").finding);
  const sizes = parts.flatMap(({ measurement }) => measurement ?? []);
  const widest = parts.reduce((one, other) => ((other.measurement?.crack_width_mm ?? 0) > (one.measurement?.crack_width_mm ?? 0) ? other : one));
  const finding = { ...widest, number: parts.map(({ number }) => number).join("+") };
  const { asked, optional } = stepsFor(widest);
  for (const { field, options } of [...asked, ...optional].filter(({ field }) => field !== "part")) {
    const rank = (part) => (part[field] == null ? -2 : options.findIndex(({ value }) => value === `${part[field]}`.split("..").at(-1)));
    finding[field] = parts.reduce((one, other) => (rank(other) > rank(one) ? other : one))[field];
  }
  finding.grade = parts.flatMap(({ grade }) => grade ?? []).sort().at(-1);
  const total = (of) => +sizes.reduce((sum, one) => sum + (of(one) || 0), 0).toFixed(3) || null;
  const stated = (one, unit) => (one.unit === unit && one.quantity) || 0;
  const area = total((one) => Math.max(one.area_m2 ?? 0, stated(one, "m2"), one.length_m * one.width_m * (one.count || 1) || 0));
  const length = total((one) => Math.max(stated(one, "m"), Math.max(one.length_m ?? 0, one.width_m ?? 0) * (one.count || 1)));
  const { crack_width_mm, crack_width_is } = widest.measurement ?? {};
  const measurement = {
    ...{ crack_width_mm, crack_width_is, area_m2: area, length_m: area && !crack_width_mm ? null : length },
    depth_mm: Math.max(...sizes.map((one) => one.depth_mm ?? 0)) || null,
    share_percent: Math.min(total((one) => one.share_percent), 100) || null,
    count: area || length ? null : total((one) => one.count ?? stated(one, "each")),
  };
  return { id: newId(), finding: sizes.length ? { ...finding, measurement } : finding };
}
