"""From Records to index documents, and from a query to hits and counts."""
