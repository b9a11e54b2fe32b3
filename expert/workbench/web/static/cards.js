// Findings as items of a list, with what can be done to them.

import { button, element } from "./dom.js";
import { faceMap } from "./faces.js";
import { inspection, isDamage, isEditable } from "./inspection.js";
import { thumbnails } from "./photos.js";
import { carried, earlierAt, findingsAt, joined, mayJoin } from "./walk.js";
import { author, capital, findingDetail, findingName, placeName, say } from "./wording.js";

function card({ id, finding, waiting }, title, actions, { inspectionId, lead } = {}) {
  const comments = inspection.view.comments.filter((one) => one.finding_id === id && !one.answered);
  return element(
    "li.finding",
    { dataset: { id } },
    element(
      "div.split",
      {},
      lead,
      element(
        "div.grow",
        {},
        element("strong", {}, finding.number && element("span.count", {}, finding.number), " ", title),
        finding.growth?.grown && !inspectionId && element("span.tag.alarm", {}, say("grown")),
        waiting?.length > 0 && element("span.tag.warn", {}, say("not_sent")),
        element("small.line", {}, findingDetail(finding)),
        finding.note && element("small.line", {}, finding.note),
      ),
    ),
    thumbnails(finding, inspectionId),
    comments.map(({ changed_by: by, text }) => element("p.notice.warn", {}, `${author(by)}: ${text}`)),
    isEditable() && element("p.actions.fill", {}, actions),
  );
}

const titled = (finding) => `${placeName(finding)}: ${findingName(finding)}`;
const remove = (page, { id }) => button(say("remove"), () => page.put([{ id, finding: null }], say("removed")), "danger");

export const currentCard = (entry, page) =>
  card(entry, titled(entry.finding), [!entry.finding.unseen && button(say("change"), () => page.edit(entry)), remove(page, entry)]);

export function rowCard(entry, page) {
  const { source, wording } = entry.finding;
  const actions = [button(say("settle"), () => page.edit(entry)), button(say("set_aside"), () => page.put([{ id: entry.id, finding: null }], say("removed")), "danger")];
  const made = card(entry, `${placeName(entry.finding)}: “${wording}”`, actions);
  made.querySelector(".grow").append(element("small.line", {}, `${capital(entry.reason)} (${source.file.split("/").at(-1)}:${source.row})`));
  return made;
}

const ANSWERS = ["unchanged", "grown", "repaired"];
const answerName = (answer) => say(answer === "repaired" ? "mark_repaired" : answer);

function answer(page, entries, how) {
  const edits = entries.map((entry) => carried(entry, how));
  return page.put(edits, say("answered", { count: edits.length, answer: answerName(how) }), edits.length === 1 && edits[0].id);
}

function earlierCard(entry, page, isAmongMany) {
  const box = element("input", { type: "checkbox", value: entry.id, ariaLabel: titled(entry.finding) });
  const actions = ANSWERS.map((how) => button(answerName(how), () => answer(page, [entry], how)));
  const lead = isAmongMany && isEditable() && element("label.check", {}, box);
  return card(entry, titled(entry.finding), actions, { inspectionId: inspection.view.previous_photos, lead });
}

export function marksAt(place) {
  const reveal = (id) => (event) => event.target.closest("section")?.querySelector(`.finding[data-id="${id}"]`)?.scrollIntoView({ block: "center" });
  const mark = (earlier) => ({ id, finding }) => ({ finding, earlier, inspectionId: earlier ? inspection.view.previous_photos : undefined, onclick: reveal(id) });
  return [...earlierAt(place).map(mark(true)), ...findingsAt(place).filter(({ finding }) => isDamage(finding)).map(mark(false))];
}

// Last time's defects on some members: their maps, their cards, and one answer for all or the ticked.
export function lastTime(places, page) {
  const entries = places.flatMap(earlierAt);
  if (entries.length === 0) return null;
  const section = element("section.earlier.stack", {}, element("h2", {}, say("last_time", { date: inspection.view.previous_date ?? "" })));
  if (entries.length > 1 && isEditable()) {
    const chosen = () => {
      const ticked = new Set([...section.querySelectorAll(":checked")].map(({ value }) => value));
      return ticked.size ? entries.filter(({ id }) => ticked.has(id)) : entries;
    };
    const which = element("small", {}, say("all_of_them", { count: entries.length }));
    const buttons = ANSWERS.map((how) => button(answerName(how), () => answer(page, chosen(), how)));
    const join = (one = joined(chosen())) => page.put([one], `${say("joined")}: ${one.finding.number}`, one.id);
    buttons.splice(2, 0, button(say("joined"), () => join(), "", { hidden: !mayJoin(entries) }));
    section.onchange = () => {
      which.textContent = say(chosen().length < entries.length ? "ticked" : "all_of_them", { count: chosen().length });
      buttons[2].hidden = !mayJoin(chosen());
    };
    section.append(element("div.many", {}, which, element("p.actions.fill", {}, buttons)));
  }
  for (const place of places.filter((one) => earlierAt(one).length)) {
    const cards = earlierAt(place).map((entry) => earlierCard(entry, page, entries.length > 1));
    section.append(element("h3", {}, placeName(place)), faceMap(place, marksAt(place)), element("ul.findings", {}, cards));
  }
  return section;
}
