"""Platform identity: which records and names mean one craft, mission or site. No Django.

Each platform is described (`records`, `mentions`, `table`), pairs are weighed (`evidence`) and
joined unless something rules it out (`vetoes`, `joining`), and what results is named (`labels`).
"""

from indexing.platforms.description import Description, Origin, key_of_name
from indexing.platforms.identification import Identification, Rulings
from indexing.platforms.instruments import Host, merge_instruments
from indexing.platforms.joining import Pair
from indexing.platforms.labels import Named, is_on_the_ground
from indexing.platforms.lookup import keys_of_text
from indexing.platforms.meanings import Platform, meanings
from indexing.platforms.mentions import MENTION, key_of_mention
from indexing.platforms.review import doubtful_pairs, joined_pairs
from indexing.platforms.table import Table, read_table, shipped_table

__all__ = [
    "MENTION",
    "Description",
    "Host",
    "Identification",
    "Named",
    "Origin",
    "Pair",
    "Platform",
    "Rulings",
    "Table",
    "doubtful_pairs",
    "is_on_the_ground",
    "joined_pairs",
    "key_of_mention",
    "key_of_name",
    "keys_of_text",
    "meanings",
    "merge_instruments",
    "read_table",
    "shipped_table",
]
