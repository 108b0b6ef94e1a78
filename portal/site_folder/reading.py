"""Reading site.toml, and refusing to start on one that is wrong."""

import tomllib
from collections.abc import Collection, Iterable, Iterator
from pathlib import Path
from typing import Any

import msgspec
from django.core.exceptions import ImproperlyConfigured

from indexing import places
from indexing.times import parse_period
from indexing.vocab.terms import REGIONS
from indexing.vocab.vocabulary import table
from portal.site_folder.faults import faults, not_among
from portal.site_folder.schema import Site

FILE = "site.toml"


def read_site(folder: Path | None) -> Site:
    if folder is None:
        return Site()
    if not folder.is_dir():
        raise ImproperlyConfigured(
            f"ORRERY_SITE_DIR: {folder} is not a folder; `orrery init-site` makes one"
        )
    try:
        written = tomllib.loads((folder / FILE).read_text("utf-8-sig"))
    except FileNotFoundError:
        return Site()
    except (OSError, ValueError) as error:
        raise ImproperlyConfigured(f"{folder / FILE} cannot be read: {error}") from None
    _refuse(folder, _wrong_keys(written))
    site = msgspec.convert(written, Site)
    _refuse(folder, [*_missing_files(site, folder), *_wrong_places(site), *_wrong_events(site)])
    return site


def check_facets(site: Site, folder: Path, known: Collection[str]) -> None:
    """Apart from the other checks, since the table of facets needs Django's apps loaded."""
    unknown = (name for name in site.facets or () if name not in known)
    _refuse(folder, (("facets", f"“{n}”: {not_among(n, 'facet', known)}") for n in unknown))


def _refuse(folder: Path, found: Iterable[tuple[str, str]]) -> None:
    if lines := [f"{folder / FILE}: {key}: {cause}" for key, cause in found]:
        raise ImproperlyConfigured("\n".join(lines))


def _wrong_keys(written: dict[str, Any]) -> Iterator[tuple[str, str]]:
    """In TOML, a key that is added at the end of the file belongs to the last section."""
    for key, cause in faults(written, Site):
        section, _, name = key.rpartition(".")
        is_astray = section and "[" not in section and name in Site.__struct_fields__
        advice = f". If you mean the site’s “{name}”, put it above the first [section]"
        yield key, cause + advice if is_astray else cause


def _missing_files(site: Site, folder: Path) -> Iterator[tuple[str, str]]:
    static = folder / "static"
    for key, name in (("logo", site.logo), ("icon", site.icon)):
        if name:
            there = [p.relative_to(static).as_posix() for p in static.rglob("*") if p.is_file()]
            if name not in there:
                yield key, f"“{name}”: {not_among(name, f'file in {static}', there)}"


def _wrong_places(site: Site) -> Iterator[tuple[str, str]]:
    own = site.places
    for name, edges in own.boxes.items():
        try:
            places.box(*edges)
        except ValueError as error:
            yield f"places.boxes.{name}", str(error)
    for name, region in own.regions.items():
        if region not in REGIONS:
            yield f"places.regions.{name}", f"“{region}”: {not_among(region, 'region', REGIONS)}"
    for name in own.other_names:
        shipped = [*table("countries"), *table("places")["boxes"], *table("places")["regions"]]
        if name not in (known := [*own.boxes, *own.regions, *shipped]):
            yield f"places.other_names.{name}", not_among(name, "place", known)


def _wrong_events(site: Site) -> Iterator[tuple[str, str]]:
    for name, event in site.events.items():
        try:
            if parse_period(event.start).first > parse_period(event.end).last:
                yield f"events.{name}.end", "the end is before the start"
        except ValueError as error:
            yield f"events.{name}", str(error)
