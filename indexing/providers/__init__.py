"""Which names are those of one data centre. Pure functions; `catalog/providers.py` stores them."""

from indexing.providers.mentions import Mention, mentions_in, providers_of
from indexing.providers.merging import Provider, merge
from indexing.providers.names import key_of

__all__ = ["Mention", "Provider", "key_of", "mentions_in", "merge", "providers_of"]
