// Keeps the scripts, the styles and each opened inspection's page and photos, for when there is no signal.
// The server puts EDITION and ASSETS above these lines.

const INSPECTION = /^\/inspections\/\d+$/;
const PHOTO = /^\/api\/v1\/inspections\/\d+\/files\/.+\?size=640$/;
const PATIENCE_MS = 4000; // one bar of signal can hang for minutes

const cutOff = new Set(); // the pages that have waited in vain once, whose scripts need not wait again
const kept = (path) => caches.match(path, { ignoreVary: true });

async function keep(path, response) {
  if (response.ok && !response.redirected) await (await caches.open("pages")).put(path, response);
}

async function refresh(path) {
  try {
    await keep(path, await fetch(path));
  } catch {
    // no signal: what is kept stays
  }
  return Boolean(await kept(path));
}

// The server's answer if all of it comes in time, since a weak signal can also stall halfway.
function orCopy(request, copy, isUsable) {
  const whole = async (response) => (isUsable(response) ? (await response.clone().blob(), response) : copy);
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, copy));
  return Promise.race([fetch(request).then(whole).catch(() => copy), late]);
}

async function page({ request, resultingClientId }, path) {
  const copy = INSPECTION.test(path) && (await kept(path));
  if (!copy) return fetch(request).catch(async () => (await kept("/offline")) ?? Response.error());
  const response = await orCopy(request, copy, ({ status }) => status < 500);
  if (response === copy) cutOff.add(resultingClientId);
  return response;
}

// From the server while it answers, so that a new release's pages never meet old scripts.
async function asset({ request, clientId }) {
  const copy = await kept(request.url);
  if (!copy) return fetch(request);
  const response = cutOff.has(clientId) ? copy : await orCopy(request, copy, ({ ok }) => ok);
  if (response === copy) cutOff.add(clientId);
  return response;
}

// A stored photo never changes, so a copy is as good as the server's.
async function photo(address) {
  const photos = await caches.open("photos");
  const copy = await photos.match(address, { ignoreVary: true });
  if (copy) return copy;
  const response = await fetch(address);
  if (response.ok) await photos.put(address, response.clone());
  return response;
}

async function keepPhotos(addresses) {
  for (const address of addresses) await photo(address);
  return true;
}

addEventListener("install", (event) => {
  event.waitUntil(caches.open(EDITION).then((cache) => cache.addAll(ASSETS)).then(skipWaiting));
});

addEventListener("activate", (event) => {
  const old = (name) => ![EDITION, "pages", "photos"].includes(name);
  const drop = (names) => Promise.all(names.filter(old).map((name) => caches.delete(name)));
  event.waitUntil(caches.keys().then(drop).then(() => clients.claim()));
});

addEventListener("message", (event) => {
  const { page: path, photos } = event.data;
  const work = photos ? [keepPhotos(photos).catch(() => false)] : [refresh(path), refresh("/offline")];
  event.waitUntil(Promise.all(work).then(([done]) => event.ports[0].postMessage(done)));
});

addEventListener("fetch", (event) => {
  const { request } = event;
  const { pathname: path, search, origin } = new URL(request.url);
  if (origin !== location.origin) return;
  if (path === "/logout") {
    event.waitUntil(Promise.all([caches.delete("pages"), caches.delete("photos")]));
  } else if (PHOTO.test(path + search)) {
    event.respondWith(photo(path + search));
  } else if (request.method === "GET" && request.mode === "navigate" && !path.startsWith("/api/")) {
    event.respondWith(page(event, path));
  } else if (ASSETS.includes(path + search)) {
    event.respondWith(asset(event));
  }
});
