"""The place names and station codes that a site's record gives."""

from indexing.platforms import names, sites
from indexing.platforms.description import Description, Rank, Realm


def add_places(found: Description, others: list[str], path: list[str]) -> None:
    codes, title = sites.without_codes(found.title, path[-1])
    found.codes.update(codes)
    whole, equals, asides = names.parts(title)
    above = {word for step in path[:-1] for word in names.words(step)}
    shouted = [word for word in whole.split() if word.isupper() and word.replace("-", "").isalpha()]
    shouted = [word for word in shouted if word != path[-1] or sites.code(word)]
    # A network is named in the path or in capitals. So are some places, which then stand alone.
    for networks in (above.union(*map(names.words, shouted)), above, set()):
        if in_title := list(sites.places(title, networks)):
            found.networks = networks.intersection(sites.place(whole))
            found.places.update(in_title)
            break
    found.codes.update(filter(None, map(sites.code, [whole, *equals, *asides, *others, path[-1]])))
    for name in [*others, path[-1]]:
        if not sites.code(name):
            found.places.update(sites.places(name, found.networks))
    # What follows a comma tells namesakes apart, unless a position does.
    if names.is_distinctive(
        plain := sites.place(whole.partition(",")[0] if found.position else whole)
    ):
        found.call(found.title, Rank.MAIN, "".join(plain))
    if found.realm is Realm.GROUND and sites.code(whole) and not sites.code(path[-1]):
        found.call(path[-1], Rank.MAIN)  # titled by its code, and named by its identifier
    for place in sorted(found.places):
        found.call(" ".join(place).title(), Rank.ALTERNATE, "".join(place))
    for code in sorted(found.codes):
        found.call(code, Rank.ALTERNATE)
