"""Taking records out of the XML wrappers that registries deliver them in."""

from collections.abc import Iterator

from indexing.formats.xml import Node

# Wrapper name to the path of the elements whose children are records; empty for its own children.
_WRAPPERS = {
    "OAI-PMH": "ListRecords|GetRecord/record/metadata",
    "record": "metadata",
    "GetRecordsResponse": "SearchResults",
    "GetRecordByIdResponse": "",
    "VOResources": "",
}


def is_envelope(root: Node) -> bool:
    return root.name in _WRAPPERS


def contents(root: Node) -> Iterator[Node]:
    path = _WRAPPERS[root.name]
    # Hand-trimmed OAI-PMH answers can hold `metadata` directly.
    for holder in (root.all(path) or root.all("metadata")) if path else [root]:
        for child in holder:
            yield from contents(child) if is_envelope(child) else [child]


def deletions(root: Node) -> list[str]:
    """The identifiers of OAI-PMH headers that announce a deletion."""
    headers = root.all("ListRecords|GetRecord/record/header") + root.all("header")
    return [h.text("identifier") for h in headers if h.attribute("status") == "deleted"]
