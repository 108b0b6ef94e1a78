"""Findings by source, validation levels and platform aliases."""
