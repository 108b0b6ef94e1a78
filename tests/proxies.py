"""A loopback proxy in front of a real server, which notes requests and can answer in its place."""

import threading
from contextlib import contextmanager
from email.message import Message
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import NamedTuple

import httpx

_PASSED_ON = ("Accept", "Content-Type")


class Request(NamedTuple):
    method: str
    path: str
    headers: Message
    body: bytes


class Proxy(ThreadingHTTPServer):
    def __init__(self, target, tls=None):
        super().__init__(("127.0.0.1", 0), _Handler)
        if tls:
            self.socket = tls.wrap_socket(self.socket, server_side=True)
        self.url = f"{'https' if tls else 'http'}://127.0.0.1:{self.server_port}"
        self.target = target
        self.requests = []
        self.answer = self.forward  # a test may put its own function here

    def forward(self, request):
        """The real server's status and JSON."""
        headers = {name: request.headers[name] for name in _PASSED_ON if name in request.headers}
        response = self.target.request(
            request.method, request.path, headers=headers, content=request.body
        )
        return response.status_code, response.content


class _Handler(BaseHTTPRequestHandler):
    def relay(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        request = Request(self.command, self.path, self.headers, body)
        self.server.requests.append(request)
        status, content = self.server.answer(request)
        self.send_response(status)
        self.send_header("Content-Type", "application/json")
        self.send_header("Content-Length", str(len(content)))
        self.send_header("X-Elastic-Product", "Elasticsearch")
        self.end_headers()
        self.wfile.write(content)

    do_GET = do_HEAD = do_POST = do_PUT = do_DELETE = relay

    def log_message(self, *arguments):
        """Requests are in `Proxy.requests` instead."""


@contextmanager
def proxy_to(url, tls=None):
    with httpx.Client(base_url=url, timeout=120) as target, Proxy(target, tls) as proxy:
        threading.Thread(target=proxy.serve_forever, args=[0.02], daemon=True).start()
        try:
            yield proxy
        finally:
            proxy.shutdown()
