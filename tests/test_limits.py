"""Past a limit, the real command refuses within a cap on its memory and processor time."""

import gzip
import json
import resource
import tarfile
import zipfile

import pytest

from benchmarks.large import large_record
from indexing.limits import MIB, Limits


def capped():
    resource.setrlimit(resource.RLIMIT_DATA, (900 * MIB, 900 * MIB))
    resource.setrlimit(resource.RLIMIT_CPU, (60, 60))


def huge_file(path):
    with path.open("wb") as file:
        file.write(b"<Spase>")
        file.truncate(8_000 * MIB)  # sparse, so it takes no disk


def compressed_huge_file(path):
    path.write_bytes(gzip.compress(b"<Spase>") + gzip.compress(b" " * 64 * MIB) * 60)


def tar_that_unpacks_to_a_terabyte(path):
    member = tarfile.TarInfo("large.xml")
    member.size = 2**40
    path.write_bytes(gzip.compress(member.tobuf()) + gzip.compress(bytes(64 * MIB)) * 60)


def zip_of_many_members(path):
    with zipfile.ZipFile(path, "w") as archive:
        for number in range(2_001):
            archive.writestr(f"{number}.xml", "")


INPUTS = {
    "huge": (huge_file, "FILE_BYTES"),
    "compressed": (compressed_huge_file, "FILE_BYTES"),
    "terabyte": (tar_that_unpacks_to_a_terabyte, "ARCHIVE_BYTES"),
    "members": (zip_of_many_members, "ARCHIVE_MEMBERS"),
    "deep-xml": (lambda path: path.write_text("<Spase>" * 1_000_000), "NESTING"),
    "just-too-deep": (lambda path: path.write_text("<Spase>" * 101 + "</Spase>" * 101), "NESTING"),
    "deep-json": (lambda path: path.write_text('{"a":' * 1_000_000), "NESTING"),
}


def test_each_refusal_names_its_file_and_its_limit(catalogue, tmp_path):
    for name, (make, _) in INPUTS.items():
        make(tmp_path / name)
    settings = {"ORRERY_MAX_ARCHIVE_MEMBERS": 2_000, "OPENBLAS_NUM_THREADS": 1}
    done = catalogue.run("ingest", tmp_path, "--json", env=settings, preexec_fn=capped)
    assert (done.returncode, done.stderr) == (1, "")
    problems = json.loads(done.stdout)["problems"]
    refusals = {problem["file"].rpartition("/")[2]: problem["message"] for problem in problems}
    for name, (_, limit) in INPUTS.items():
        assert f"ORRERY_MAX_{limit}" in refusals[name]


def test_record_ten_times_the_largest_real_one_is_stored_found_and_shown(catalogue, client):
    folder, settings = catalogue.write(large_record(10)), {"OPENBLAS_NUM_THREADS": 1}
    assert catalogue.run("ingest", folder, env=settings, preexec_fn=capped).returncode == 0
    assert "Flux in channel" in client.get("/?q=14999").text
    assert client.get("/records/spase/Large/Record").text.count("<tr") > 5_000


def test_limit_that_is_no_number_is_named(monkeypatch):
    monkeypatch.setenv("ORRERY_MAX_NESTING", "deep")
    with pytest.raises(ValueError, match="ORRERY_MAX_NESTING must be a whole number"):
        Limits.from_environment()
