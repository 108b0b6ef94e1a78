"""Uploading files, with a preview before anything is stored."""
