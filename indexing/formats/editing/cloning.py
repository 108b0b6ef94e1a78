"""A record's document as the start of another: a new identifier, and none of its past."""

import json
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any

from indexing.formats.editing.saving import rewritten, text_of, with_newlines
from indexing.formats.editing.tags import Tag
from indexing.formats.editing.writers import WRITERS
from indexing.formats.files import parse
from indexing.formats.ivoa.writer import syntax_of
from indexing.formats.mmd.credit import OF_A_PUBLICATION
from indexing.formats.pds4.lids import is_lid
from indexing.names import bare_doi
from indexing.record import Record
from indexing.times import iso_time


@dataclass(frozen=True)
class _Rules:
    """Paths from the record's element, parted by spaces."""

    identifier: str
    dropped: str
    dropped_if_doi: str = ""  # "path=inner": it goes if its inner path holds the record's DOI
    timed: str = ""  # set to now
    dated: str = ""  # set to today
    finish: Callable[[Tag, str, datetime], None] = lambda root, identifier, now: None


def _spase(root: Tag, identifier: str, now: datetime) -> None:
    for authority in root.all("NamingAuthority"):
        authority.set_text(identifier.split("/")[2])


def _mmd(root: Tag, identifier: str, now: datetime) -> None:
    for citation in root.all("dataset_citation"):
        if not any(tag.text for tag in citation.all(OF_A_PUBLICATION)):
            _remove(citation.all("doi|dataset_doi"))
            for date in citation.all("publication_date|dataset_release_date"):
                date.set_text(str(now.date()))
    for updates in root.all("last_metadata_update"):
        _remove([*updates.all("update")[1:], *updates.all("update/note")])
        (updates.first("update/datetime") or updates).set_text(iso_time(now))
        for kind in updates.all("update/type"):
            kind.set_text("Created")


def _pds4(root: Tag, identifier: str, now: datetime) -> None:
    if not is_lid(identifier):
        raise ValueError("write it like urn:nasa:pds:bundle:collection, without a version")
    for version in root.all("Identification_Area/version_id"):
        version.set_text("1.0")
    for year in root.all("Identification_Area/Citation_Information/publication_year"):
        year.set_text(str(now.year))


def _ivoa(root: Tag, identifier: str, now: datetime) -> None:
    root.set_attribute("created", iso_time(now))
    root.set_attribute("updated", iso_time(now))
    root.set_attribute("status", "active")
    _remove(root.all("curation/date")[1:])
    for date in root.all("curation/date"):
        date.set_text(str(now.date()))
        date.set_attribute("role", date.attribute("role") and "Created")


_CITED = "identificationInfo/*/citation/*"
_RULES = {
    "spase": _Rules(
        "ResourceID",
        "PriorID ResourceHeader/DOI|PriorID|RevisionHistory|ExpirationDate "
        "ResourceHeader/PublicationInfo/LandingPageURL AccessInformation/AccessURL/ProductKey",
        "ResourceHeader/InformationURL=URL",
        timed="ReleaseDate ResourceHeader/ReleaseDate "
        "ResourceHeader/PublicationInfo/PublicationDate",
        finish=_spase,
    ),
    "mmd": _Rules(
        "metadata_identifier",
        "alternate_identifier",
        "dataset_citation/url|online_resource= related_information=resource",
        finish=_mmd,
    ),
    "pds4": _Rules(
        "Identification_Area/logical_identifier",
        "Identification_Area/Alias_List|Modification_History "
        "Identification_Area/Citation_Information/doi Document|Software|Data_Set_PDS3/doi",
        dated="Document/publication_date Data_Set_PDS3/data_set_release_date",
        finish=_pds4,
    ),
    "dif": _Rules(
        "Entry_ID",
        "Other_Identifiers|DIF_Revision_History Data_Center|Organization/Data_Set_ID|Dataset_ID "
        "Data_Set_Citation|Dataset_Citation/Dataset_DOI|Persistent_Identifier",
        "Data_Set_Citation|Dataset_Citation/Online_Resource=",
        dated="DIF_Creation_Date|Last_DIF_Revision_Date "
        "Metadata_Dates/Metadata_Creation|Metadata_Last_Revision "
        "Data_Set_Citation|Dataset_Citation/Dataset_Release_Date",
    ),
    "iso19139": _Rules(
        "fileIdentifier|metadataIdentifier",
        f"dataSetURI alternativeMetadataReference {_CITED}/identifier",
        timed=f"dateStamp/DateTime dateInfo/*/date/DateTime {_CITED}/date/*/date/DateTime",
        dated=f"dateStamp/Date dateInfo/*/date/Date {_CITED}/date/*/date/Date",
    ),
    "ivoa": _Rules("identifier", "altIdentifier validationLevel", finish=_ivoa),
}


