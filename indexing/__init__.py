"""From a metadata file to a search hit."""
