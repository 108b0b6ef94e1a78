"""A Record in the formats that other systems read."""

# Raise it when the same Record is exported differently, so that harvesters fetch it again.
EXPORT_STAMP = 1
