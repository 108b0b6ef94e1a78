"""NASA's Earth science collections: whole granules with earthaccess, subsets with Harmony."""

import re
from collections.abc import Iterator

from indexing.record import Kind, Record
from indexing.times import iso_time
from portal.landing.snippets.code import Snippet, Wanted, fill, start_and_stop

_CONCEPT_ID = re.compile(r"\bC\d{4,}-[A-Z][A-Z\d_]*\b")
_EOSDIS_DOI = "10.5067/"
_EOSDIS_ADDRESS = re.compile(r"\w+://(?:[\w.-]+\.)?(?:earthdata|eosdis|echo)\.nasa\.gov(?:/|$)")
_DATA_CENTRE = re.compile(r"\bDAAC\b|Distributed Active Archive")
_SENT_TO_CMR = ("umm", "dif", "iso19139")

_SEARCH = """\
import earthaccess

earthaccess.login()  # needs a free account at urs.earthdata.nasa.gov
granules = earthaccess.search_data(
{arguments}    count=10,  # raise this for more, or give -1 for all
)
if not granules:
    raise RuntimeError('Earthdata has no such granules.')
data = earthaccess.download(granules, $directory)
"""
_HARMONY = """\
{imports}from pathlib import Path

import harmony

request = harmony.Request(
    collection=harmony.Collection(id=$collection),
{arguments}    max_results=10,  # granules; raise this for more
)
client = harmony.Client()  # reads your Earthdata login from ~/.netrc
job = client.submit(request)
directory = Path($directory)
directory.mkdir(parents=True, exist_ok=True)
data = [file.result() for file in client.download_all(job, directory=str(directory))]
"""
_HARMONY_TIME = """\
    temporal={
        'start': datetime.fromisoformat($start),
        'stop': datetime.fromisoformat($stop),
    },
"""


def collection(record: Record) -> dict[str, str]:
    """What earthaccess finds it by; empty if it is not NASA's.

    Never the DOI: for one that it does not know, earthaccess searches every collection.
    """
    if record.kind is not Kind.DATASET or record.standard not in _SENT_TO_CMR:
        return {}
    for identifier in (record.id, *record.alternate_ids):
        if _CONCEPT_ID.fullmatch(identifier):
            return {"concept_id": identifier}
    addresses = [point.url for point in record.access] + [link.url for link in record.links]
    is_nasas = (
        record.doi.startswith(_EOSDIS_DOI)
        or any(map(_EOSDIS_ADDRESS.match, addresses))
        or any(map(_DATA_CENTRE.search, record.providers))
    )
    names = [name for name in (*record.alternate_names, *record.alternate_ids) if " " not in name]
    if not (is_nasas and names):
        return {}
    return {"short_name": names[0]} | ({"version": record.version} if record.version else {})


def granules(wanted: Wanted) -> Iterator[Snippet]:
    if not (named := collection(wanted.record)):
        return
    time = wanted.subset.time
    given = {"temporal": time and tuple(map(iso_time, time)), "bounding_box": wanted.subset.edges}
    values = {name: value for name, value in (named | given).items() if value}
    template = _SEARCH.format(arguments="".join(f"    {name}=${name},\n" for name in values))
    code = fill(template, directory=wanted.directory, **values)
    yield Snippet("Download granules from NASA Earthdata", "earthaccess", code)


def harmony(wanted: Wanted) -> Iterator[Snippet]:
    offers = [s.service for s in wanted.services if s.service and s.service.type == "Harmony"]
    if not (offers and (concept := collection(wanted.record).get("concept_id"))):
        return
    subset, cuts = wanted.subset, {kind for offer in offers for kind in offer.subsetting}
    # Time and area choose the granules, even where the service cannot cut them.
    arguments = _HARMONY_TIME if subset.time else ""
    arguments += "    spatial=harmony.BBox$edges,\n" if subset.box else ""
    arguments += "    variables=$ticked,\n" if subset.variables and "variable" in cuts else ""
    imports = "from datetime import datetime\n" if subset.time else ""
    start, stop = start_and_stop(subset.time) if subset.time else ("", "")
    code = fill(
        _HARMONY.format(imports=imports, arguments=arguments),
        collection=concept,
        start=start.replace("Z", "+00:00"),
        stop=stop.replace("Z", "+00:00"),
        edges=subset.edges,
        ticked=list(subset.variables),
        directory=wanted.directory,
    )
    yield Snippet("Ask Harmony for a subset", "harmony-py", code, "", "variable" in cuts)
