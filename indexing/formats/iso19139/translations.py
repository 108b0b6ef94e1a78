"""The title, the abstract and the keywords in the record's other languages."""

from collections.abc import Iterator

from indexing.formats.geo.crosswalk import language_tag
from indexing.formats.iso19139.objects import Object, locale_of
from indexing.formats.text import distinct, one_line
from indexing.record import Record, Translation


def add(record: Record, metadata: Object, main: Object) -> None:
    locales = {b.node.attribute("id"): b.text("languageCode") for b in metadata.blocks("locale")}

    def localised(path: str, own: set[str]) -> Iterator[tuple[str, str]]:
        for holder in main.properties(path):
            for node in holder.descendants("LocalisedCharacterString"):
                language = locales.get(locale := locale_of(node)) or locale.removeprefix("locale-")
                if node.prose and node.value not in own:
                    yield language_tag(language), node.prose

    titles = dict(localised("citation/title", {record.title}))
    abstracts = dict(localised("abstract", {one_line(record.description)}))
    words: dict[str, list[str]] = {}
    for language, word in localised(
        "descriptiveKeywords/keyword", {k.path[-1] for k in record.keywords}
    ):
        words.setdefault(language, []).append(one_line(word))
    record.translations = [
        Translation(
            language,
            one_line(titles.get(language, "")),
            abstracts.get(language, ""),
            distinct(words.get(language, ())),
        )
        for language in dict.fromkeys([*titles, *abstracts, *words])
    ]
