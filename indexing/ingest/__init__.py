"""From a folder, archive or address to stored, searchable records."""
