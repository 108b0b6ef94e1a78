"""Everything that people and programs reach over HTTP or the command line."""
