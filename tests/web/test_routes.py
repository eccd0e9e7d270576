from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

from stepsolver import limits
from stepsolver.render.templates import Templates
from stepsolver.web.app import create_app
from stepsolver.web.workers import Workers
from tests.support.server import serving

pytestmark = pytest.mark.xdist_group("routes")
BEAM = "length: 4\nsupports: {0: fixed}\nloads: [{force: 3, at: 4}]"


@pytest.fixture(scope="module")
def workers():
    workers = Workers(count=1)
    yield workers
    workers.close()


@pytest.fixture
def client(workers):
    return create_app(workers, Templates(), ["localhost"]).test_client()


def test_a_request_names_no_file(client, tmp_path):
    path = tmp_path / "beam.yaml"
    path.write_text(BEAM)
    assert client.post("/api/solve", json={"text": BEAM}).status_code == 200
    for text in (str(path), f"type: sheet\nproblems: [{{file: {path}}}]"):
        assert client.post("/api/solve", json={"text": text}).status_code == 422
    assert client.get("/static/..%2Fapp.py").status_code == 404


def test_a_large_request_is_refused(client):
    assert client.post("/api/draw", json={"text": "#" * limits.REQUEST_BYTES}).status_code == 413


def test_another_sites_name_is_refused(client):
    refusal = client.get("/", headers={"Host": "elsewhere.invalid"})
    assert (refusal.status_code, "--allow-host" in refusal.text) == (400, True)


def test_a_worker_that_overruns_is_replaced(client, workers, monkeypatch):
    supports = ", ".join(f"{n}: pin" for n in range(200))
    with monkeypatch.context() as patch:
        patch.setattr(workers, "seconds", 0.05)
        reply = client.post("/api/solve", json={"text": f"length: 199\nsupports: {{{supports}}}\nloads: [{{udl: 1}}]"})
    assert "limit" in reply.json["error"]["cause"]
    assert client.post("/api/solve", json={"text": BEAM}).status_code == 200


def test_the_host_name_of_a_proxy_is_served_once_it_is_allowed():
    with serving("--allow-host", "https://Beams.example.org/") as address:
        connection, statuses = HTTPConnection(urlsplit(address).netloc), []
        for host in ("beams.example.org", "beams.example.org:8443", "elsewhere.invalid"):
            connection.request("GET", "/", headers={"Host": host})
            with connection.getresponse() as response:
                response.read()
                statuses.append(response.status)
        connection.close()
    assert statuses == [200, 200, 400]
