"""Searching in a browser."""
