"""Values that MMD, DIF and ISO 19139 spell differently. Readers and exporters both use these."""

import re
from typing import NamedTuple

from indexing.names import name_key
from indexing.record import Protocol
from indexing.vocab.vocabulary import Term, Vocabulary, humanise, table

# Sections 4.2 to 4.4 of the MMD specification. Labels are MMD's and DIF's spelling.
PROGRESS = Vocabulary(
    "production status",
    [
        Term(
            "Planned",
            "Planned",
            aliases=(
                "required",
                "underDevelopment",
                "tentative",
                "pending",
                "proposed",
                "accepted",
            ),
        ),
        Term("InWork", "In Work", aliases=("onGoing", "active")),
        Term("Complete", "Complete", aliases=("completed", "historicalArchive", "final", "valid")),
        Term("Obsolete", "Obsolete", aliases=("deprecated", "superseded", "retired", "withdrawn")),
    ],
)
OBSOLETE = "Obsolete"
ISO_PROGRESS = {
    "Planned": "planned",
    "InWork": "onGoing",
    "Complete": "completed",
    "Obsolete": "obsolete",
}


class Role(NamedTuple):
    mmd: str
    iso: str
    dif: str
    others: tuple[str, ...] = ()  # what DIF 10, SPASE and UMM call it


# Sections 4.17 and 4.18.
INVESTIGATOR = Role(
    "Investigator",
    "principalInvestigator",
    "INVESTIGATOR",
    ("PrincipalInvestigator", "CoInvestigator", "CoPI", "DeputyPI", "FormerPI", "TeamLeader"),
)
TECHNICAL_CONTACT = Role("Technical contact", "pointOfContact", "TECHNICAL CONTACT")
METADATA_AUTHOR = Role("Metadata author", "author", "DIF AUTHOR", ("MetadataContact",))
DATA_CENTER_CONTACT = Role(
    "Data center contact", "pointOfContact", "DATA CENTER CONTACT", ("ArchiveSpecialist",)
)
ROLES = (INVESTIGATOR, TECHNICAL_CONTACT, METADATA_AUTHOR, DATA_CENTER_CONTACT)
_ROLE_SPELLINGS = {name_key(name): r for r in ROLES for name in (r.mmd, r.dif, *r.others)}
ISO_ROLES = Vocabulary(
    "ISO role",
    """resourceProvider custodian owner user distributor originator pointOfContact
    principalInvestigator processor publisher author""".split(),
)


class Service(NamedTuple):
    iso: str  # the protocol of an online resource
    dif: tuple[str, str]  # the type and subtype of a related URL
    sign: str  # a pattern for how records name it


_DATA, _API = "GET DATA", "USE SERVICE API"
SERVICES = {
    Protocol.OPENDAP: Service(
        "OPeNDAP:OPeNDAP", (_API, "OPENDAP DATA"), r"opendap|\b(?:dods|dap[24]?)\b"
    ),
    Protocol.WMS: Service("OGC:WMS", (_API, "WEB MAP SERVICE (WMS)"), r"\bwms\b|web map service"),
    Protocol.WCS: Service(
        "OGC:WCS", (_API, "WEB COVERAGE SERVICE (WCS)"), r"\bwcs\b|web coverage service"
    ),
    Protocol.WFS: Service(
        "OGC:WFS", (_API, "WEB FEATURE SERVICE (WFS)"), r"\bwfs\b|web feature service"
    ),
    Protocol.HAPI: Service("HAPI", (_API, "HAPI"), r"\bhapi\b"),
    Protocol.TAP: Service("IVOA:TAP", (_API, "IVOA TAP"), r"ivoa.tap"),
    Protocol.CONE_SEARCH: Service("IVOA:SCS", (_API, "IVOA SCS"), r"ivoa.scs"),
    Protocol.SIA: Service("IVOA:SIA", (_API, "IVOA SIA"), r"ivoa.sia"),
    Protocol.SSA: Service("IVOA:SSA", (_API, "IVOA SSA"), r"ivoa.ssa"),
    Protocol.WEB_SERVICE: Service("API", (_API, ""), r"\bapi\b|odata|web service"),
    Protocol.FTP: Service("FTP", (_DATA, ""), r"^s?ftps?://"),
    Protocol.S3: Service("S3", (_DATA, ""), r"^s3://"),
    Protocol.HTTP: Service(
        "WWW:DOWNLOAD-1.0-http--download", (_DATA, ""), r"get data|download|\border\b"
    ),
}
# A path such as /opendap/ also leads to catalogue pages, so an address alone proves little.
_ADDRESS_SIGN = re.compile(r"^(?:s?ftps?|s3|dap4)://|[?&]service=w[mcf]s\b", re.I)

