"""The images that a record links to. They are on other hosts, so they load only when asked for."""

import re
from dataclasses import dataclass
from typing import NamedTuple, Self
from urllib.parse import urlsplit

from django.http import HttpResponse, QueryDict

from indexing.record import Record
from portal.export.facts import web_address

_MOST = 12
_IMAGE = re.compile(r"\.(?:png|jpe?g|gif|webp|svg)$", re.I)
_NO_IMAGE = re.compile(r"\.(?:html?|pdf|tiff?|hdf|kmz)$|/$", re.I)
_ORIGIN = re.compile(r"https?://[a-z\d.-]+(?::\d+)?(?=/)", re.I | re.A)  # fit for a header


class Image(NamedTuple):
    url: str
    origin: str
    caption: str


@dataclass(frozen=True)
class Previews:
    images: list[Image]
    are_shown: bool

    @classmethod
    def of(cls, record: Record, parameters: QueryDict) -> Self:
        images = {}
        for link in record.links:
            url = web_address(link.url)
            if origin := _ORIGIN.match(url):
                path = urlsplit(url).path
                if _IMAGE.search(path) or (link.type == "Preview" and not _NO_IMAGE.search(path)):
                    images[url] = Image(url, origin[0], link.name or link.description)
        return cls(list(images.values())[:_MOST], parameters.get("previews") == "show")

    @property
    def hosts(self) -> list[str]:
        return list(dict.fromkeys(image.origin.partition("//")[2] for image in self.images))

    def allow(self, response: HttpResponse) -> None:
        """Lets this one answer show images from their hosts, as django-csp's decorators do."""
        if self.are_shown and self.images:
            origins = list(dict.fromkeys(image.origin for image in self.images))
            response._csp_update = {"img-src": origins}  # type: ignore[attr-defined]
