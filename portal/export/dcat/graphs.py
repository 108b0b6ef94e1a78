"""From nodes to an rdflib graph that is written the same way each time."""

from collections.abc import Iterator, Sequence
from itertools import count

from django.utils.encoding import iri_to_uri
from rdflib import RDF, BNode, Graph, Literal, URIRef
from rdflib.term import Identifier

from portal.export.dcat.nodes import PREFIXES, Node, Text, Value


def graph_of(nodes: Sequence[Node]) -> Graph:
    graph = Graph(store="SimpleMemory", bind_namespaces="none")
    for prefix, namespace in PREFIXES.items():
        graph.bind(prefix, namespace)
    numbers = count()  # rdflib writes in the order of its blank nodes' names, by default random

    def add(node: Node) -> Identifier:
        # Turtle has no escape for a space, quote or angle bracket in an address.
        name = URIRef(iri_to_uri(node.address)) if node.address else BNode(f"n{next(numbers):07}")
        if node.type:
            graph.add((name, RDF.type, _expanded(node.type)))
        for predicate, value in node.properties.items():
            for term in terms(value):
                graph.add((name, _expanded(predicate), term))
        return name

    def terms(value: Value) -> Iterator[Identifier]:
        if isinstance(value, Node):
            yield add(value)
        elif isinstance(value, str):
            yield from terms(Text(value))
        elif isinstance(value, Text):
            if value.text:
                yield _literal(value)
        else:
            for each in value or ():
                yield from terms(each)

    for node in nodes:
        add(node)
    return graph


def _expanded(name: str) -> URIRef:
    prefix, _, local = name.partition(":")
    return URIRef(PREFIXES[prefix] + local)


def _literal(value: Text) -> Literal:
    # rdflib takes a last quote after a backslash as escaped already, and so ends the text early.
    text = f"{value.text} " if value.text.endswith('\\"') else value.text
    datatype = _expanded(value.datatype) if value.datatype else None
    return Literal(text, value.language or None, datatype, normalize=False)
