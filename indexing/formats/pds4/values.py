"""A label's texts, without placeholders and without the indentation of the XML."""

from collections.abc import Iterable, Mapping
from inspect import cleandoc

from indexing.formats.placeholders import stated
from indexing.formats.xml import Node
from indexing.record import Detail


def texts(parent: Node, path: str) -> list[str]:
    return list(filter(stated, parent.texts(path)))


def text(parent: Node, path: str) -> str:
    return next(iter(texts(parent, path)), "")


def prose(nodes: Iterable[Node]) -> str:
    """Each distinct text as a paragraph. Line breaks stay, as many hold ASCII tables."""
    distinct = {node.value: node for node in nodes if stated(node.value)}
    return "\n\n".join(map(_dedented, distinct.values()))


def details(parent: Node, labels: Mapping[str, str]) -> list[Detail]:
    """A detail for each value at the paths, followed by its unit."""
    return [
        Detail(label, f"{node.value} {node.attribute('unit')}".strip())
        for path, label in labels.items()
        for node in parent.all(path)
        if stated(node.value)
    ]


def _dedented(node: Node) -> str:
    lines = "".join(node.element.itertext()).splitlines()
    return cleandoc("\n".join(line.rstrip() for line in lines))
