// The inspection as the inspector sees it: the server's last word, with the unsent changes on top.

import { call } from "./api.js";
import { enqueue, merged } from "./outbox.js";
import { storedDrafts, storedView, storeView, transact, unsent } from "./storage.js";
import { catalogue } from "./wording.js";

const data = JSON.parse(document.getElementById("data").textContent);

// An entry is {id, version, kind, finding, reason, waiting}; `waiting` are its unsent changes.
export const inspection = { view: data.view, entries: new Map(), waiting: [], drafts: [] };

export const address = `/inspections/${data.view.id}`;
export const isEditable = () => data.mayEdit && inspection.view.state !== "approved";
export const isInspector = data.isInspector;
export const ofKind = (kind) => [...inspection.entries.values()].filter((e) => e.kind === kind);
export const versionOf = (id) => inspection.entries.get(id)?.version ?? null;

// A deck's top and underside are shown with the deck.
export const placeKey = ({ member, location }) => `${catalogue.members[member]?.whole ?? member} ${location}`;

export function grouped(items, keyOf) {
  const groups = new Map();
  for (const item of items) (groups.get(keyOf(item)) ?? groups.set(keyOf(item), []).get(keyOf(item))).push(item);
  return groups;
}

export const isDamage = ({ defect, repaired, grade, beta, unseen }) =>
  !repaired && !unseen && ((defect && defect !== "none") || Boolean(grade) || beta != null);

function lay(view, waiting, drafts) {
  const entries = new Map(view.findings.map((record) => [record.id, { ...record, waiting: [] }]));
  for (const change of waiting) {
    const before = entries.get(change.id);
    entries.set(change.id, {
      id: change.id,
      version: change.change,
      kind: change.finding ? "finding" : "removed",
      finding: change.finding ?? before?.finding,
      waiting: [...(before?.waiting ?? []), change],
    });
  }
  Object.assign(inspection, { view, entries, waiting, drafts });
  const byPlace = (list) => grouped(list, ({ finding }) => placeKey(finding));
  const [late, found] = [new Set(view.ungraded), ofKind("finding")];
  const numbersOf = ({ finding }) => (finding.number?.match(/[^+,&·]+/g) ?? []).map((one) => `${placeKey(finding)} ${one.trim().replace(/^0+\B/, "")}`);
  const numbers = new Set(found.flatMap(numbersOf));
  const isAnswered = (entry) => entries.get(entry.id)?.kind === "finding" || numbersOf(entry).some((one) => numbers.has(one));
  inspection.at = {
    findings: byPlace(found),
    // Last time's defects that have not been called unchanged, grown, joined or repaired.
    earlier: byPlace(view.previous_findings.filter((entry) => isDamage(entry.finding) && !isAnswered(entry))),
    ungraded: byPlace([...entries.values()].filter((e) => e.finding && (e.waiting.length || late.has(e.id)))),
    grades: grouped(view.grades.members, placeKey),
  };
}

// In this order, a change that is acknowledged between the two reads is seen twice, not never.
let turn = 0;
export async function reload() {
  const mine = ++turn;
  const own = (list) => list.filter((one) => one.inspection === data.view.id);
  const [waiting, drafts] = [own(await unsent()), own(await storedDrafts())];
  const view = (await storedView(data.view.id)) ?? data.view;
  if (mine === turn || !inspection.at) lay(view, waiting, drafts);
}

const withLanguage = (view) => ({ ...view, graded: view.stamp, lang: document.documentElement.lang });

// A page from the offline cache is older than what has been stored since.
export async function start() {
  const stored = await storedView(data.view.id);
  if (!stored || stored.stamp < data.view.stamp || (stored.stamp === data.view.stamp && !stored.ungraded?.length)) {
    await storeView(withLanguage(data.view));
  }
  await reload();
}

// Only the grades come, unless someone else has changed the inspection too.
export async function fetchLatest() {
  const known = await storedView(data.view.id);
  const isWorded = known?.lang === document.documentElement.lang;
  const { stamp, grades } = await call("GET", `${address}/grades?known=${known?.graded ?? 0}`);
  if (stamp !== known?.stamp || !isWorded) return storeView(withLanguage(await call("GET", address)));
  await transact(({ views }) => {
    views.get(data.view.id).onsuccess = ({ target: { result: view } }) =>
      view.stamp === stamp && views.put({ ...view, grades: grades ?? view.grades, graded: stamp, ungraded: [] });
  });
}

// Each edit is {id, base, finding, photos}. It takes the place of changes that were refused as
// invalid. After a conflict it waits behind them, so that it cannot overwrite unseen.
export function record(edits, draft = null) {
  const replaced = [];
  const changes = edits.map(({ id, base = versionOf(id), finding, photos = [] }) => {
    const chain = inspection.entries.get(id)?.waiting ?? [];
    if (!chain[0]?.refusal || chain[0].refusal.current) {
      return { inspection: data.view.id, id, base, finding, photos };
    }
    replaced.push(...chain);
    return merged(chain, chain[0].base, finding, photos);
  });
  return enqueue(changes, replaced, draft);
}
