"""Who gets in, and what a request must show."""

import re

import pytest
from fastapi.testclient import TestClient

from expert.base.errors import InputError
from expert.files.datafolders import DataFolders
from expert.workbench.services.context import Workbench
from expert.workbench.store import accounts
from expert.workbench.store.database import Database
from expert.workbench.web import server, throttle
from expert.workbench.web.app import API_ROUTERS, PAGE_ROUTERS, create_app
from expert.workbench.web.exposure import Exposure
from tests.workbench import kit

PASSWORD = "a test password"
OPEN = {
    "GET /login",
    "POST /login",
    "POST /logout",
    "GET /offline",
    "POST /session",
    "DELETE /session",
}
# Who may use each route, on a page or in the API. Every route must be here or in OPEN.
WHO = {
    "inspector reviewer expert admin": (
        r"GET /(|map|plan|plan/1|bridges|audit|session|rules)",
        r"GET /bridges/1(|/export|/findings|/members|/map|/photos|/outlook|/repairs|/capacity)",
        r"GET /bridges/1/reports",
        r"GET /inspections/1(|/grades|/result|/files/1|/reports)",
        r"GET /api/v1/inspections/1/uploads",
        r"(GET|POST) /inspections/1/reports/1",
        r"GET /rules/versions(|/1)",
        r"(GET|POST) /account",
    ),
    "inspector": (
        r"POST /bridges(|/1/inspections)",
        r"(GET|POST) /bridges/1/description",
        r"\w+ /inspections/1/(bridge|findings/1|findings/1/preview|photos/1|submission)",
        r"POST /api/v1/inspections/1/sheets",
    ),
    "inspector reviewer": (
        r"GET /bridges/new|POST /bridges/import",
        r"\w+ /inspections/1/(corrections|findings|areas|frequency|sheets|uploads.*|files.*)",
    ),
    "inspector reviewer admin": (r"GET /bridges/import|POST /inventory",),
    "reviewer": (
        r"\w+ /inspections/1/(overrides.*|approval|comments|return|repairs)",
        r"\w+ /bridges/1/archive",
    ),
    "expert": (r"\w+ /rules/.+",),
    "admin": (r"\w+ /accounts.*",),
}


def allowed_in(*names):
    for roles, rules in WHO.items():
        if any(re.fullmatch(rule, name) for rule in rules for name in names):
            return roles.split()
    pytest.fail(f"{names[0]} is not in the table of roles")


def client(bench, exposure=None, **options):
    """A client that calls the application in this process. It opens no socket."""
    app = create_app(bench, exposure or Exposure())
    return TestClient(app, **{"base_url": "http://localhost", "follow_redirects": False, **options})


def routes():
    found = list(_routes())
    assert len(found) > 100
    return found


def _routes():
    for prefix, routers in (("", PAGE_ROUTERS), ("/api/v1", API_ROUTERS)):
        for route in (route for router in routers for route in router.routes):
            (method,) = route.methods
            path = re.sub(r"\{.*?\}", "1", route.path)
            yield method, prefix + path, f"{method} {path}"


def csrf_of(response):
    return re.search(r'name="csrf" value="(\w+)"', response.text)[1]


def sign_in(web, name, password=PASSWORD, **more):
    form = {"csrf": csrf_of(web.get("/login")), "name": name, "password": password, **more}
    return web.post("/login", data=form)


@pytest.fixture(scope="module")
def staffed(tmp_path_factory):
    """A workbench with no bridge, and one account for each role."""
    with Workbench(
        Database.open(tmp_path_factory.mktemp("access") / "w.db"), DataFolders()
    ) as bench:
        for role in accounts.ROLES:
            accounts.add(bench.database, role, PASSWORD, [role])
        yield bench


@pytest.mark.parametrize("role", accounts.ROLES)
def test_each_route_takes_its_roles_and_no_others(staffed, role):
    token = accounts.sign_in(staffed.database, role, PASSWORD)
    web = client(staffed, headers={"Authorization": f"Bearer {token}"})
    for method, path, name in (route for route in routes() if route[2] not in OPEN):
        allowed = allowed_in(f"{method} {path}", name)
        status = web.request(method, path).status_code
        assert (status == 403) == (role not in allowed) and status < 500, (path, status)


def test_without_signing_in_no_route_answers(staffed):
    web = client(staffed)
    for method, path, name in routes():
        if name not in OPEN:
            for headers in ({}, {"Authorization": "Bearer guess"}):
                answer = web.request(method, path, headers=headers)
                assert answer.status_code == 401 or answer.headers["location"].startswith("/login")


def test_every_change_needs_the_csrf_token(desk):
    web = client(desk)
    stranger = client(desk).get("/api/v1/session").json()["csrf"]
    web.get("/")
    for method, path, name in routes():
        if method != "GET" and name != "POST /session":
            for headers in ({}, {"X-CSRF-Token": stranger}):
                assert web.request(method, path, headers=headers).status_code == 403, path


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({}, 201),
        ({"Origin": "http://localhost"}, 201),
        ({"Origin": "http://elsewhere.example"}, 403),
        ({"Origin": "null"}, 403),
        ({"Origin": "http://localhost:9", "Sec-Fetch-Site": "same-site"}, 403),
    ],
)
def test_a_change_from_another_sites_page_is_refused_even_with_the_token(desk, headers, status):
    web = client(desk)
    headers = {"X-CSRF-Token": web.get("/api/v1/session").json()["csrf"], **headers}
    bridge = kit.BRIDGE | {"inspected": "2026-03-02"}
    assert web.post("/api/v1/bridges", json=bridge, headers=headers).status_code == status


