"""Curation's own tables. Records and their history are the catalogue's."""

from portal.curate.models.accounts import Grant

__all__ = ["Grant"]
