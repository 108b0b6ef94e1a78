"""Who made and who published a record, as names that can be cited."""

from indexing.record import Record
from portal.export.author_lists import contact_name, split_names
from portal.export.credit import credit_of
from portal.export.names import Name

__all__ = ["Name", "authors", "contact_name", "publisher", "split_names"]


def authors(record: Record) -> list[Name]:
    return credit_of(record).creators


def publisher(record: Record) -> str:
    return credit_of(record).publisher