@pytest.mark.parametrize(
    ("exposure", "host", "answers"),
    [
        (Exposure(), "localhost:8000", True),
        (Exposure(), "[::1]:8000", True),
        (Exposure(), "rebound.example", False),
        (Exposure(), "localhost.rebound.example", False),
        (Exposure(), "localhost@rebound.example", False),
        (Exposure(), "192.0.2.7", False),
        (Exposure(), "", False),
        (Exposure("0.0.0.0"), "192.0.2.7:8000", True),
        (Exposure("0.0.0.0"), "rebound.example", False),
        (Exposure(names=("Bridges.Example",)), "bridges.example:443", True),
    ],
)
def test_the_host_header_is_checked(staffed, exposure, host, answers):
    status = client(staffed, exposure).get("/login", headers={"Host": host}).status_code
    assert status == (200 if answers else 400)


@pytest.mark.parametrize(
    "options",
    [
        {"host": "0.0.0.0"},
        {"host": "::"},
        {"host": ""},
        {"host": "192.0.2.7"},
        {"allow_hosts": ["b.example"]},
    ],
)
def test_it_refuses_to_start_for_others_until_there_are_accounts(
    desk, staffed, options, monkeypatch, tmp_path
):
    class WouldListenError(Exception):
        pass

    def listen(*_):
        raise WouldListenError

    monkeypatch.setattr(server, "_listen", listen)  # so that nothing is ever opened
    with pytest.raises(InputError, match=r"no accounts.*accounts add"):
        server.serve(database=desk.database.name, **options)
    with pytest.raises(InputError, match="no accounts"):
        server.serve(database=tmp_path / "new/bridges.db", **options)
    assert not (tmp_path / "new").exists()
    with pytest.raises(WouldListenError):
        server.serve(database=staffed.database.name, **options)


def test_no_account_is_needed_only_on_loopback_with_no_proxy_and_no_accounts(desk):
    def gets_in(exposure=None, **headers):
        return client(desk, exposure).get("/api/v1/bridges", headers=headers).status_code == 200

    assert gets_in()
    assert not gets_in(Forwarded="for=192.0.2.7") and not gets_in(
        **{"X-Forwarded-For": "192.0.2.7"}
    )
    assert not gets_in(Exposure("0.0.0.0"))  # as after the last account is removed
    accounts.add(desk.database, "kim", PASSWORD, ["inspector"])
    assert not gets_in()


def test_signing_in_gives_a_new_guarded_cookie_and_signing_out_ends_it(staffed):
    web = client(staffed, base_url="https://localhost")
    web.get("/login")
    before = web.cookies["bridge_expert_session"]
    answer = sign_in(web, "expert", next="/rules")
    token = web.cookies["bridge_expert_session"]
    assert answer.headers["location"] == "/rules" and token != before
    assert {"HttpOnly", "Secure", "SameSite=lax"} <= set(answer.headers["set-cookie"].split("; "))
    web.post("/logout", data={"csrf": csrf_of(web.get("/"))})
    assert (
        web.get("/api/v1/session", headers={"Authorization": f"Bearer {token}"}).status_code == 401
    )


@pytest.mark.parametrize(
    "target", ["//elsewhere.example", "/\\elsewhere.example", "https://elsewhere.example", "/\t/x"]
)
def test_signing_in_leads_to_no_other_site(desk, target):
    assert client(desk).get("/login", params={"next": target}).headers["location"] == "/"


def test_sign_ins_are_limited_on_the_page_and_in_the_api_together(staffed):
    web = client(staffed)
    tries = [
        sign_in(web, name, "wrong").status_code
        for name in ("expert", "EXPERT", " expert", "expert", "expert")
    ]
    assert tries == [401] * 5
    refused = web.post("/api/v1/session", json={"name": "expert", "password": PASSWORD})
    assert refused.status_code == 429 and 0 < int(refused.headers["retry-after"]) <= 300
    assert web.post("/api/v1/session", json={"name": "reviewer", "password": PASSWORD}).json()[
        "token"
    ]


def test_the_limit_holds_for_an_address_and_passes_with_time():
    now = 0
    limit = throttle.Throttle(lambda: now)
    assert [limit.wait(f"name {n}", "a") for n in range(21)] == [0] * 20 + [300]
    limit.succeeded("own name", "a")  # one's own account buys no further guesses
    now = 299
    assert (limit.wait("other", "a"), limit.wait("other", "b")) == (1, 0)
    now = 301
    assert limit.wait("other", "a") == 0


@pytest.mark.parametrize("path", ["/", "/no-such-page", "/api/v1/bridges", "/static/base.css"])
def test_every_answer_carries_the_content_security_policy(desk, path):
    headers = client(desk).get(path).headers
    policy = headers["content-security-policy"]
    assert "default-src 'none'" in policy and "frame-ancestors 'none'" in policy
    assert "unsafe" not in policy and "http" not in policy
    assert headers["x-content-type-options"] == "nosniff"


@pytest.mark.parametrize(
    ("method", "path", "megabytes"),
    [("PUT", "findings/f", 2), ("PUT", "photos/p", 31), ("POST", "sheets?name=a.csv", 101)],
)
@pytest.mark.parametrize("states_its_length", [True, False])
def test_uploads_are_limited_in_size(desk, method, path, megabytes, states_its_length):
    body = bytes(megabytes * 2**20)
    web = client(desk, headers={"Authorization": "Bearer local"})
    content = body if states_its_length else iter([body])
    answer = web.request(
        method, f"/api/v1/inspections/{kit.new_bridge(desk)}/{path}", content=content
    )
    assert (answer.status_code, answer.json()["code"]) == (413, "too_large")
