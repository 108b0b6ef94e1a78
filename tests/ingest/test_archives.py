import gzip
import io
import tarfile
import zipfile

import pytest

from indexing.findings import Finding
from indexing.ingest.inputs import Expected, Input
from indexing.ingest.locations import read_location
from indexing.limits import LIMITS
from tests.catalogues import ROOT
from tests.documents import mmd


def tar_of(path, members, mode="w"):
    with tarfile.open(path, mode) as tar:
        for name, data in members.items():
            info = tarfile.TarInfo(name)
            info.size = len(data)
            tar.addfile(info, io.BytesIO(data))
    return path


def zip_of(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return path


def read(path):
    items = list(read_location(str(path)))
    files = {item.path: item.data for item in items if isinstance(item, Input)}
    return files, [str(item) for item in items if isinstance(item, Finding)]


@pytest.mark.parametrize("mode", ["w", "w:gz", "w:bz2", "w:xz", "zip"])
def test_archive_is_told_from_its_content(tmp_path, mode):
    members = {"./a/1.xml": b"one", "__MACOSX/a/._1.xml": b"litter", "2.xml": b"two"}
    path = tmp_path / "download"
    zip_of(path, members) if mode == "zip" else tar_of(path, members, mode)
    assert read(path) == ({"a/1.xml": b"one", "2.xml": b"two"}, [])
    assert (
        sum(item.files for item in read_location(str(tmp_path)) if isinstance(item, Expected)) == 2
    )


def test_compressed_file_is_read(tmp_path):
    (tmp_path / "a.xml.gz").write_bytes(gzip.compress(b"one"))
    assert read(tmp_path) == ({"a.xml": b"one"}, [])


def test_spreadsheet_is_one_file_though_it_is_a_zip():
    template = ROOT / "static" / "templates" / "discovery-template.xlsx"
    assert read(template) == ({template.name: template.read_bytes()}, [])


@pytest.mark.parametrize("pack", [tar_of, zip_of])
def test_members_land_nowhere(tmp_path, pack, monkeypatch):
    inside = tmp_path / "a" / "b"
    inside.mkdir(parents=True)
    monkeypatch.chdir(inside)
    monkeypatch.setattr("tempfile.tempdir", str(inside))
    archive = pack(inside / "archive", {"../../up.xml": b"up", f"{tmp_path}/absolute.xml": b"abs"})
    files, _ = read(archive)
    assert sorted(files.values()) == [b"abs", b"up"]
    assert [path for path in tmp_path.rglob("*") if path.is_file()] == [archive]


def test_link_in_a_tar_is_not_followed(tmp_path):
    (tmp_path / "private.xml").write_text(mmd("private"))
    with tarfile.open(tmp_path / "a.tar", "w") as tar:
        link = tarfile.TarInfo("link.xml")
        link.type, link.linkname = tarfile.SYMTYPE, str(tmp_path / "private.xml")
        tar.addfile(link)
    assert read(tmp_path / "a.tar") == ({}, [])


@pytest.mark.parametrize("length", [1_024, 1_100, 1_540])
def test_cut_off_archive_fails_and_gives_what_came_before(tmp_path, length):
    path = tar_of(tmp_path / "a.tar", {"1.xml": b"one", "2.xml": b"two" * 100})
    path.write_bytes(path.read_bytes()[:length])
    files, failures = read(path)
    assert files == {"1.xml": b"one"}
    assert f"{path}: the archive cannot be read to its end" in failures[0]


@pytest.mark.parametrize("limit", ["archive_bytes", "archive_members"])
@pytest.mark.parametrize("pack", [tar_of, zip_of])
def test_archive_past_a_limit_is_refused_whole(tmp_path, monkeypatch, pack, limit):
    monkeypatch.setattr(LIMITS, limit, 2)
    files, (failure,) = read(pack(tmp_path / "archive", dict.fromkeys("abc", b"x")))
    assert files == {}
    assert LIMITS.variable(limit) in failure


def test_large_metadata_is_refused_and_large_data_is_skipped(catalogue, tmp_path, monkeypatch):
    monkeypatch.setattr(LIMITS, "file_bytes", 100)
    (tmp_path / "record").write_text(mmd("a"))
    (tmp_path / "image.fits").write_bytes(b"SIMPLE" * 100)
    result = catalogue.ingest(tmp_path)
    assert (result["failed"], result["skipped"]) == (1, 1)
    assert "ORRERY_MAX_FILE_BYTES" in result["problems"][0]["message"]


def test_inventory_is_found_beside_its_label_in_a_folder_and_in_an_archive(tmp_path):
    folder = ROOT / "samples" / "pds4"
    members = {path.name.upper(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}
    for where in (folder, zip_of(tmp_path / "a.zip", members)):
        assert any(item.companions for item in read_location(str(where)) if isinstance(item, Input))
