"""Facts about a record that several formats state, each worked out in one way."""

import re
from urllib.parse import quote

from indexing.names import bare_doi, doi_address
from indexing.record import Citation, Licence, Record, Reference, Span
from indexing.spans import ends
from indexing.times import iso_time
from portal.export.credit import credit_of
from portal.export.subject import Subject

_WEB_ADDRESS = re.compile(
    r"((?:https?|ftp)://(?:[^\s/?#@\[\]%]+@)?(?:\w[\w.-]*|\[[\da-f:.]+\])(?::\d{1,5})?)([/?#].*)?",
    re.I,
)
_STRAY_PERCENT = re.compile(r"%(?![\da-f]{2})", re.I)
_VERSION_WORD = re.compile(r"^(?:version\b:?|v\.?(?= ?\d))\s*", re.I)
_LANGUAGE = re.compile(r"[A-Za-z]{2,3}(?:-[A-Za-z\d]{1,8})*", re.A)
_ORCID = re.compile(r"\d{4}-\d{4}-\d{4}-\d{3}[\dX]")


def web_address(text: str) -> str:
    """The text as a well-formed http, https or ftp address; empty if it is none."""
    if not (match := _WEB_ADDRESS.fullmatch(text.strip())):
        return ""
    path, mark, fragment = _STRAY_PERCENT.sub("%25", match[2] or "").partition("#")
    safe = "%/?:@!$&'()*+,;="
    return match[1] + quote(path, safe) + mark + quote(fragment, safe)


def orcid_address(orcid: str) -> str:
    match = _ORCID.search(orcid)
    return f"https://orcid.org/{match[0]}" if match else ""


def reference_address(reference: Reference) -> str:
    """Where on the web the target of a reference is, if the record says."""
    target = reference.target
    return doi_address(bare_doi(target)) or web_address(reference.url) or web_address(target)


def permalink(subject: Subject) -> str:
    """The address to cite: the DOI's, else the landing page's."""
    return doi_address(subject.record.doi) or subject.url


def cited_title(record: Record) -> str:
    return (record.citation or Citation()).title or record.title


def cited_version(record: Record) -> str:
    return (record.citation or Citation()).edition or record.version


def version_phrase(record: Record) -> str:
    version = _VERSION_WORD.sub("", cited_version(record))
    return f"Version {version}" if version else ""


def published(record: Record) -> tuple[str, ...]:
    return credit_of(record).date


def year(record: Record) -> str:
    return credit_of(record).year


def language_tag(text: str) -> str:
    return text if _LANGUAGE.fullmatch(text) else ""


def keywords(record: Record) -> list[str]:
    paths = (" > ".join(keyword.path) for keyword in record.keywords)
    return list(dict.fromkeys([*paths, *record.measurement_types]))


def licences(record: Record) -> list[Licence]:
    """The record's own, else those of its access points."""
    offered = (licence for point in record.access for licence in point.licences)
    return list(dict.fromkeys(record.licences or offered))


def licence_text(licence: Licence) -> str:
    return web_address(licence.url) or licence.identifier or licence.name


def bounds(span: Span, open_end: str = "..") -> list[str]:
    """Start and end in ISO 8601. An end that is not known must not look like an open one."""
    return [end.iso(iso_time) or ("unknown" if end.is_unknown else open_end) for end in ends(span)]
