"""Changing a document's common fields while every other byte stays as it was."""
