"""Fetching over HTTP, within limits on size, time and redirects.

An address that is not `trusted` is held to the rule of `addresses`, and so is each redirect.
"""

import socket
import threading
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from email.utils import parsedate_to_datetime
from functools import cache
from http import HTTPStatus
from typing import IO, Any, NamedTuple

import httpx

from indexing.findings import Code, Refusal
from indexing.ingest import addresses
from indexing.limits import LIMITS

MOST_RETRIES = 5
LONGEST_WAIT_SECONDS = 300

_SILENCE_SECONDS = 120  # OAI-PMH servers can think long about a list
_CONNECT_SECONDS = 15
_BUSY = (HTTPStatus.TOO_MANY_REQUESTS, HTTPStatus.SERVICE_UNAVAILABLE)
_HEADERS = {"User-Agent": "Orrery", "Accept-Encoding": "gzip"}
_tls = cache(httpx.create_ssl_context)


class Answer(NamedTuple):
    url: httpx.URL  # after redirects
    response: httpx.Response  # its body is not read yet

    @property
    def status(self) -> str:
        code = self.response.status_code
        return f"the server answered {code} {httpx.codes.get_reason_phrase(code)}".strip()


class TooSlow(Refusal):
    def __init__(self, seconds: float) -> None:
        super().__init__(f"the server did not answer in {seconds:g} seconds", code=Code.LIMIT)


def download(url: str, target: IO[bytes], *, trusted: bool, limit: str = "download_bytes") -> str:
    """Save what is at an address and give its media type, or raise a Refusal."""
    retries = 0
    try:
        while True:
            with opened(url, trusted=trusted, seconds=LIMITS.download_seconds) as answer:
                if answer.response.is_success:
                    _save(answer.response, target, limit)
                    media_type: str = answer.response.headers.get("Content-Type", "")
                    return media_type.partition(";")[0].strip()
            if (wait := _wait_asked_by(answer)) is None or retries == MOST_RETRIES:
                raise Refusal(answer.status, code=Code.SOURCE)
            time.sleep(wait)
            retries += 1
    except TooSlow:
        raise past_limit("download_seconds", "the download takes too long") from None


@contextmanager
def opened(address: str, *, trusted: bool, seconds: float) -> Iterator[Answer]:
    """Follows redirects. Raises a Refusal if the server, or the reading of its answer, fails."""
    url = addresses.web_url(address)
    with _Deadline(seconds) as deadline:
        for _ in range(LIMITS.redirects + 1):
            with _get(url, trusted, deadline) as response:
                if not response.has_redirect_location:
                    yield Answer(url, response)
                    return
                url = _redirected(url, response.headers["Location"])
    raise past_limit("redirects", "the address redirects too often")


class _Deadline:
    """Cuts connections when time is up. A timeout alone lets a server trickle for ever."""

    def __init__(self, seconds: float) -> None:
        self.seconds = seconds
        self._passed = False
        self._sockets: list[socket.socket] = []
        self._timer = threading.Timer(seconds, self._cut)

    def __enter__(self) -> "_Deadline":
        self._timer.start()
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        self._timer.cancel()
        for each in self._sockets:
            each.close()
        if self._passed:  # a body that was cut off can look complete
            raise TooSlow(self.seconds) from None
        if isinstance(error, httpx.HTTPError | httpx.InvalidURL | UnicodeError):
            cause = addresses.shown(str(error)) or type(error).__name__
            raise Refusal(f"cannot be fetched: {cause}", code=Code.SOURCE) from None

    def trace(self, event: str, details: dict[str, Any]) -> None:
        if event.endswith(".connect_tcp.complete"):
            self._sockets.append(details["return_value"].get_extra_info("socket").dup())
            if self._passed:
                self._cut()

    def _cut(self) -> None:
        self._passed = True
        for each in self._sockets:
            with suppress(OSError):
                each.shutdown(socket.SHUT_RDWR)


@contextmanager
def _get(url: httpx.URL, trusted: bool, deadline: _Deadline) -> Iterator[httpx.Response]:
    name = url.raw_host.decode()
    *hosts, last_host = [name] if trusted else addresses.allowed_addresses(url)
    client = httpx.Client(
        auth=(url.username, url.password) if url.userinfo else None,
        headers=_HEADERS | {"Host": url.netloc.decode()},
        timeout=httpx.Timeout(_SILENCE_SECONDS, connect=min(_CONNECT_SECONDS, deadline.seconds)),
        verify=_tls(),
        trust_env=trusted,  # a proxy would look the name up for itself
    )

    def send(host: str) -> httpx.Response:
        plain = url.copy_with(host=host, userinfo=b"")  # httpx logs the address
        extensions = {"trace": deadline.trace} | ({} if trusted else {"sni_hostname": name})
        return client.send(client.build_request("GET", plain, extensions=extensions), stream=True)

    def first_that_answers() -> httpx.Response:
        for host in hosts:
            with suppress(httpx.ConnectError, httpx.ConnectTimeout):
                return send(host)
        return send(last_host)

    with client, closing(first_that_answers()) as response:
        yield response


def _redirected(url: httpx.URL, location: str) -> httpx.URL:
    """The password goes along only to the server that it was meant for."""
    try:
        target = addresses.web_url(str(url.join(location)))
    except (Refusal, ValueError):
        raise Refusal("it redirects to no http or https address", code=Code.SOURCE) from None
    if (target.scheme, target.netloc) == (url.scheme, url.netloc):
        return target.copy_with(userinfo=url.userinfo)
    return target


def _save(response: httpx.Response, target: IO[bytes], limit: str) -> None:
    # Other codings, or several, can unpack one chunk to gigabytes before it is counted.
    coding = response.headers.get("Content-Encoding", "").lower()
    if "," in coding or coding in ("br", "zstd"):
        raise Refusal(f"the server sent {coding}, which was not asked for", code=Code.SOURCE)
    for chunk in response.iter_bytes():
        target.write(chunk)
        if target.tell() > getattr(LIMITS, limit):
            raise past_limit(limit, "the download is too large")


def _wait_asked_by(answer: Answer) -> float | None:
    """Retry-After, in seconds or as a date."""
    text = answer.response.headers.get("Retry-After", "").strip()
    if answer.response.status_code not in _BUSY:
        return None
    if text.isdecimal():
        seconds = float(text)
    else:
        try:
            seconds = max(0, parsedate_to_datetime(text).timestamp() - time.time())
        except (ValueError, OverflowError):
            return None
    if seconds > LONGEST_WAIT_SECONDS:
        raise Refusal(f"{answer.status}; it asks to wait {seconds:,.0f} seconds", code=Code.SOURCE)
    return seconds


def past_limit(limit: str, cause: str) -> Refusal:
    return Refusal(f"{cause}: {LIMITS.describe(limit)}", code=Code.LIMIT)
