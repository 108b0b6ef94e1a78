"""How a reserved DOI becomes its record's own."""

from indexing.catalog import entries
from indexing.catalog.locks import writing
from indexing.catalog.models import Alias, Entry
from indexing.findings import Refusal
from indexing.formats.editing.doi_places import with_doi
from portal.curate.models import Doi


def give(doi: Doi, entry: Entry) -> None:
    """When its draft is published, unless somebody has taken the DOI out of the document."""
    record, content = entry.record, entry.current.content
    if record.doi.lower() != doi.name and (
        record.doi or with_doi(record, content, doi.name) != content
    ):
        return
    holder = Entry.objects.filter(doi=doi).first()
    if holder is not None and holder != entry:
        raise Refusal(f"{doi} has become another record’s DOI; take it out")
    if not entry.minted_doi:
        Doi.objects.filter(pk=doi.pk).update(entry=entry)
        entry.minted_doi = doi.name
        entries.show(entry, entry.current)


def give_those_that_arrived() -> None:
    """A reserved DOI may be put into the source's own file, and come with a harvest or upload."""
    reserved = Doi.objects.filter(entry=None)
    for alias in Alias.objects.filter(kind=Alias.Kind.DOI, key__in=reserved.values("name")):
        with writing():
            entry = Entry.objects.get(pk=alias.entry_id)
            meant = reserved.filter(
                name=alias.key, drafts__source=entry.source_id, drafts__identifier=entry.identifier
            )
            if doi := meant.first():
                give(doi, entry)
