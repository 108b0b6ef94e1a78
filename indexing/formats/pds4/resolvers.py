"""Where the agency that gave out a LID shows the product."""

from urllib.parse import urlencode

from indexing.formats.pds4 import lids
from indexing.record import AccessPoint, Kind, Protocol, Record, WebLink

_RESOLVER = "https://pds.nasa.gov/ds-view/pds"
_RESOLVED = ("nasa:pds", "esa:psa")  # NASA's registry also holds the labels of ESA's archive
_PAGES = {
    "Product_Bundle": "viewBundle.jsp",
    "Product_Collection": "viewCollection.jsp",
    "Product_Context": "viewContext.jsp",
    "Product_Document": "viewDocument.jsp",
    "Product_Observational": "viewProduct.jsp",
}
# These have no address for one LID, so a visitor has to search for it there.
_ARCHIVES = {
    "esa:psa": "https://psa.esa.int/psa/",
    "jaxa:darts": "https://darts.isas.jaxa.jp/",
    "isro:isda": "https://pradan.issdc.gov.in/",
    "kari:kpds": "https://www.kari.re.kr/kpds/",
}


def add(record: Record, pds3_id: str) -> None:
    """A way to the data, or for a product that only describes something, a link."""
    agency, url = lids.agency(record.id), ""
    if agency in _RESOLVED and pds3_id:
        url = f"{_RESOLVER}/viewProfile.jsp?{urlencode({'dsid': pds3_id})}"
    elif agency in _RESOLVED and record.type in _PAGES:
        url = f"{_RESOLVER}/{_PAGES[record.type]}?{urlencode({'identifier': record.id})}"
    name = "This product in the PDS registry"
    if record.kind not in (Kind.DATASET, Kind.FILE, Kind.DOCUMENT):
        record.links += [WebLink(url, name, type="Registry")] if url else []
        return
    if url:
        record.access.append(AccessPoint(url, Protocol.HTTP, name))
    if home := _ARCHIVES.get(agency):
        advice = f"Search there for {record.id}"
        record.access.append(AccessPoint(home, Protocol.HTTP, lids.archive(record.id), advice))
