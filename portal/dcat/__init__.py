"""The catalogue as DCAT-AP 3, in pages, for open data portals."""
