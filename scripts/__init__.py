"""Tools for working on Orrery. They are not installed with it."""
