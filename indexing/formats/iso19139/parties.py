"""Responsible parties as contacts, also where a property only points to one."""

import re
from collections.abc import Collection
from functools import cached_property

from indexing.findings import Code
from indexing.formats.geo import parts
from indexing.formats.geo.crosswalk import ISO_ROLES
from indexing.formats.iso19139.objects import Object
from indexing.formats.report import Report
from indexing.formats.xml import Node
from indexing.record import Contact, Party

ADDRESS = "contactInfo/address/deliveryPoint|city|administrativeArea|postalCode|country"
_WITH_ROLE = re.compile(r"(.+) \((\w+)\)")  # as NOAA titles its shared parties


class Parties:
    """The parties of one document. Nothing outside it is fetched."""

    def __init__(self, metadata: Object, report: Report) -> None:
        self._metadata = metadata
        self._report = report

    def at(self, owner: Object, path: str, role: str, but: Collection[str] = ()) -> list[Contact]:
        """`role` is for a party that is known by its title alone. `but` are positions to skip."""
        contacts = []
        for holder in owner.properties(path):
            if found := [Object(child) for child in holder] or self._pointed_to(holder):
                contacts += [
                    _contact(p) for p in found if p.text("positionName").lower() not in but
                ]
            elif title := holder.attribute("title"):
                contacts.append(_titled(title, role, holder.line))
            elif target := holder.attribute("href") or holder.attribute("uuidref"):
                advice = "write the party here, or name it in xlink:title"
                message = f"“{target[:100]}” is not in this file; {advice}"
                self._report.warn(Code.VALUE, holder, message)
        return contacts

    def _pointed_to(self, holder: Node) -> list[Object]:
        pointers = (holder.attribute("href"), holder.attribute("uuidref"))
        return [self._named[p] for p in pointers if p and p in self._named][:1]

    @cached_property
    def _named(self) -> dict[str, Object]:
        return {
            prefix + name: Object(node)
            for node in self._metadata.node.descendants("CI_ResponsibleParty")
            for prefix, attribute in (("#", "id"), ("", "uuid"))
            if (name := node.attribute(attribute))
        }


def _contact(party: Object) -> Contact:
    url = party.text("contactInfo/onlineResource/linkage")
    name, organisation = _name(party, "individualName"), _long(_name(party, "organisationName"))
    return Contact(
        name=name,
        roles=[ISO_ROLES.fold(role) for role in party.texts("role")],
        organisation=organisation,
        email=party.text("contactInfo/address/electronicMailAddress"),
        phone=party.text("contactInfo/phone/voice"),
        address=", ".join(party.texts(ADDRESS)),
        url="" if parts.orcid_in(url) else url,
        orcid=parts.orcid_in(f"{party.address('individualName')} {url}"),
        line=party.node.line,
        party=Party.PERSON if name and name != organisation else Party.ORGANISATION,
    )


def _name(party: Object, path: str) -> str:
    return party.text(path) or party.block(path).node.attribute("title")


def _titled(title: str, role: str, line: int | None) -> Contact:
    if (match := _WITH_ROLE.fullmatch(title)) and (named := ISO_ROLES.match(match[2])):
        title, role = match[1], named
    return Contact(_long(title), [role], line=line)


def _long(name: str) -> str:
    """The long name, where GCMD's "short > long" gives both."""
    return next(reversed(parts.terms(name)), "")
