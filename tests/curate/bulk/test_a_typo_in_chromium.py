"""A typo in 300 real records, mended and undone in a browser."""

import io
import tarfile
import zipfile
from itertools import islice

import pytest
from playwright.sync_api import expect

from tests.browsers import PHONE, overflows, serious_violations
from tests.curate.people import account, sign_in

pytestmark = pytest.mark.slow

COUNT = 300
RIGHT, TYPO = b">MagneticField<", b">MagneticFeild<"


def real_records(test_data):
    with tarfile.open(test_data / "corpus" / "spase.tar.xz") as archive:
        names = (each for each in archive if each.isfile() and "/NumericalData/" in each.name)
        files = (archive.extractfile(member).read() for member in names)
        # A comment is no value, and would keep its typo.
        yield from (data for data in files if RIGHT in data and b"<!--" not in data)


def test_a_typo_in_300_real_records_is_mended_and_undone(catalogue, test_data, new_page):
    right = sorted(islice(real_records(test_data), COUNT))
    flawed = sorted(data.replace(RIGHT, TYPO) for data in right)
    folder = catalogue.write()
    for number, data in enumerate(flawed):
        (folder / f"{number}.xml").write_bytes(data)
    assert catalogue.ingest(folder)["created"] == COUNT
    account("manager", manages=True)

    def originals():
        archive = zipfile.ZipFile(io.BytesIO(page.request.get(f"{site}/search.zip").body()))
        return sorted(map(archive.read, archive.namelist()))

    def press(button, heading):
        page.get_by_role("button", name=button).click(timeout=120_000)
        expect(page.get_by_role("heading", name=heading)).to_be_visible(timeout=120_000)

    with catalogue.serving("--workers", 1) as site:
        page = new_page(viewport=PHONE)
        sign_in(page, site, "manager")
        page.get_by_role("link", name="Find and replace").click()
        page.get_by_label("Find", exact=True).fill("MagneticFeild")
        page.get_by_label("Replace with").fill("MagneticField")
        assert (overflows(page), serious_violations(page)) == (False, [])
        press("Preview", "300 records would change")
        expect(page.locator("ins").first).to_have_text("MagneticField")
        assert not overflows(page)
        assert originals() == flawed
        press("Replace in 300 records", "300 records changed")
        assert originals() == right
        press("Undo in 300 records", "300 records restored")
        assert originals() == flawed
