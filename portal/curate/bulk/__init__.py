"""Curating many records at once: find and replace, undo, and their originals."""
