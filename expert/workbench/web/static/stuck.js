// Changes that the server has refused. Each stays on the phone until the inspector decides.

import { call } from "./api.js";
import { $, button, element, fill } from "./dom.js";
import { address, inspection } from "./inspection.js";
import { enqueue, merged, sync } from "./outbox.js";
import { author, findingDetail, findingName, placeName, say } from "./wording.js";

const line = (label, finding) => {
  const told = [findingName(finding), findingDetail(finding), finding?.note].filter(Boolean);
  return element("p", {}, element("b", {}, label, ": "), told.join(" · "));
};

const notice = (title, lines, buttons) =>
  element(
    "div.notice.alarm",
    { role: "alert" },
    element("strong", {}, title),
    ...lines,
    element("p.actions", {}, ...buttons),
  );

const discard = (chain) => confirm(say("discard_sure")) && enqueue([], chain);

function conflict({ finding, waiting }) {
  const { current } = waiting[0].refusal;
  const theirs = current.kind === "removed" ? null : current.finding;
  return notice(
    say("conflict", { place: placeName(finding), name: author(current.changed_by) }),
    [line(author(current.changed_by), theirs), line(say("yours"), waiting.at(-1).finding)],
    [
      button(say("keep_theirs"), () => enqueue([], waiting)),
      button(say("keep_mine"), () => enqueue([merged(waiting, current.version)], waiting)),
    ],
  );
}

function refused(entry, edit) {
  const { finding, waiting } = entry;
  const { message, problems } = waiting[0].refusal;
  return notice(
    `${placeName(finding)}: ${message}`,
    [line(say("yours"), waiting.at(-1).finding), ...problems.map((text) => element("p", {}, text))],
    [
      button(say("change"), () => edit(entry)),
      button(say("send_again"), () => enqueue([merged(waiting, waiting[0].base)], waiting)),
      button(say("discard"), () => discard(waiting), "danger"),
    ],
  );
}

// A correction starts as a copy with the same versions, so the changes apply to it as they are.
async function moveToCorrection(chains) {
  try {
    const { id } = await call("POST", `${address}/corrections`, { reason: say("late_findings") });
    const moved = chains.map((chain) => ({ ...merged(chain, chain[0].base), inspection: id }));
    await enqueue(moved, chains.flat());
    await sync();
    location.assign(`/inspections/${id}`);
  } catch {
    alert(say("needs_signal"));
  }
}

function locked(entries) {
  const chains = entries.map(({ waiting }) => waiting);
  return notice(
    say("locked", { count: entries.length }),
    entries.map(({ finding, waiting }) => line(placeName(finding), waiting.at(-1).finding)),
    [
      button(say("to_correction"), () => moveToCorrection(chains)),
      button(say("discard"), () => discard(chains.flat()), "danger"),
    ],
  );
}

export function showStuck(edit) {
  const stuck = [...inspection.entries.values()].filter(({ waiting }) => waiting[0]?.refusal);
  const late = inspection.view.state === "approved" ? stuck : [];
  const notices = late.length
    ? [locked(late)]
    : stuck.map((entry) => (entry.waiting[0].refusal.current ? conflict(entry) : refused(entry, edit)));
  fill($("#stuck"), notices, stuck.map(({ version }) => version).join());
}
