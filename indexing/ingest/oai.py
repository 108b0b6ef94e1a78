"""Harvesting an OAI-PMH server."""

import io
from collections.abc import Iterator
from datetime import datetime, timedelta

from indexing.catalog.models import Source
from indexing.findings import Code, Refusal
from indexing.formats import xml
from indexing.formats.text import decode
from indexing.ingest import addresses
from indexing.ingest.fetching import download
from indexing.ingest.inputs import Expected, Input, Item, printable

# A record can be stamped a moment before the server starts to show it.
OVERLAP = timedelta(minutes=1)

_NOTHING_NEW = "noRecordsMatch"
_MOST_BARREN_PAGES = 1_000


class Harvest:
    """The records and deletions `since` a datestamp, or all of them. Raises a Refusal."""

    def __init__(self, source: Source, since: str = "") -> None:
        self.source, self.since = source, since
        self.next_since = ""  # known once the list has been read to its end
        self._selection = {"metadataPrefix": source.oai_prefix or "original"}
        if source.oai_set:
            self._selection["set"] = source.oai_set

    def __iter__(self) -> Iterator[Item]:
        identity = self._ask("Identify")
        listed = 0
        for records in self._pages():
            listed += len(records)
            yield Expected(len(records))
            yield from map(self._item, records)
        if self.since and not listed and self._is_empty():
            raise _trouble("the server has no records at all now; those harvested before stay")
        if listed or self.since:
            self.next_since = _resume_from(identity)

    def _pages(self) -> Iterator[list[xml.Node]]:
        arguments = self._selection | ({"from": self.since} if self.since else {})
        tokens: set[str] = set()
        identifiers: set[str] = set()
        barren = 0
        while True:
            answer = self._ask("ListRecords", **arguments)
            yield (records := answer.all("ListRecords/record"))
            if not (token := answer.paragraphs("ListRecords/resumptionToken")):
                return
            # A loop can also come with ever new tokens.
            named = {record.text("header/identifier") for record in records}
            barren = barren + 1 if named <= identifiers else 0
            if token in tokens or barren >= _MOST_BARREN_PAGES:
                raise _trouble("the server's resumption tokens go round in a circle")
            tokens.add(token)
            identifiers |= named
            arguments = {"resumptionToken": token}

    def _item(self, record: xml.Node) -> Item:
        """Its path is the header's identifier, which is how a later deletion names it."""
        identifier = printable(record.text("header/identifier"))
        name = f"{addresses.shown(self.source.location)}#{identifier}"
        if any(header.attribute("status") == "deleted" for header in record.all("header")):
            return Input(name, identifier, xml.standalone(record.element))
        for metadata in record.all("metadata"):
            for document in metadata:
                return Input(name, identifier, xml.standalone(document.element))
        return _trouble("the server lists it without metadata").finding(name)

    def _is_empty(self) -> bool:
        answer = self._ask("ListIdentifiers", **self._selection)
        return not answer.all("ListIdentifiers/header|resumptionToken")

    def _ask(self, verb: str, **arguments: str) -> xml.Node:
        answer = self._get({"verb": verb} | arguments)
        for error in answer.all("error"):
            code = error.attribute("code")
            # In mid-list this would pass off part of the source as the whole.
            if code == _NOTHING_NEW and "resumptionToken" not in arguments:
                return answer
            if code == "cannotDisseminateFormat":
                offered = self._get({"verb": "ListMetadataFormats"})
                prefixes = offered.texts("ListMetadataFormats/metadataFormat/metadataPrefix")
                raise _trouble(f"the server has only the prefixes {', '.join(prefixes)}")
            raise _trouble(f"the server answered {verb} with the error {code}: {error.value[:500]}")
        if not answer.first(verb):
            raise _trouble(f"the server's answer to {verb} has no {verb} element")
        return answer

    def _get(self, arguments: dict[str, str]) -> xml.Node:
        url = addresses.web_url(self.source.location)
        for pasted in ("verb", "metadataPrefix", "set", "from", "until", "resumptionToken"):
            url = url.copy_remove_param(pasted)
        body = io.BytesIO()
        address = str(url.copy_merge_params(arguments))
        download(address, body, trusted=self.source.trusted, limit="file_bytes")
        try:
            answer = xml.Node(xml.parse(decode(body.getvalue()).text))
        except Refusal as refusal:
            raise _trouble(f"the answer to {arguments['verb']} is not OAI-PMH: {refusal}") from None
        if answer.name != "OAI-PMH":
            raise _trouble(f"the answer to {arguments['verb']} is not OAI-PMH")
        return answer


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