_DIF_TOPICS = {
    "climatologyMeteorologyAtmosphere": "CLIMATOLOGY/METEOROLOGY/ATMOSPHERE",
    "imageryBaseMapsEarthCover": "IMAGERY/BASE MAPS/EARTH COVER",
    "intelligenceMilitary": "INTELLIGENCE/MILITARY",
    "utilitiesCommunication": "UTILITIES/COMMUNICATIONS",
}
# ISO 19139's list predates these two, so they travel as keywords of this thesaurus.
NEWER_TOPICS = ("extraTerrestrial", "disaster")
TOPIC_THESAURUS = "ISO 19115-1 Topic Categories"

SCIENCE_KEYWORDS = "GCMD Science Keywords"
LOCATIONS = "GCMD Locations"
STANDARD_NAMES = "CF Standard Names"
SCIENCE_CATEGORIES = {"earthscience", "earthscienceservices"}
# The DIF elements that hold the terms of a keyword, broadest first.
SCIENCE_LEVELS = (
    "Category",
    "Topic",
    "Term",
    *(f"Variable_Level_{level}" for level in (1, 2, 3)),
    "Detailed_Variable",
)
LOCATION_LEVELS = (
    "Location_Category",
    "Location_Type",
    *(f"Location_Subregion{level}" for level in (1, 2, 3)),
    "Detailed_Location",
)

# West, south, east and north.
DIF_EDGES = (
    "Westernmost_Longitude",
    "Southernmost_Latitude",
    "Easternmost_Longitude",
    "Northernmost_Latitude",
)
ISO_EDGES = ("westBoundLongitude", "southBoundLatitude", "eastBoundLongitude", "northBoundLatitude")

# Values are BCP 47 tags, labels are DIF's names, and ISO 639-2's code is the first alias.
LANGUAGES = Vocabulary.load("language", "languages")


def role_of(name: str) -> Role:
    """The nearest of MMD's four roles. Any other contact is at least someone to ask."""
    return _ROLE_SPELLINGS.get(name_key(name), TECHNICAL_CONTACT)


def iso_role(name: str) -> str:
    return ISO_ROLES.match(name) or role_of(name).iso


def protocol_of(url: str, *labels: str) -> Protocol | None:
    """How to talk to an address, going by it and its labels. None if it offers no data."""
    sign = _ADDRESS_SIGN.search(url)
    for text in (sign[0] if sign else "", " ".join(labels)):
        for protocol, service in SERVICES.items():
            if re.search(service.sign, text, re.I):
                return protocol
    return None


def dif_topic(topic: str) -> str:
    return _DIF_TOPICS.get(topic) or humanise(topic).upper()


def iso_language(tag: str) -> str:
    """The three-letter code, where the language is a listed one."""
    listed = table("languages").get(language_tag(tag))
    return str(listed["aliases"][0]) if listed else tag


def language_tag(text: str) -> str:
    """`en` for "English", "eng; usa" and "en-GB". Other languages stay as written."""
    return LANGUAGES.match(re.split(r"[-_;,]", text)[0]) or text
