"""A site's own folder: its site.toml, pages, static files and templates. See docs/site.md.

The settings import this package, so what it exports needs no Django app to be loaded.
"""

from portal.site_folder.reading import check_facets, read_site
from portal.site_folder.schema import Site

__all__ = ["Site", "check_facets", "read_site"]
