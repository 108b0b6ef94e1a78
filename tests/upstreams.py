"""Places to harvest from, all on loopback: a web server, a git repository, an OAI-PMH server."""

import io
import os
import subprocess
import threading
import zipfile
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from ipaddress import ip_network
from typing import NamedTuple
from urllib.parse import parse_qsl, urlsplit

from indexing.catalog.models import Source
from indexing.ingest import harvesting, runs

FIRST_LOOPBACK = [ip_network("127.0.0.1")]


class Reply(NamedTuple):
    body: object = b""  # text, bytes, or an iterator of bytes
    status: int | None = 200  # with None, the body is all that is sent
    headers: tuple = ()


def redirect(to):
    return Reply(status=302, headers=[("Location", to)])


class _Handler(BaseHTTPRequestHandler):
    def answer(self):
        parts = urlsplit(self.path)
        self.route, self.query = parts.path, dict(parse_qsl(parts.query))
        self.server.requests.append(self)
        reply = self.server.pages.get(self.route, Reply(status=404))
        body, status, headers = reply(self) if callable(reply) else reply
        if status:
            self.send_response(status)
            for header in headers:
                self.send_header(*header)
            self.end_headers()
        body = body.encode() if isinstance(body, str) else body
        with suppress(OSError):  # the client may hang up
            for chunk in [body] if isinstance(body, bytes) else body:
                self.wfile.write(chunk)

    do_GET = do_POST = answer

    def log_message(self, *arguments):
        pass


class Web(ThreadingHTTPServer):
    """`pages` maps a path to a Reply, or to a function of the request that gives one."""

    def __init__(self, host="127.0.0.1", port=0):
        super().__init__((host, port), _Handler)
        self.pages, self.requests = {}, []
        self.url = f"http://{host}:{self.server_port}"

    def __enter__(self):
        threading.Thread(target=self.serve_forever, args=[0.01], daemon=True).start()
        return self

    def __exit__(self, *error):
        self.shutdown()
        self.server_close()

    def put(self, path, reply):
        self.pages[path] = Reply(reply) if isinstance(reply, str | bytes) else reply
        return self.url + path


def zipped(documents):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for number, document in enumerate(documents):
            archive.writestr(f"{number}.xml", document)
    return data.getvalue()


class Repository:
    def __init__(self, folder):
        self.folder, self.url = folder, folder.as_uri()
        folder.mkdir()
        self.git("init", "--initial-branch=main")

    def git(self, *arguments, env=None, **options):
        author = ["-c", "user.name=Sample data team", "-c", "user.email=team@example.org"]
        own = {"PATH": os.environ["PATH"], "HOME": str(self.folder)} | (env or {})
        command = ["git", *author, *arguments]
        done = subprocess.run(
            command, cwd=self.folder, env=own, capture_output=True, check=True, **options
        )
        return done.stdout

    def commit(self, files):
        """`files` maps a path to its text or bytes, or to None to delete it."""
        for path, text in files.items():
            file = self.folder / path
            file.parent.mkdir(parents=True, exist_ok=True)
            if text is None:
                file.unlink()
            else:
                file.write_bytes(text.encode() if isinstance(text, str) else text)
        self.git("add", "--all")
        self.git("commit", "--message=Change records")

    def serve_on(self, web):
        web.put("/records.git/info/refs", self._backend)
        web.put("/records.git/git-upload-pack", self._backend)
        return f"{web.url}/records.git"

    def _backend(self, request):
        cgi = {
            "GIT_PROJECT_ROOT": str(self.folder),
            "GIT_HTTP_EXPORT_ALL": "1",
            "PATH_INFO": "/" + request.route.partition("/records")[2],
            "QUERY_STRING": urlsplit(request.path).query,
            "REQUEST_METHOD": request.command,
            "CONTENT_TYPE": request.headers.get("Content-Type", ""),
        }
        sent = request.rfile.read(int(request.headers.get("Content-Length", 0)))
        head, _, body = self.git("http-backend", env=cgi, input=sent).partition(b"\r\n\r\n")
        return Reply(body, headers=[line.split(": ", 1) for line in head.decode().splitlines()])


class OaiServer:
    """Lists `records`, header identifier to document or to None, whatever `from` says."""

    def __init__(self, web):
        self.url = web.put("/oai", self._answer)
        self.web, self.records, self.page_size = web, {}, 4
        self.granularity, self.deleted_record = "YYYY-MM-DDThh:mm:ssZ", "persistent"
        self.now = "2024-03-05T10:30:00Z"
        self.instead = lambda query: None  # may give the Reply to a request

    @property
    def lists_asked(self):
        return [each.query for each in self.web.requests if each.query["verb"] == "ListRecords"]

    def reply(self, content):
        namespace = "http://www.openarchives.org/OAI/2.0/"
        date = f"<responseDate>{self.now}</responseDate>"
        return Reply(f'<OAI-PMH xmlns="{namespace}">{date}{content}</OAI-PMH>')

    def error(self, code):
        return self.reply(f'<error code="{code}">Sorry.</error>')

    def page(self, start, token, verb="ListRecords"):
        listed = list(self.records.items())[start : start + self.page_size]
        items = "".join(_oai_item(verb, *record) for record in listed)
        return self.reply(f"<{verb}>{items}<resumptionToken>{token}</resumptionToken></{verb}>")

    def _answer(self, request):
        query = request.query
        if reply := self.instead(query):
            return reply
        if query["verb"] == "Identify":
            return self.reply(
                f"<Identify><deletedRecord>{self.deleted_record}</deletedRecord>"
                f"<granularity>{self.granularity}</granularity></Identify>"
            )
        if not self.records:
            return self.error("noRecordsMatch")
        start = int(query.get("resumptionToken", "0").removeprefix("a+b c&"))
        end = start + self.page_size
        return self.page(
            start, f"a+b c&amp;{end}" if end < len(self.records) else "", query["verb"]
        )


def _oai_item(verb, identifier, document):
    status = "" if document else ' status="deleted"'
    header = f"<header{status}><identifier>{identifier}</identifier></header>"
    metadata = f"<metadata>{document}</metadata>" if document else ""
    return f"<record>{header}{metadata}</record>" if verb == "ListRecords" else header


def new_source(kind, location, name="upstream", *, trusted=True, **settings):
    return Source.objects.create(
        name=name, type=kind, location=str(location), trusted=trusted, **settings
    )


def harvest(source, **options):
    """The finished run, carried out as the server's thread does it."""
    run = harvesting.queue_harvest(source, "schedule", **options)
    runs.start(run.pk)
    run.refresh_from_db()
    source.refresh_from_db()
    return run


def outcome(run):
    return run.state, {name: count for name, count in run.counts.items() if count}


def said(run):
    return " ".join(map(str, run.findings))
