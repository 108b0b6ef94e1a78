"""The manual's walk-throughs, done for real. Each module follows the page of its name in docs/."""
