"""The catalogue's tables."""

from indexing.catalog.models.change_sets import Change, ChangeSet
from indexing.catalog.models.derived import (
    Alias,
    Craft,
    EntryFinding,
    KnownFile,
    Label,
    Link,
    State,
)
from indexing.catalog.models.entries import Entry, Original, PlatformAlias, Revision, is_public
from indexing.catalog.models.providers import ProviderMention, ProviderName
from indexing.catalog.models.rulings import PlatformRuling
from indexing.catalog.models.sources import Batch, Run, Source, Upload
from indexing.catalog.models.validations import Validation
from indexing.catalog.models.work import Claim, Pass, Step

__all__ = [
    "Alias",
    "Batch",
    "Change",
    "ChangeSet",
    "Claim",
    "Craft",
    "Entry",
    "EntryFinding",
    "KnownFile",
    "Label",
    "Link",
    "Original",
    "Pass",
    "PlatformAlias",
    "PlatformRuling",
    "ProviderMention",
    "ProviderName",
    "Revision",
    "Run",
    "Source",
    "State",
    "Step",
    "Upload",
    "Validation",
    "is_public",
]
