"""A record's platforms and instruments as facet values."""

from collections.abc import Iterable, Sequence

from msgspec import Struct
from msgspec.structs import replace

from indexing.names import name_key
from indexing.platforms import Named, Platform
from indexing.record import Reference


class Instrument(Struct, frozen=True):
    named: Named
    identifier: str = ""  # of its record, if the catalogue has one


def one_for_each_craft(platforms: Iterable[Platform]) -> list[Platform]:
    """Two records of one site each bring their own networks."""
    found: dict[str, Platform] = {}
    for platform in platforms:
        first = found.setdefault(platform.craft.value, platform)
        if first.groups != platform.groups:
            groups = tuple(dict.fromkeys(first.groups + platform.groups))
            found[platform.craft.value] = replace(first, groups=groups)
    return list(found.values())


def with_host(instrument: Named, platforms: Sequence[Platform]) -> Named:
    """Half of all instruments are called "Magnetometer"."""
    hosts = {platform.craft.label for platform in platforms}
    if len(hosts) != 1 or name_key((host := hosts.pop()).partition(" (")[0]) in name_key(
        instrument.label
    ):
        return instrument
    return replace(instrument, label=f"{instrument.label} ({host})")


def aboard(platforms: Sequence[Platform], named: Named) -> list[Instrument]:
    """An instrument that is only named is the one of that name on each of the record's craft."""
    found = [
        Instrument(with_host(known, [platform]), known.value)
        for platform in platforms
        if (known := dict(platform.instruments).get(named.value))
    ]
    return found if found and len(found) == len(platforms) else [*found, Instrument(named)]


def unknown(reference: Reference) -> Named:
    """A platform or instrument of which the catalogue has no record."""
    label = reference.name or " ".join(reference.target.split("/")[4:]).strip() or reference.target
    return Named(reference.target or name_key(reference.name), label, (label, *reference.aliases))
