"""DOIs of this site's own, kept at DataCite."""
