"""The names in a contact, or in a list of authors that is free text."""

import re
from collections.abc import Mapping
from dataclasses import replace

from indexing.formats.text import one_line
from indexing.names import name_key
from indexing.record import Contact, Party
from portal.export import names
from portal.export.names import Name

Known = Mapping[str, Name]  # whom the record names elsewhere, by name key

# A colon opens the members of one consortium, and a list that ends in "et al." is not complete.
_KEPT_WHOLE = re.compile(r":|\bet\.? all?\b")
_AND = re.compile(r",? (?:and|&) ")


def contact_name(contact: Contact) -> Name | None:
    text = contact.name or contact.organisation
    if not text:
        return None
    is_body = contact.party is Party.ORGANISATION or not contact.name
    if is_body or (text == contact.organisation and not contact.orcid):
        return Name(literal=text, party=Party.ORGANISATION)
    sure = bool(contact.party or contact.organisation or contact.orcid)
    # "Fjord Geospatial" of the "Fjord Institute" is a unit, whatever element holds it.
    sure = sure and text.split()[:1] != contact.organisation.split()[:1]
    name = (
        names.parted(contact.family, contact.given)
        or names.person(text, sure=sure)
        or Name(literal=text, party=contact.party)
    )
    affiliation = "" if contact.organisation == text else contact.organisation
    return replace(name, orcid=contact.orcid, affiliation=affiliation)


def contact_names(contact: Contact) -> list[Name]:
    """Some archives write a whole list where one person belongs."""
    if not (name := contact_name(contact)):
        return []
    if name.literal and name.party is not Party.ORGANISATION:
        listed = split_names(name.literal)
        if len(listed) > 1 and all(each.is_person for each in listed):
            return listed
    return [name]


def split_names(text: str, *, sure: bool = False, known: Known | None = None) -> list[Name]:
    """The names of a free-text list. What is not plainly a list of people stays whole.

    `sure` says that the text names people.
    """
    known = known or {}
    text = one_line(text).strip(",; ")
    if name := _look_up(text, known):
        return [name]
    parts = filter(None, map(str.strip, text.split(";")))
    pieces = [part.removeprefix("and ").removeprefix("& ") for part in parts]
    if _KEPT_WHOLE.search(text) or any(piece.count("(") != piece.count(")") for piece in pieces):
        return [Name(literal=text)]
    found: list[Name] = []
    for piece in pieces:
        # Between semicolons, "Birch, Ann, Lee" is one name. Two plain words may be anything.
        is_one = sure or (len(pieces) > 1 and "," in piece)
        name = _look_up(piece, known) or names.person(piece, sure=is_one)
        pair = [_look_up(token, known) for token in names.tokens(piece)]
        if len(pair) > 1 and all(pair) and name_key(piece) not in known:
            found += filter(None, pair)
        else:
            found += [name] if name else _people(piece, known) or [Name(literal=piece)]
    return found


def _look_up(text: str, known: Known) -> Name | None:
    """Spelt as in the text, for some archives write their contacts in capitals."""
    name = known.get(name_key(text))
    if name is None or name.literal:
        return name and replace(name, literal=text)
    written = names.person(text, sure=True)
    if written and name_key(written.family) == name_key(name.family):
        return replace(name, family=written.family, given=written.given)
    return name


def _people(text: str, known: Known) -> list[Name]:
    """A list parted by commas and "and", if every part of it is a person or is known."""
    found: list[Name] = []
    plain = 0  # names such as "Ann Alder", of which nothing shows that they are people's
    for group in _AND.split(text):
        tokens = names.tokens(group)[::-1]
        alone = len(tokens) == 2
        while tokens:
            token = tokens.pop()
            if name := _look_up(token, known):
                found.append(name)
                continue
            name = names.inverted(token, tokens[-1]) if tokens else None
            # Without initials, "Smith, Jones, Brown, Miller" may as well be four family names.
            if name and (alone or names.has_initials(name.given)):
                token += f" {tokens.pop()}"
            elif name := names.direct(token):
                plain += not names.has_initials(token)
            if not name or names.names_an_organisation(token):
                return []
            found.append(name)
    # Two plain names are as often a body and its seat: "Nordvik Kommune, North Norway".
    is_sure = plain < len(found) or (plain > 2 and all(name.family for name in found))
    return found if len(found) > 1 and is_sure else []
