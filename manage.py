#!/usr/bin/env python
"""The `orrery` command, for a clone."""

from portal.cli import main

if __name__ == "__main__":
    main()
