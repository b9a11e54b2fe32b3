"""The inspector's path in Firefox, driven over WebDriver BiDi."""

import itertools
import json
import re
import select
import shutil
import socket
import socketserver
import subprocess
import threading
import time
from contextlib import contextmanager, suppress

import pytest
from websockets.sync.client import connect

from tests.workbench import kit
from tests.workbench.browsing import GIRDERS, IN_REACH, PASSWORD, PHONE, WAIT_MS, findings, member

# With no name look-ups, nothing but the server's numeric address can be reached.
OFF_THE_NETWORK = {
    "network.dns.disabled": True,
    "network.proxy.type": 0,
    "network.trr.mode": 5,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "datareporting.policy.dataSubmissionEnabled": False,
    "browser.safebrowsing.update.enabled": False,
    "extensions.update.enabled": False,
    "media.gmp-manager.updateEnabled": False,
    "app.normandy.enabled": False,
    "dom.push.connection.enabled": False,
    "geo.enabled": False,
    "intl.accept_languages": "en-GB",
}


def eventually(look, what):
    """Return what `look` returns, once that is something."""
    end = time.monotonic() + WAIT_MS / 1000
    while not (found := look()):
        assert time.monotonic() < end, f"waited in vain for {what}"
        time.sleep(0.1)
    return found


class Firefox:
    """One tab of a phone's size, whose pointer counts its taps and cannot scroll."""

    def __init__(self, link):
        self.socket, self.numbers, self.taps, self.errors = link, itertools.count(), 0, []
        self.call("session.new", capabilities={})
        self.call("session.subscribe", events=["log.entryAdded"])
        self.tab = self.call("browsingContext.create", type="tab")["context"]
        self.call("browsingContext.setViewport", context=self.tab, viewport=PHONE["viewport"])

    def call(self, method, **params):
        number = next(self.numbers)
        self.socket.send(json.dumps({"id": number, "method": method, "params": params}))
        while (answer := json.loads(self.socket.recv(WAIT_MS / 1000))).get("id") != number:
            if answer["params"]["type"] == "javascript":
                self.errors.append(answer["params"]["text"])
        if answer["type"] == "error":
            assert method == "script.evaluate", answer  # which fails while a page is changing
        return answer.get("result", {})

    def open(self, address):
        self.call("browsingContext.navigate", context=self.tab, url=address, wait="complete")

    def reload(self):
        self.call("browsingContext.reload", context=self.tab, wait="complete")

    def evaluate(self, expression):
        about = {"target": {"context": self.tab}, "awaitPromise": False}
        return self.call("script.evaluate", expression=expression, **about).get("result", {})

    def wait(self, selector, test="true"):
        """Return the first element that `selector` finds, once `test` is true of it as `one`."""
        expression = (
            f"[document.querySelector({json.dumps(selector)})].find((one) => one && {test})"
        )
        found = eventually(lambda: self.evaluate(expression).get("sharedId"), f"{selector} {test}")
        return {"sharedId": found}

    def shows(self, selector, pattern):
        self.wait(selector, f"/{pattern}/.test(one.textContent)")

    def act(self, kind, *actions):
        source = {"type": kind, "id": kind, "actions": actions}
        self.call("input.performActions", context=self.tab, actions=[source])

    def tap(self, selector):
        # Leaving a page while it loads cuts off its requests, which Firefox logs as errors.
        self.wait(selector, "document.readyState + document.fonts.status === 'completeloaded'")
        origin = {"type": "element", "element": self.wait(selector, f"({IN_REACH})(one)")}
        move = {"type": "pointerMove", "x": 0, "y": 0, "origin": origin}
        self.act(
            "pointer", move, *({"type": f"pointer{way}", "button": 0} for way in ("Down", "Up"))
        )
        self.taps += 1

    def type(self, selector, text):
        self.tap(selector)
        self.act(
            "key", *({"type": f"key{way}", "value": key} for key in text for way in ("Down", "Up"))
        )

    def answer(self):
        while self.evaluate("document.querySelector('#body .option')").get("sharedId"):
            self.tap("#body .option")


