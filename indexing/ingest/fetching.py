"""Fetching over HTTP, within limits on size, time and redirects.

An address that is not `trusted` is held to the rule of `addresses`, and so is each redirect.
"""

import logging
import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, closing, contextmanager, suppress
from email.utils import parsedate_to_datetime
from functools import cache
from typing import IO, NamedTuple

import httpx

from indexing import redaction
from indexing.findings import Code, Refusal
from indexing.ingest import addresses
from indexing.ingest.credentials import Credentials
from indexing.ingest.deadlines import Deadline, TooSlow
from indexing.ingest.retrying import MOST_RETRIES as MOST_RETRIES
from indexing.ingest.retrying import Transient, retried
from indexing.limits import LIMITS

logger = logging.getLogger(__name__)
for _library in ("httpx", "httpcore"):  # they log whole addresses and headers
    logging.getLogger(_library).setLevel(logging.WARNING)

LONGEST_WAIT_SECONDS = 300

_SILENCE_SECONDS = 120  # OAI-PMH servers can think long about a list
_CONNECT_SECONDS = 15
_PASSING_STATUSES = (408, 429, 500, 502, 503, 504)
_PASSING_ERRORS = (httpx.TimeoutException, httpx.NetworkError, httpx.RemoteProtocolError)
_HEADERS = {"User-Agent": "Orrery", "Accept-Encoding": "gzip"}
_tls = cache(httpx.create_ssl_context)


class Answer(NamedTuple):
    url: httpx.URL  # after redirects
    response: httpx.Response  # its body is not read yet

    @property
    def status(self) -> str:
        code = self.response.status_code
        return f"the server answered {code} {httpx.codes.get_reason_phrase(code)}".strip()

    @property
    def media_type(self) -> str:
        return str(self.response.headers.get("Content-Type", "")).partition(";")[0].strip().lower()

    def require_success(self) -> None:
        if self.response.status_code in _PASSING_STATUSES:
            raise Transient(self.status, _wait_asked_by(self))
        if not self.response.is_success:
            raise Refusal(self.status, code=Code.SOURCE)


class Session:
    """The requests of one reading of a source. They share cookies.

    Credentials go only to the server of `address`, which they were meant for.
    """

    def __init__(self, address: str, *, trusted: bool, credentials: str = "") -> None:
        self.home, self.trusted = addresses.web_url(address), trusted
        self.within: httpx.URL | None = None  # if set, no redirect may leave it
        self._credentials = Credentials.named(credentials)
        self._cookies = httpx.Cookies()
        self._has_answered = False

    def download(self, address: str, target: IO[bytes], limit: str = "download_bytes") -> Answer:
        """Save what is at an address, or raise a Refusal."""
        return retried(lambda: self.download_once(address, target, limit))

    def download_once(self, address: str, target: IO[bytes], limit: str) -> Answer:
        target.seek(0)
        target.truncate()
        try:
            with self.opened(address, LIMITS.download_seconds) as answer:
                answer.require_success()
                _save(answer.response, target, limit)
                return answer
        except TooSlow:
            raise past_limit("download_seconds", "the download takes too long") from None

    @contextmanager
    def opened(self, address: str, seconds: float) -> Iterator[Answer]:
        """Follows redirects. Raises a Refusal if the server, or reading its answer, fails."""
        url, redirects = addresses.web_url(address), 0
        tokens = {None, url.params.get("resumptionToken")}
        with self._refusing(), Deadline(seconds) as deadline:
            while redirects <= LIMITS.redirects:
                with self._get(url, deadline) as response:
                    if not response.has_redirect_location:
                        yield Answer(url, response)
                        return
                deadline.release()
                url = self._redirected(url, response.headers["Location"])
                # An OAI-PMH server may redirect from an empty page to the next, which is progress.
                redirects += (token := url.params.get("resumptionToken")) in tokens
                tokens.add(token)
        raise past_limit("redirects", "the address redirects too often")

    @contextmanager
    def _refusing(self) -> Iterator[None]:
        try:
            yield
        except (httpx.HTTPError, httpx.InvalidURL, UnicodeError) as error:
            cause = f"cannot be fetched: {redaction.scrubbed(str(error)) or type(error).__name__}"
            # A server that was never reached is more likely a wrong address than a restart.
            never_there = isinstance(error, httpx.ConnectError) and not self._has_answered
            if isinstance(error, _PASSING_ERRORS) and not never_there:
                raise Transient(cause) from None
            raise Refusal(cause, code=Code.SOURCE) from None

    @contextmanager
    def _get(self, url: httpx.URL, deadline: Deadline) -> Iterator[httpx.Response]:
        name = url.raw_host.decode()
        *hosts, last_host = [name] if self.trusted else addresses.allowed_addresses(url)
        own = self._credentials_for(url)
        url = url.copy_merge_params(own.query) if own.query else url
        # Cookies go by the server's name, while the request may go to its checked address.
        named = httpx.Request("GET", url.copy_with(userinfo=b""), cookies=self._cookies)
        client = httpx.Client(
            auth=own.login,
            headers=_HEADERS | own.headers,
            timeout=httpx.Timeout(
                _SILENCE_SECONDS, connect=min(_CONNECT_SECONDS, deadline.seconds)
            ),
            verify=_tls(),
            trust_env=self.trusted,  # a proxy would look the name up for itself
        )
        extensions = {"trace": deadline.trace} | ({} if self.trusted else {"sni_hostname": name})

        def send(host: str) -> httpx.Response:
            to = named.url.copy_with(host=host)
            request = client.build_request("GET", to, headers=named.headers, extensions=extensions)
            return client.send(request, stream=True)

        def first_that_answers() -> httpx.Response:
            for host in hosts:
                with suppress(httpx.ConnectError, httpx.ConnectTimeout):
                    return send(host)
            return send(last_host)

        with client, closing(first_that_answers()) as response:
            self._has_answered = True
            response.request = named
            self._cookies.extract_cookies(response)
            logger.info("%s answered %s", redaction.bare(str(self.home)), response.status_code)
            yield response

    def _credentials_for(self, url: httpx.URL) -> Credentials:
        is_home = (url.scheme, url.netloc) == (self.home.scheme, self.home.netloc)
        if is_home and self._credentials.secrets:
            return self._credentials
        signed = self.home if is_home else url
        return Credentials((signed.username, signed.password) if signed.userinfo else None)

    def _redirected(self, url: httpx.URL, location: str) -> httpx.URL:
        try:
            target = addresses.web_url(str(url.copy_with(userinfo=b"").join(location)))
        except (Refusal, ValueError):
            raise Refusal("it redirects to no http or https address", code=Code.SOURCE) from None
        if self.within and not addresses.is_below(target, self.within):
            raise Refusal("it redirects out of the folder", code=Code.SOURCE)
        return target


def download(url: str, target: IO[bytes], *, trusted: bool, limit: str = "download_bytes") -> str:
    """Save what is at an address and give its media type, or raise a Refusal."""
    return Session(url, trusted=trusted).download(url, target, limit).media_type


def opened(address: str, *, trusted: bool, seconds: float) -> AbstractContextManager[Answer]:
    return Session(address, trusted=trusted).opened(address, seconds)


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
