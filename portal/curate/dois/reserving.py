"""Reserving a DOI for a draft. Its name is committed here before DataCite hears of it."""

import secrets

from django.conf import settings

from indexing.catalog.locks import writing
from indexing.findings import Refusal
from indexing.formats.editing.doi_places import with_doi
from indexing.record import Kind
from portal.curate.editing import drafts
from portal.curate.models import Doi, Draft

_DIGITS = "0123456789abcdefghjkmnpqrstvwxyz"  # none that is mistaken for another


def reserve(draft: Draft) -> Doi:
    """Saves the draft with the DOI. A record gets the same one however often it is asked for."""
    if (account := settings.DATACITE) is None:
        raise Refusal("this site has no DataCite account")
    with writing():
        if given := Doi.objects.exclude(entry=None).filter(entry=draft.entry).first():
            raise Refusal(f"the record has the DOI {given} already")
        record = drafts.read(draft, draft.content).record
        if record.kind is Kind.PERSON:
            raise Refusal("a person has an ORCID iD, not a DOI")
        doi = _reserved_for(draft) or Doi(name=_new_name(account.prefix))
        if record.doi and record.doi.lower() != doi.name:
            raise Refusal(f"the record has the DOI {record.doi} already")
        content = draft.content if record.doi else with_doi(record, draft.content, doi.name)
        if content != draft.content and drafts.read(draft, content).record.doi != doi.name:
            raise Refusal("the document’s place for a DOI is taken by something else; empty it")
        if doi.pk is None:
            doi.save()
        draft.doi = doi
        state = Draft.State(draft.state) if draft.is_open else Draft.State.DRAFT
        drafts.save(draft, draft.author, content, state)
    return doi


def _reserved_for(draft: Draft) -> Doi | None:
    """Its own, or that of another draft of the record, even a discarded one."""
    free = Doi.objects.filter(entry=None).order_by("pk")
    shared = free.filter(drafts__source=draft.source_id, drafts__identifier=draft.identifier)
    return free.filter(name=draft.doi.name if draft.doi else "").first() or shared.first()


def _new_name(prefix: str) -> str:
    """60 random bits, so that it is no name that anybody else has made under the prefix."""
    groups = ("".join(secrets.choice(_DIGITS) for _ in range(4)) for _ in range(3))
    return f"{prefix}/{'-'.join(groups)}"
