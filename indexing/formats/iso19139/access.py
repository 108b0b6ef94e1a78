"""In what formats a resource can be had, and on what terms."""

import re

from indexing.formats.geo.parts import licences_in
from indexing.formats.iso19139.objects import Object, value_in
from indexing.formats.iso19139.packed import unpacked
from indexing.formats.placeholders import stated
from indexing.names import name_key
from indexing.record import Detail, Licence, Record

_FORMATS = (
    "distributionInfo/distributionFormat/name",
    "distributionInfo/distributor/distributorFormat/name",
    "identificationInfo/resourceFormat/name",
)
_CONSTRAINT_LABELS = {
    "accessconstraints": "access",
    "accessconstraintsdescription": "access",
    "restrictioncomment": "access",
    "useconstraints": "use",
    "licensetext": "use",
    "licenseurl": "licence",
    "accessconstraintsvalue": "internal",
    "restrictionflag": "internal",
    "eulaidentifier": "internal",
}
_NO_LICENCE = re.compile(r"no licen[cs]e|none|not licen[cs]ed", re.I)
_LICENCE_ADDRESS = re.compile(r"spdx\.org/licenses/|creativecommons\.org/|/licen[cs]es?\b", re.I)


def add(record: Record, metadata: Object, identifications: list[Object]) -> None:
    names = (unpacked(name, "Format") for path in _FORMATS for name in metadata.texts(path))
    record.formats = list(dict.fromkeys(filter(None, names)))
    sizes = metadata.texts("distributionInfo/transferOptions/transferSize")
    record.details += [Detail("Size", f"{size} MB") for size in sizes if size.strip("0.")]
    _add_constraints(record, [c for b in identifications for c in b.blocks("resourceConstraints")])


def _add_constraints(record: Record, blocks: list[Object]) -> None:
    found: dict[str, list[str]] = {"access": [], "use": []}
    for block in blocks:
        cited = [
            each for each in map(_cited_licence, block.blocks("reference")) if each != Licence()
        ]
        found["use"] += [each.name for each in cited if _NO_LICENCE.fullmatch(each.name)]
        record.licences += [each for each in cited if not _NO_LICENCE.fullmatch(each.name)]
        said_elsewhere = ("otherrestrictions", *(("licence", "license") if cited else ()))
        for subject, texts in found.items():
            codes = block.texts(f"{subject}Constraints")
            texts.extend(code for code in codes if code.lower() not in said_elsewhere)
        on_access = block.node.all("accessConstraints") and not block.node.all("useConstraints")
        subjects = {"useLimitation": "use", "otherConstraints": "access" if on_access else "use"}
        for path, default in subjects.items():
            for holder in block.properties(path):
                value = value_in(holder)
                subject, text = _subject_of(value.prose, default)
                address = value.attribute("href")
                if subject == "licence" or _LICENCE_ADDRESS.search(address):
                    record.licences.append(
                        Licence(name=text if address else "", url=address or text)
                    )
                elif subject in found:
                    found[subject].append(text)
    record.access_constraints = "\n\n".join(dict.fromkeys(filter(stated, found["access"])))
    record.use_constraints = "\n\n".join(dict.fromkeys(filter(stated, found["use"])))
    record.licences = list(dict.fromkeys(record.licences)) or licences_in(record.use_constraints)


def _cited_licence(citation: Object) -> Licence:
    code, url = citation.text("identifier/code"), citation.text("onlineResource/linkage")
    return Licence(code, citation.text("title"), url)


def _subject_of(constraint: str, default: str) -> tuple[str, str]:
    """What a constraint is about, and its text without the label that says so."""
    label, colon, text = constraint.partition(":")
    subject = _CONSTRAINT_LABELS.get(name_key(label[:100])) if colon else None
    return (subject, text.strip()) if subject else (default, constraint)
