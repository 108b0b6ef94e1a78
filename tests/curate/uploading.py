"""Files for tests of uploads."""

import io
import zipfile

from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from portal.curate.adding import reading
from tests.documents import spase


def named(name):
    return f"spase://Test/NumericalData/{name}"


def record(name, title=None, **body):
    return spase(named(name), title=title, **{"MeasurementType": "Waves"} | body)


def as_files(*documents):
    """Each is a text, or a pair of a file name and a text or bytes."""
    pairs = [(f"{n}.xml", d) if isinstance(d, str) else d for n, d in enumerate(documents)]
    return [(name, data.encode() if isinstance(data, str) else data) for name, data in pairs]


def as_uploads(*documents):
    return [SimpleUploadedFile(*file) for file in as_files(*documents)]


def send_files(client, *documents, source="local", read=True):
    """The answer to the form, by default once the background has done its part."""
    given = {"source": source, "chosen": as_uploads(*documents)}
    response = client.post(reverse("curate:add"), given)
    if read:
        reading.read_waiting()
    return response


def zipped(*documents):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in as_files(*documents):
            archive.writestr(name, data)
    return "records.zip", buffer.getvalue()
