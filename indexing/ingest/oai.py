"""Harvesting an OAI-PMH server."""

import io
import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

from msgspec.structs import replace

from indexing import redaction
from indexing.catalog.models import Source
from indexing.findings import Code, Finding, Refusal
from indexing.formats import xml
from indexing.formats.text import decode
from indexing.ingest import addresses, oai_pages
from indexing.ingest.fetching import Session
from indexing.ingest.inputs import Expected, Input, Item, Unread, printable
from indexing.ingest.oai_pages import Listed, Page
from indexing.ingest.retrying import Transient, retried

# A record can be stamped a moment before the server starts to show it.
OVERLAP = timedelta(minutes=1)

_NOTHING_NEW = "noRecordsMatch"
_MOST_BARREN_PAGES = 1_000
_TOKEN = re.compile(rb"<(?:[\w.-]+:)?resumptionToken\b[^>]*>\s*[^<\s]")
_TAIL_BYTES = 2**16  # the token ends its page


class Harvest:
    """The records and deletions `since` a datestamp, or all of them. Raises a Refusal."""

    def __init__(self, source: Source, since: str = "", until: str = "") -> None:
        self.source, self.since, self.until = source, since, until
        self.next_since = ""  # known once the list has been read to its end
        self._selection = {"metadataPrefix": source.oai_prefix or "original"}
        if source.oai_set:
            self._selection["set"] = source.oai_set
        self._session = Session(
            source.location, trusted=source.trusted, credentials=source.credentials
        )
        self._base = addresses.web_url(addresses.oai_base(source.location))
        self._name = redaction.bare(source.location)
        self._beside_token: dict[str, str] = {}
        self._guessed_encoding = False

    def __iter__(self) -> Iterator[Item]:
        identity = self._ask("Identify").root
        listed = 0
        for records in self._pages():
            listed += len(records)
            yield Expected(len(records))
            for record in records:
                yield from self._items(record)
        if self._guessed_encoding:
            message = "it sends bytes that are not UTF-8; their encoding was guessed"
            yield Finding(Code.ENCODING, message, self._name)
        if self.since and not listed and self._is_empty():
            raise _trouble("the server has no records at all now; those harvested before stay")
        if listed or self.since:
            self.next_since = _resume_from(identity)

    def _pages(self) -> Iterator[list[Listed]]:
        period = {"from": self.since, "until": self.until}
        arguments = self._selection | {name: value for name, value in period.items() if value}
        tokens: set[str] = set()
        identifiers: set[str] = set()
        barren = listed = 0
        while True:
            page = self._ask("ListRecords", **arguments)
            yield page.records
            listed += len(page.records)
            if not (token := _next_token(page.root, listed)):
                return
            # A loop can also come with ever new tokens.
            named = {record.identifier for record in page.records}
            barren = barren + 1 if named <= identifiers else 0
            if token in tokens or barren >= _MOST_BARREN_PAGES:
                raise _trouble("the server's resumption tokens go round in a circle")
            tokens.add(token)
            identifiers |= named
            arguments = {"resumptionToken": token} | self._beside_token

    def _items(self, listed: Listed) -> Iterator[Item]:
        """Its path is the header's identifier, which is how a later deletion names it."""
        identifier, record = printable(listed.identifier), listed.record
        name = f"{self._name}#{identifier}"
        repairs = [replace(repair, file=name, line=None) for repair in listed.repairs]
        if isinstance(record, Refusal):
            yield Unread.of(record.finding(name))
        elif any(header.attribute("status") == "deleted" for header in record.all("header")):
            yield Input(name, identifier, xml.standalone(record.element))
        elif documents := [each for metadata in record.all("metadata") for each in metadata]:
            yield Input(name, identifier, xml.standalone(documents[0].element), repairs=repairs)
        else:
            yield Unread.of(Refusal("the server lists it without metadata").finding(name))

    def _is_empty(self) -> bool:
        answer = self._ask("ListIdentifiers", **self._selection).root
        return not answer.all("ListIdentifiers/header|resumptionToken")

    def _ask(self, verb: str, **arguments: str) -> Page:
        page = self._get({"verb": verb} | arguments)
        for error in page.root.all("error"):
            code = error.attribute("code")
            # In mid-list this would pass off part of the source as the whole.
            if code == _NOTHING_NEW and "resumptionToken" not in arguments:
                return page
            # The protocol forbids the prefix beside a token, but pycsw demands it.
            if code == "badArgument" and list(arguments) == ["resumptionToken"]:
                self._beside_token = self._selection
                return self._ask(verb, **arguments, **self._beside_token)
            if code == "cannotDisseminateFormat":
                offered = self._get({"verb": "ListMetadataFormats"}).root
                prefixes = offered.texts("ListMetadataFormats/metadataFormat/metadataPrefix")
                raise _trouble(f"the server has only the prefixes {', '.join(prefixes)}")
            raise _trouble(f"the server answered {verb} with the error {code}: {error.value[:500]}")
        if not page.root.first(verb):
            raise _trouble(f"the server's answer to {verb} has no {verb} element")
        return page

    def _get(self, arguments: dict[str, str]) -> Page:
        """Asked again after passing trouble, so a list goes on from its last token."""
        address = str(self._base.copy_merge_params(arguments))
        wrong = f"the answer to {arguments['verb']} is not OAI-PMH"

        def attempt() -> Page:
            self._session.download_once(address, body := io.BytesIO(), "file_bytes")
            text, _, guessed = decode(body.getvalue())
            try:
                page = oai_pages.parse(text)
            except Transient as trouble:
                raise Transient(f"{wrong}: {trouble}") from None
            except Refusal as refusal:
                raise _trouble(f"{wrong}: {refusal}") from None
            self._guessed_encoding |= guessed
            return page

        if (page := retried(attempt)).root.name != "OAI-PMH":
            raise _trouble(wrong)
        return page


def whole_list(url: str, answer: Path, *, trusted: bool, credentials: str) -> Harvest | None:
    """For a ListRecords request that was given as a file's address, if its answer is only part."""
    asked = dict(parse_qsl(urlsplit(url).query))
    if asked.get("verb") != "ListRecords" or "resumptionToken" in asked:
        return None
    with answer.open("rb") as file:
        file.seek(max(0, answer.stat().st_size - _TAIL_BYTES))
        if not _TOKEN.search(file.read()):
            return None
    source = Source(location=url, trusted=trusted, credentials=credentials)
    source.oai_prefix, source.oai_set = asked.get("metadataPrefix", ""), asked.get("set", "")
    return Harvest(source, asked.get("from", ""), asked.get("until", ""))


def _next_token(answer: xml.Node, listed: int) -> str:
    if not (token := answer.first("ListRecords/resumptionToken")):
        return ""
    size = token.attribute("completeListSize")
    has_more = size.isdecimal() and int(size[:18]) > listed
    return "" if token.prose == "0" and not has_more else token.prose  # pycsw ends with 0


def _resume_from(identity: xml.Node) -> str:
    """By the server's own clock. Empty if only reading everything again shows what is gone."""
    if identity.text("Identify/deletedRecord") not in ("persistent", "transient"):
        return ""
    try:
        moment = datetime.fromisoformat(identity.text("responseDate"))
        moment = moment - (moment.utcoffset() or timedelta()) - OVERLAP
    except (ValueError, OverflowError):
        return ""
    by_second = "hh" in identity.text("Identify/granularity").lower()
    return moment.strftime("%Y-%m-%dT%H:%M:%SZ" if by_second else "%Y-%m-%d")


def _trouble(cause: str) -> Refusal:
    return Refusal(cause, code=Code.SOURCE)
