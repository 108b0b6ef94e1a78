"""Drafts: the record form, the source editor and review."""
