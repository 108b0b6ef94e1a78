"""Sources, their runs, and the decisions that a harvest leaves to a manager."""
