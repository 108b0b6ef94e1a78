"""The labels of facet values that no vocabulary lists."""

from collections.abc import Iterable, Mapping

from django.db.models.functions import Length

from indexing.catalog.locks import has_many_writers, take_turn, writing_alongside
from indexing.catalog.merging import Named
from indexing.catalog.models import Label
from indexing.catalog.rows import select
from indexing.names import name_key, slug

Key = tuple[str, str]  # facet, value
# With the length up to which a name is more likely an acronym than a word.
_SPELLED_BY_DATASETS = {"keyword": 4, "instrument": 7, "project": 7, "collection": 7}


def words_of(*names: str) -> str:
    """Names in the form that `Label.words` is searched in: each word follows a hyphen."""
    return "".join(dict.fromkeys(f"-{slug(name)}" for name in names))[:2_000]


def look_up(keys: Iterable[Key]) -> dict[Key, str]:
    return {key: label for key, (label, _) in _stored(keys).items()}


def values_with(facet: str, typed: str, most: int | None = None) -> list[str]:
    """Some may have no public record left: count them in the index before showing them."""
    matching = Label.objects.filter(facet=facet, words__contains=words_of(typed))
    return list(matching.order_by(Length("label"), "value").values_list("value", flat=True)[:most])


def spelling(key: Key, new: str, old: str) -> str:
    """The label to show. Of two spellings that datasets give, the same wins in either order."""
    facet, value = key
    is_free_text = facet in _SPELLED_BY_DATASETS and name_key(value).endswith(name_key(new))
    if new == old or not is_free_text or "://" in value or name_key(new) != name_key(old):
        return new
    is_acronym = len(name_key(new)) <= _SPELLED_BY_DATASETS[facet]

    def rank(label: str) -> tuple[bool, int, str]:
        capitals = sum(map(str.isupper, label))
        return label.islower(), -capitals if is_acronym else capitals, label

    return min(new, old, key=rank)


def remember(named: Mapping[Key, Named]) -> None:
    if changed := _changed(named):
        with writing_alongside():
            take_turn("labels")
            if has_many_writers():  # another may have stored a better spelling meanwhile
                changed = _changed({key: named[key] for key in changed})
            Label.objects.bulk_create(
                changed.values(),
                update_conflicts=True,
                unique_fields=["value", "facet"],
                update_fields=["label", "words"],
            )


def _changed(named: Mapping[Key, Named]) -> dict[Key, Label]:
    stored = _stored(named)
    changed = {}
    for key, each in named.items():
        label = spelling(key, each.label, stored[key][0]) if key in stored else each.label
        words = words_of(label, *each.names)
        if stored.get(key) != (label, words):
            changed[key] = Label(facet=key[0], value=key[1], label=label, words=words)
    return changed


def _stored(keys: Iterable[Key]) -> dict[Key, tuple[str, str]]:
    rows = select(Label, ("facet", "value", "label", "words"), "value", {v for _, v in keys})
    return {(facet, value): (label, words) for facet, value, label, words in rows}
