"""The home page's headline, and its candidates for example searches."""

from typing import NamedTuple

from django.conf import settings


class Welcome(NamedTuple):
    headline: str = "Find data about the Sun, the Earth, the planets and the sky"
    # Neighbours are from different fields, since the first few that find something are shown.
    examples: tuple[str, ...] = (
        "solar wind October 2003",
        "sea ice Svalbard",
        "Mars atmosphere",
        "northern lights",
        "galaxy catalogue",
        "sea surface temperature since 2002",
        "Saturn rings",
        "Halloween storm magnetometer",
        "precipitation",
        "solar flare X-ray",
        "asteroid spectra",
        "ozone",
        "total electron content",
        "soil moisture",
        "bathymetry",
        "land cover",
    )


def welcome() -> Welcome:
    site, usual = settings.ORRERY_SITE, Welcome()
    examples = usual.examples if site.examples is None else site.examples
    return Welcome(site.headline or usual.headline, examples)