def cloned(record: Record, content: bytes, identifier: str, now: datetime) -> bytes:
    """A ValueError says why the identifier does not suit the standard."""
    if record.standard in WRITERS:
        identifier = WRITERS[record.standard].identifier.tidy(identifier)
    parsed, _ = parse("", content)
    if record.standard == "umm":
        return _umm(parsed.json, record.type.lower(), identifier, now)
    if parsed.xml is None:
        syntax = syntax_of(replace(parsed, text=with_newlines(parsed.text)))
        syntax.put("Identifier", [identifier])
        syntax.put("Date", [str(now.date())])
        return rewritten(content, syntax.text)
    document = Tag.parse(text_of(content))
    _renew(document, _RULES[record.standard], record, identifier, now)
    return rewritten(content, str(document))


def _renew(document: Tag, rules: _Rules, record: Record, identifier: str, now: datetime) -> None:
    if (root := document.holder_of(rules.identifier)) is None:
        raise ValueError("the original does not have its identifier where its standard puts it")
    _identify(root.all(rules.identifier)[0], identifier)
    for path in rules.dropped.split():
        _remove(root.all(path))
    for path, _, inner in (each.partition("=") for each in rules.dropped_if_doi.split()):
        named = ((tag, bare_doi(tag.value(inner)).lower()) for tag in root.all(path))
        _remove([tag for tag, doi in named if doi and doi == record.doi.lower()])
    for paths, moment in ((rules.timed, iso_time(now)), (rules.dated, str(now.date()))):
        for tag in (tag for path in paths.split() for tag in root.all(path)):
            tag.set_text(moment)
    rules.finish(root, identifier, now)


def _identify(tag: Tag, identifier: str) -> None:
    if (name := tag.first("Short_Name")) and (version := tag.first("Version")):  # DIF 10
        if not (parts := re.fullmatch(r"(.+)_(.+)", identifier)):
            raise ValueError("write it as a short name and a version, like SEA_ICE_1")
        name.set_text(parts[1])
        version.set_text(parts[2])
        return
    inner = tag.first("*/code/*") or tag.first("*") or tag  # ISO wraps its texts
    inner.set_text(identifier)
    inner.set_attribute("href", "")


def _remove(tags: list[Tag]) -> None:
    for tag in tags:
        tag.remove()


def _umm(document: Any, profile: str, identifier: str, now: datetime) -> bytes:
    """Only CMR gives out concept-ids, so a clone goes by its name and version."""
    is_variable = profile == "umm-var"
    pattern = "(.+)()" if is_variable else "(.+):(.+)"
    if not (parts := re.fullmatch(f"{profile}:{pattern}", identifier)):
        raise ValueError(f"write it like {profile}:Name{'' if is_variable else ':1'}")
    umm = document.get("umm", document)
    if meta := document.get("meta"):
        document["meta"] = {key: meta[key] for key in meta if key == "concept-type"}
    umm["ShortName" if profile == "umm-c" else "Name"] = parts[1]
    if not is_variable:
        umm["Version"] = parts[2]
    umm.pop("OtherIdentifiers", None)
    for citation in umm.get("CollectionCitations") or ():
        if isinstance(citation, dict) and "ReleaseDate" in citation:
            citation["ReleaseDate"] = iso_time(now)
    renewed = {
        "DOI": {"MissingReason": "Unknown"},
        "MetadataDates": [{"Type": "CREATE", "Date": iso_time(now)}],
        "LastUpdatedDate": iso_time(now),
    }
    umm.update({key: value for key, value in renewed.items() if key in umm})
    return json.dumps(document, ensure_ascii=False, indent=2).encode() + b"\n"
