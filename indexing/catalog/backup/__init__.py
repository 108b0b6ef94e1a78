"""The whole database in one file, which any later release can restore on either database."""

from indexing.catalog.backup.container import BadBackup
from indexing.catalog.backup.restoring import NotEmpty, restore
from indexing.catalog.backup.saving import WouldEmpty, save

__all__ = ["BadBackup", "NotEmpty", "WouldEmpty", "restore", "save"]
