"""One version of one record, as a request asks for it."""

from dataclasses import dataclass, replace
from typing import Self
from urllib.parse import urlencode

from django.http import Http404, HttpRequest

from indexing.catalog.describing import Described, describe
from indexing.catalog.models import Entry, Original
from portal.export.subject import Subject
from portal.landing.versions import showing, versions_of
from portal.subjects import subject_of


@dataclass(frozen=True)
class Edition:
    described: Described
    subject: Subject
    versions: dict[str, Original]
    old_version: str = ""  # empty for the one that the catalogue shows

    @classmethod
    def of(cls, request: HttpRequest, entry: Entry, version: str = "") -> Self:
        """Raises Http404 for a version that the public may not see or that was never here."""
        versions = versions_of(entry)
        if not version or version == entry.record.version:
            (described,) = describe([entry])
            return cls(described, subject_of(request, described), versions)
        if version not in versions:
            raise Http404
        (described,) = describe([showing(entry, versions[version])])
        subject = subject_of(request, described)
        url = f"{subject.url}?{urlencode({'version': version})}"
        return cls(described, replace(subject, url=url), versions, version)

    def query(self, **parameters: str | int) -> str:
        """The query string of another view of this version."""
        own = {"version": self.old_version} if self.old_version else {}
        return f"?{urlencode(own | parameters)}"

    def url(self, **parameters: str | int) -> str:
        return self.subject.url.partition("?")[0] + self.query(**parameters)
