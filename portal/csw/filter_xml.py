"""Reading a filter in OGC Filter Encoding 1.1."""

from indexing.formats.xml import Node
from portal.csw import filters
from portal.csw.errors import bad_filter, unsupported
from portal.csw.filters import Comparison, Filter, Like

_COMPARISONS = {
    "PropertyIsEqualTo": "=",
    "PropertyIsNotEqualTo": "<>",
    "PropertyIsLessThan": "<",
    "PropertyIsLessThanOrEqualTo": "<=",
    "PropertyIsGreaterThan": ">",
    "PropertyIsGreaterThanOrEqualTo": ">=",
}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}
_OTHERS = ("And", "Or", "Not", "BBOX", "Intersects", "PropertyIsLike", "PropertyIsBetween")


def parse(root: Node) -> Filter | None:
    """An empty filter is none. Only identifiers may stand side by side at the top."""
    if root.name != "Filter":
        raise unsupported("Constraint", root.name, ["Filter", "CqlText"])
    if not (parts := list(root)):
        return None
    if all(part.name == "FeatureId" for part in parts):
        return filters.joined(
            "Or", [Comparison("identifier", "=", p.attribute("fid")) for p in parts]
        )
    return _read(_only_child(root))


def _read(node: Node) -> Filter:
    match node.name:
        case "And" | "Or":
            if not (parts := [_read(child) for child in node]):
                raise bad_filter(f"{node.name} is empty.")
            return filters.joined("And" if node.name == "And" else "Or", parts)
        case "Not":
            return filters.negated(_read(_only_child(node)))
        case "BBOX" | "Intersects":
            _check_operands(node, "PropertyName", "Envelope")
            envelope = _child(node, "Envelope")
            corners = f"{envelope.text('lowerCorner')} {envelope.text('upperCorner')}".split()
            name = node.text("PropertyName") or "BoundingBox"
            return filters.box(name, corners, envelope.attribute("srsName"))
        case "PropertyIsLike":
            return Like(
                *_name_and_literal(node),
                many=node.attribute("wildCard") or Like.many,
                one=node.attribute("singleChar") or Like.one,
                escape=node.attribute("escapeChar") or node.attribute("escape") or Like.escape,
            )
        case "PropertyIsBetween":
            low, high = (_child(node, f"{end}Boundary/Literal").value for end in ("Lower", "Upper"))
            return filters.between(_child(node, "PropertyName").value, low, high)
    if not (operator := _COMPARISONS.get(node.name)):
        raise unsupported("Constraint", node.name, [*_OTHERS, *_COMPARISONS])
    name, value = _name_and_literal(node)
    if next(iter(node)).name == "Literal":
        operator = _MIRRORED.get(operator, operator)
    return filters.compared(name, operator, value)


def _name_and_literal(node: Node) -> tuple[str, str]:
    _check_operands(node, "PropertyName", "Literal")
    return _child(node, "PropertyName").value, _child(node, "Literal").value


def _check_operands(node: Node, *known: str) -> None:
    for child in node:
        if child.name not in known:
            raise unsupported(
                "Constraint", f"{child.name} {child.attribute('name')}".strip(), known
            )


def _child(node: Node, path: str) -> Node:
    if (child := node.first(path)) is None:
        raise bad_filter(f"{node.name} lacks {path}.")
    return child


def _only_child(node: Node) -> Node:
    if len(children := list(node)) != 1:
        raise bad_filter(f"{node.name} takes one condition; join several with And or Or.")
    return children[0]
