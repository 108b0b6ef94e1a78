"""A Record in the formats that other systems read."""
