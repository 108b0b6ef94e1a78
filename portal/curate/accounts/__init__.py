"""Signing in, and one's own password and API tokens."""
