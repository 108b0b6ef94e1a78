"""A VOResource's capabilities as access points, and its tables' columns as variables."""

from collections.abc import Iterator

from indexing.formats.ivoa.mapping import plain_protocol, ucd_words
from indexing.formats.xml import XSI, Node
from indexing.record import (
    AccessPoint,
    Operation,
    OperationParameter,
    Protocol,
    Record,
    ServiceOptions,
    Variable,
    WebLink,
)

# By the last part of a standardID, or in version 0.10 by the class of the resource.
_PROTOCOLS = {
    "tap": Protocol.TAP,
    "conesearch": Protocol.CONE_SEARCH,
    "sia": Protocol.SIA,
    "simpleimageaccess": Protocol.SIA,
    "ssa": Protocol.SSA,
    "simplespectralaccess": Protocol.SSA,
}
# These tell about a service and give no data.
_HOUSEKEEPING = ("/std/vosi", "/std/dali#examples", "/std/delegation")
_TABLES = ("tableset/schema/table", "table", "catalog|db/table")


def schema_type(node: Node) -> str:
    """The element's `xsi:type`, whatever its prefix."""
    return node.element.get(f"{{{XSI}}}type", "").strip().rpartition(":")[2]


def add_to(record: Record, resource: Node) -> None:
    tables = [table for path in _TABLES for table in resource.all(path)]
    record.variables += [column for table in tables for column in _columns(table)]
    operations: list[Operation] = []
    # In version 0.10 the resource holds its interfaces itself.
    for capability in [*resource.all("capability"), resource]:
        standard = capability.attribute("standardID")
        for interface in capability.all("interface"):
            if any(part in standard.lower() for part in _HOUSEKEEPING):
                name = standard.partition("/std/")[2]
                record.links += [WebLink(url, name) for url in interface.texts("accessURL")]
            elif interface.text("accessURL"):
                record.access += _access_points(capability, interface)
                operations += _operations(capability, interface)
    for url in resource.texts("accessURL") + resource.texts("access/accessURL"):
        record.access.append(AccessPoint(url, plain_protocol(url)))
    if tap := next((point for point in record.access if point.protocol is Protocol.TAP), None):
        queryable = (t.text("name") for t in tables if t.attribute("type").lower() != "output")
        tap.keys = list(filter(None, queryable))
    record.service = ServiceOptions(operations=operations) if operations else None


def _columns(table: Node) -> Iterator[Variable]:
    group = table.text("name")
    for column in table.all("column"):
        if name := column.text("name"):
            yield Variable(
                name,
                description=column.text("description"),
                units=column.text("unit"),
                quantities=ucd_words(column.text("ucd")),
                group=group,
                data_type=column.text("dataType"),
                shape=_shape(column),
            )


def _shape(column: Node) -> str:
    """The arraysize of a text is its length, and no shape."""
    data_type = column.first("dataType")
    if data_type is None or "char" in data_type.value.lower():
        return ""
    return data_type.attribute("arraysize").replace("x", " × ")


def _standard_name(capability: Node) -> str:
    return capability.attribute("standardID").partition("#")[0].rpartition("/std/")[2]


def _protocol(capability: Node, interface: Node) -> Protocol:
    if schema_type(interface) == "WebBrowser":
        return plain_protocol(interface.text("accessURL"))
    name = _standard_name(capability) or schema_type(capability)
    return _PROTOCOLS.get(name.lower(), Protocol.WEB_SERVICE)


def _access_points(capability: Node, interface: Node) -> Iterator[AccessPoint]:
    protocol = _protocol(capability, interface)
    is_page = schema_type(interface) == "WebBrowser"
    name = "Web page" if is_page else _standard_name(capability)
    secured = any(method.attribute("standardID") for method in interface.all("securityMethod"))
    restrictions = "Needs authentication" if secured else ""
    for url in interface.texts("accessURL"):
        yield AccessPoint(
            url,
            protocol,
            name,
            description=capability.text("description"),
            formats=interface.texts("resultType"),
            restrictions=restrictions,
        )
    for mirror in interface.all("mirrorURL"):
        if mirror.value:
            title = mirror.attribute("title") or "Mirror"
            yield AccessPoint(mirror.value, protocol, title, restrictions=restrictions)


def _operations(capability: Node, interface: Node) -> list[Operation]:
    parameters = [
        OperationParameter(
            param.text("name"),
            param.text("description"),
            optional=param.attribute("use") != "required",
        )
        for param in interface.all("param")
        if param.text("name")
    ]
    name = _standard_name(capability) or "Query"
    operation = Operation(name, url=interface.text("accessURL"), parameters=parameters)
    return [operation] if parameters else []
