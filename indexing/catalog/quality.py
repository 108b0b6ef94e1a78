"""ResourceValidationLevel: computed up to 2, granted above, and lost when the record changes."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, datetime

from django.db.models import Case, Exists, F, IntegerField, OuterRef, QuerySet, When
from django.utils import timezone

from indexing.catalog.changes import Overtaken
from indexing.catalog.locks import writing
from indexing.catalog.models import Entry, EntryFinding, Validation
from indexing.findings import Code, Refusal

MEANINGS = (
    "The description is stored, but reading it showed faults.",
    "Reading the description showed no fault.",
    "Reading the description showed no fault, and its links to the data answered when last tried.",
    "A data manager has inspected the description and found it sound.",
    "A data manager has inspected the description and found it excellent.",
)
GRANTED_LEVELS = (3, 4)

# A second file with the same identifier is no fault of the description.
_FAULTS = EntryFinding.objects.filter(entry=OuterRef("pk")).exclude(code=Code.DUPLICATE)
LEVEL = Case(
    When(Exists(_FAULTS), then=0),
    When(current__validation__links_work=False, then=1),
    When(current__validation__granted__isnull=False, then=F("current__validation__granted")),
    When(current__validation__links_work=True, then=2),
    default=1,
    output_field=IntegerField(),
)


@dataclass(frozen=True)
class ValidationLevel:
    level: int
    checked: datetime | None
    broken_links: dict[str, str] | None
    granted_by: str | None
    granted_on: date | None
    passes_schema: bool = False

    @property
    def meaning(self) -> str:
        if self.passes_schema:
            return f"{MEANINGS[self.level]} It is valid by its standard's official schema."
        if self.level == 0 or self.is_granted:
            return MEANINGS[self.level]
        return f"{MEANINGS[self.level]} This is not a check against its schema."

    @property
    def is_granted(self) -> bool:
        return self.level in GRANTED_LEVELS

    @property
    def can_be_granted(self) -> bool:
        """Each level includes those below. Unchecked links are for the manager to vouch for."""
        return self.level > 0 and not self.broken_links


def validation_level(entry: Entry) -> ValidationLevel:
    facts = ("checked", "broken_links", "granted_by", "granted_on")
    columns = [*(f"current__validation__{name}" for name in facts), "current__passes_schema"]
    return ValidationLevel(*Entry.objects.values_list(LEVEL, *columns).get(pk=entry.pk))


def at_level(entries: QuerySet[Entry], level: int) -> QuerySet[Entry]:
    return entries.alias(level=LEVEL).filter(level=level)


def grant(entry_id: int, level: int | None, actor: str, *, inspected: int) -> None:
    """Grant a level to the Original that was `inspected`, or with None take the grant back."""
    with writing():
        entry = Entry.objects.get(pk=entry_id)
        if entry.current_id != inspected:
            raise Overtaken
        if level and not validation_level(entry).can_be_granted:
            raise Refusal("a record with findings or broken links cannot be granted a level")
        values = {"granted": level, "granted_by": actor, "granted_on": timezone.localdate()}
        Validation.objects.update_or_create(original_id=inspected, defaults=values)


def note_link_check(original_id: int, causes: Mapping[str, str]) -> None:
    """`causes` has each address that was tried, with why it is broken or else nothing."""
    broken = {address: cause for address, cause in causes.items() if cause}
    values = {
        "checked": timezone.now(),
        "links_work": not broken if causes else None,
        "broken_links": broken,
    }
    with writing():
        Validation.objects.update_or_create(original_id=original_id, defaults=values)
