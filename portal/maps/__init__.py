"""Maps as SVG, drawn on the server."""
