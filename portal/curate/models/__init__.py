"""Curation's own tables. Records and their history are the catalogue's."""

from portal.curate.models.accounts import Grant, Identity, Notice, Token
from portal.curate.models.dois import Doi
from portal.curate.models.drafts import Draft
from portal.curate.models.uploads import PendingUpload

__all__ = ["Doi", "Draft", "Grant", "Identity", "Notice", "PendingUpload", "Token"]
