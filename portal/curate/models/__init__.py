"""Curation's own tables. Records and their history are the catalogue's."""

from portal.curate.models.accounts import Grant
from portal.curate.models.drafts import Draft

__all__ = ["Draft", "Grant"]