@pytest.fixture
def firefox(tmp_path):
    if not (program := shutil.which("firefox-esr") or shutil.which("firefox")):
        pytest.skip("Firefox is not on PATH")
    settings = (f"user_pref({json.dumps(one)[1:-1]});" for one in OFF_THE_NETWORK.items())
    (tmp_path / "user.js").write_text("\n".join(settings), encoding="utf-8")
    options = ["--headless", "--no-remote", "--profile", tmp_path, "--remote-debugging-port", "0"]
    log = tmp_path / "log"

    def address():
        return re.search(r"ws://127\.0\.0\.1:\d+", log.read_text(encoding="utf-8"))

    with (
        log.open("wb") as out,
        subprocess.Popen([program, *options], stdout=out, stderr=out) as run,
    ):
        try:
            with connect(f"{eventually(address, 'Firefox')[0]}/session", proxy=None) as link:
                yield Firefox(link)
        finally:
            run.terminate()


def sign_in(firefox, address):
    firefox.open(address)
    firefox.type("[name=name]", "kim")
    firefox.type("[name=password]", PASSWORD)
    firefox.tap("main button")
    firefox.wait("body[data-kept=true]")


@contextmanager
def weak_signal(port, stalls):
    """Relay to a port on loopback. An answer that holds one of `stalls` never gets to its end."""

    class Relay(socketserver.BaseRequestHandler):
        def handle(self):
            with socket.create_connection(("127.0.0.1", port)) as server, suppress(OSError):
                while sent := (one := select.select([server, self.request], [], [])[0][0]).recv(
                    2**20
                ):
                    if one is self.request:  # with no 304 and no gzip, so that the text shows
                        server.sendall(re.sub(rb"If-None-Match|Accept-Encoding", b"X-Not", sent))
                    else:
                        self.request.sendall(sent[:-9] if any(s in sent for s in stalls) else sent)
                    if any(s in sent for s in stalls):
                        self.request.recv(1)

    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), Relay) as relay:
        relay.daemon_threads = True
        threading.Thread(target=relay.serve_forever).start()
        try:
            yield f"http://127.0.0.1:{relay.server_address[1]}"
        finally:
            relay.shutdown()


@pytest.mark.parametrize("text", [b"Calls to the JSON API", b'id="data"'])
def test_the_page_opens_when_a_script_or_the_page_stalls_halfway(firefox, office, server, text):
    stalls = []
    with weak_signal(server.port, stalls) as address:
        sign_in(firefox, f"{address}/inspections/{kit.new_bridge(office)}")
        stalls.append(text)
        firefox.reload()
        firefox.wait(member("deck", "S1"))
    assert firefox.errors == []


def test_an_inspectors_day_with_and_without_a_signal(firefox, office, server, tmp_path):
    inspection = kit.new_bridge(office, **GIRDERS)
    sign_in(firefox, f"{server.url}/inspections/{inspection}")

    firefox.taps = 0
    firefox.tap(member("girder", "S1"))
    firefox.tap("[data-defect]")
    firefox.answer()
    firefox.tap('button.face[data-unit="G3"]')
    firefox.shows(member("girder", "S1"), "[A-E][1-3]")
    assert firefox.taps <= 5
    firefox.tap("#sound")
    firefox.wait("#picker", "one.value === '1'")
    firefox.shows("#sync", "All saved")

    server.stop(kill=True)
    try:
        firefox.tap(member("deck", "S2"))
        firefox.tap('[data-defect="crack"]')
        (picture := tmp_path / "IMG_1.jpg").write_bytes(kit.photo())
        field = firefox.wait("[name=photos]")
        firefox.call("input.setFiles", context=firefox.tab, element=field, files=[str(picture)])
        firefox.shows("#foot", "Photo 1")
        firefox.tap("#cancel")
        firefox.shows("#drafts", "Half entered")
        firefox.reload()
        firefox.tap("#drafts button")
        firefox.answer()
        firefox.tap("button.face")
        firefox.shows("#sync", "No signal. Kept on this device: 1")
        firefox.wait("#current img", "one.naturalWidth === 80")
    finally:
        server.start()
    firefox.evaluate("dispatchEvent(new Event('online'))")
    firefox.shows(member("deck", "S2"), "[A-E][1-3]")
    firefox.tap("#sound")
    firefox.wait("#picker", "one.value === '2'")
    firefox.shows("#sync", "All saved")
    firefox.tap("[popovertarget=menu]")
    firefox.tap("#hand-in button")
    firefox.tap("button[name=unseen]")
    firefox.shows("#standing", "For review")

    girder, deck = (one for one in findings(office, inspection) if one["defect"] != "none")
    assert (girder["unit"], deck["location"], len(deck["photos"])) == ("G3", "S2", 1)
    assert firefox.errors == []
