"""What changes in an XML export when it is one of many in an answer to a harvester."""

from collections.abc import Callable

from lxml import etree
from msgspec.structs import replace

from indexing.formats.geo.crosswalk import LOCATIONS, SCIENCE_KEYWORDS
from indexing.formats.xml import Element
from portal.export.subject import Subject

Build = Callable[[Subject], Element]

_IDS_AND_REFERENCES = etree.XPath("//@*[local-name() = 'id'] | //@locale")


def with_own_ids(root: Element, number: int) -> Element:
    """An XML ID must be unique in the whole answer."""
    for value in _IDS_AND_REFERENCES(root):
        value.getparent().set(value.attrname, f"{value}-of-{number}")
    return root


def as_gcmd(build: Build) -> Build:
    """With GCMD's keywords in capitals, as GCMD has them and as harvesters look for them."""

    def in_capitals(subject: Subject) -> Element:
        subject.record.keywords = [
            replace(keyword, path=tuple(map(str.upper, keyword.path)))
            if keyword.vocabulary in (SCIENCE_KEYWORDS, LOCATIONS)
            else keyword
            for keyword in subject.record.keywords
        ]
        return build(subject)

    return in_capitals
