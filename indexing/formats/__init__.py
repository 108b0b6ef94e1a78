"""A module or package per standard: bytes in, Records and findings out."""
