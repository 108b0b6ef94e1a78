"""The `orrery` commands, and what they share."""
