"""DataCite's REST API on loopback, as its documentation describes `PUT /dois/{id}`."""

import json
import threading
from base64 import b64decode, b64encode
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer

from lxml import etree

REPOSITORY, PASSWORD, PREFIX = "EXAMPLE.CENTRE", "nine copper moons", "10.5072"
LOST, PAGE = "done, but the answer is lost", "a web page"

_MOVES = {
    ("draft", "publish"): "findable",
    ("registered", "publish"): "findable",
    ("draft", "register"): "registered",
    ("findable", "hide"): "registered",
}
_MANDATORY = ("identifier", "creators", "titles", "publisher", "publicationYear", "resourceType")


class DataCite(HTTPServer):
    """`faults` are what the next calls meet: a status, LOST, PAGE, or None for no fault."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.dois, self.calls, self.faults = {}, [], []
        self.environment = {
            "ORRERY_DATACITE_URL": f"http://127.0.0.1:{self.server_port}",
            "ORRERY_DATACITE_REPOSITORY": REPOSITORY,
            "ORRERY_DATACITE_PASSWORD": PASSWORD,
            "ORRERY_DATACITE_PREFIX": PREFIX,
        }

    @property
    def only(self):
        (doi,) = self.dois.values()
        return doi

    def put(self, name, attributes):
        """The status and the body. Attributes that are not sent keep their values."""
        if not name.startswith(f"{PREFIX}/"):
            return _error(403, "You are not authorized to access this resource.")
        known = self.dois.get(name)
        doi = (known or {"doi": name, "state": "draft"}) | attributes
        if "xml" in attributes:
            doi["xml"] = b64decode(attributes["xml"], validate=True).decode()
        if event := doi.pop("event", None):
            if (doi["state"], event) not in _MOVES:
                return _error(422, f"A {doi['state']} DOI cannot take the event {event}", "state")
            doi["state"] = _MOVES[doi["state"], event]
        if doi["state"] != "draft" and (lacking := _lacking(doi)):
            return _error(422, "Can't be blank", lacking[0])
        self.dois[name] = doi
        return 200 if known else 201, {"data": {"id": name, "type": "dois", "attributes": doi}}


def _lacking(doi):
    if lacking := [name for name in ("url", "xml") if not doi.get(name)]:
        return lacking
    root = etree.fromstring(doi["xml"].encode())
    return [name for name in _MANDATORY if root.find(f"{{*}}{name}") is None]


def _error(status, title, source=None):
    place = {"source": source} if source else {"status": str(status)}
    return status, {"errors": [place | {"title": title}]}


class _Handler(BaseHTTPRequestHandler):
    def do_PUT(self):
        body = self.rfile.read(int(self.headers["Content-Length"]))
        attributes = json.loads(body)["data"]["attributes"]
        self.server.calls.append(attributes)
        fault = self.server.faults.pop(0) if self.server.faults else None
        if fault == PAGE:
            return self._answer(200, "<html></html>")
        status, answer = _error(fault, "Try later") if type(fault) is int else self._put(attributes)
        return None if fault == LOST else self._answer(status, json.dumps(answer))

    def _put(self, attributes):
        account = b64encode(f"{REPOSITORY}:{PASSWORD}".encode()).decode()
        if self.headers["Authorization"] != f"Basic {account}":
            return _error(401, "Bad credentials.")
        if not self.path.startswith("/dois/"):
            return _error(404, "The resource you are looking for doesn't exist.")
        if self.headers["Content-Type"] != "application/vnd.api+json":
            return _error(415, "Unsupported media type.")
        return self.server.put(self.path.removeprefix("/dois/").lower(), attributes)

    def _answer(self, status, text):
        self.send_response(status)
        self.send_header("Content-Length", str(len(text.encode())))
        self.end_headers()
        self.wfile.write(text.encode())

    def log_message(self, *arguments):
        pass


@contextmanager
def running_datacite():
    with DataCite() as server:
        threading.Thread(target=server.serve_forever, args=[0.02], daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
