import json

import httpx
import pytest

from indexing.catalog.models import Entry
from indexing.ingest.outcome import dangling
from tests.documents import mmd, spase


def test_one_malformed_file_is_named_with_its_line_and_the_rest_are_stored(catalogue):
    folder = catalogue.write(*(mmd(f"r{n}") for n in range(9)), "<Spase>\n<Person>\n</Spase>")
    (folder / "README.md").write_text("# Notes")
    done = catalogue.run("ingest", folder, "--json")
    result = json.loads(done.stdout)
    assert (done.returncode, result["created"], result["failed"], result["skipped"]) == (1, 9, 1, 1)
    (error,) = [problem for problem in result["problems"] if problem["severity"] == "error"]
    assert (error["file"], error["line"]) == (str(folder / "9.xml"), 3)
    assert "not well-formed" in error["message"]
    assert catalogue.search()["total"] == 9


def test_summary_groups_findings_and_warnings_do_not_fail(catalogue):
    folder = catalogue.write(
        *(spase(f"spase://X/{n}", MeasurementType="MagnetcField") for n in range(5))
    )
    done = catalogue.run("ingest", folder)
    assert done.returncode == 0
    assert "Values outside a vocabulary: 5 warnings" in done.stdout
    assert done.stdout.count("did you mean “MagneticField”?") == 2
    assert done.stdout.endswith(
        "5 created, 0 updated, 0 unchanged, 0 withdrawn, 0 skipped, 0 failed\n"
    )


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["ingest"], "required: WHERE"),
        (["ingest", "no/such/folder"], "no/such/folder: there is no such file"),
        (["ingest", "samples", "--prune"], "--prune needs --source"),
        (["ingest", "samples", "--source", "a b"], "--source takes"),
        (["validate", "samples", "--schemas", "nowhere"], "not a folder"),
        (["worker"], "needs REDIS_URL"),
        (["injest"], "no command 'injest'"),
    ],
)
def test_wrong_usage_exits_2(catalogue, arguments, said):
    done = catalogue.run(*arguments)
    assert done.returncode == 2
    assert said in done.stderr


def test_format_is_told_from_the_content(catalogue, tmp_path):
    (tmp_path / "record.txt").write_text(mmd("a"))
    (tmp_path / "pom.xml").write_text("<project/>")
    (tmp_path / "empty.xml").touch()
    result = catalogue.ingest(tmp_path)
    assert (result["created"], result["skipped"], result["failed"]) == (1, 1, 1)
    (note,) = [problem for problem in result["problems"] if problem["code"] == "skipped"]
    assert (note["file"], note["severity"]) == (str(tmp_path / "pom.xml"), "warning")


def test_file_name_in_another_encoding_is_no_obstacle(on_each_database, tmp_path):
    (tmp_path / b"Troms\xf8.xml".decode(errors="surrogateescape")).write_text(mmd("a"))
    assert on_each_database.ingest(tmp_path)["created"] == 1


def test_prune_withdraws_what_is_gone_and_it_returns_with_its_file(on_each_database):
    folder = on_each_database.write(*(mmd(f"r{n}") for n in range(10)))
    on_each_database.add(mmd("other"), source="other")
    on_each_database.ingest(folder, "--source", "s")
    (folder / "3.xml").unlink()
    assert on_each_database.ingest(folder, "--source", "s")["withdrawn"] == 0
    assert on_each_database.ingest(folder, "--source", "s", "--prune")["withdrawn"] == 1
    assert on_each_database.search()["total"] == 10
    (folder / "3.xml").write_text(mmd("r3"))
    assert on_each_database.ingest(folder, "--source", "s")["updated"] == 1
    assert on_each_database.search()["total"] == 11


def test_prune_withdraws_nothing_after_a_failed_read_nor_much_without_force(on_each_database):
    folder = on_each_database.write(*(mmd(f"r{n}") for n in range(10)))
    prune = (folder, "--source", "s", "--prune")
    on_each_database.ingest(*prune)
    (folder / "0.xml").write_text("<mmd><broken")
    assert on_each_database.ingest(*prune, "--force")["withdrawn"] == 0
    for name in ("0.xml", "1.xml"):
        (folder / name).unlink()
    held = on_each_database.ingest(*prune)
    assert held["withdrawn"] == 0
    assert "more than a tenth" in held["problems"][0]["message"]
    assert on_each_database.ingest(*prune, "--force")["withdrawn"] == 2


def test_validate_gives_the_findings_of_ingest_and_stores_nothing(catalogue):
    folder = catalogue.write(
        spase(
            "spase://X/A", InstrumentID=["spase://X/Nowhere", "spase://x/b"], MeasurementType="Wavs"
        ),
        spase("spase://X/B", title="One"),
        spase("spase://X/B", title="Two"),
        "<Spase><Person/></Spase>",
    )
    checked = catalogue.run("validate", folder, "--json")
    assert checked.returncode == 1
    assert not Entry.objects.exists()
    found, stored = json.loads(checked.stdout)["problems"], catalogue.ingest(folder)["problems"]
    assert sorted(found, key=str) == sorted(stored, key=str)
    assert {"dangling-reference", "duplicate-identifier", "no-identifier"} < {
        p["code"] for p in found
    }


def test_validate_makes_no_catalogue_and_fails_on_warnings_only_if_strict(catalogue, tmp_path):
    folder, elsewhere = catalogue.write(mmd("a")), {"ORRERY_DATA_DIR": tmp_path / "new"}
    assert catalogue.run("validate", folder, env=elsewhere).returncode == 0
    assert catalogue.run("validate", folder, "--strict", env=elsewhere).returncode == 1
    assert not (tmp_path / "new" / "catalog.sqlite3").exists()


def test_validate_counts_one_record_in_the_singular(catalogue):
    folder = catalogue.write(mmd("a"))
    assert catalogue.run("validate", folder).stdout.endswith("1 record, 0 skipped, 0 failed\n")
    assert json.loads(catalogue.run("validate", folder, "--json").stdout)["records"] == 1


@pytest.mark.parametrize(("relation", "named"), [("contact", "contact"), ("part_of", "“part of”")])
def test_a_relation_of_several_words_is_quoted(relation, named):
    finding = dangling(relation, "spase://X/B", "a.xml", 1)
    assert finding.message.startswith(f"the {named} reference spase://X/B leads nowhere")


def test_validate_checks_against_the_operators_schemas(catalogue, schemas):
    folder = catalogue.write(spase("spase://X/A", Colour="red"))
    done = catalogue.run("validate", folder, "--schemas", schemas)
    assert done.returncode == 1
    assert "Schema violations" in done.stdout


def test_records_appear_on_a_running_server_without_a_restart(catalogue):
    with catalogue.serving() as site:
        assert "This catalogue is empty" in httpx.get(site).text
        assert catalogue.run("ingest", catalogue.write(mmd("a", "Walrus"))).returncode == 0
        assert httpx.get(f"{site}/api/v1/search?q=walrus").json()["total"] == 1
        assert catalogue.run("reindex").stdout == "1 record is in the embedded index.\n"
        assert "Walrus" in httpx.get(site).text


def test_demo_never_touches_the_real_catalogue(catalogue):
    catalogue.add(mmd("real"))
    servers = {"DATABASE_URL": f"sqlite:///{catalogue.folder}/catalog.sqlite3"}
    with catalogue.serving("--demo", env=servers) as site:
        facets = httpx.get(f"{site}/api/v1/search").json()["facets"]
        assert [name for name, values in facets.items() if not values] == []
        assert httpx.get(f"{site}/api/v1/record?id=real").status_code == 404
    assert list(map(str, Entry.objects.all())) == ["real"]


@pytest.mark.slow
def test_spase_archive_is_stored_whole_and_a_second_run_finds_it_unchanged(
    loaded, new_catalogue, test_data
):
    copy = new_catalogue()
    copy.copy_from(loaded("spase"))
    done = copy.run("ingest", test_data / "corpus" / "spase.tar.xz")
    assert done.returncode == 0
    assert done.stdout.endswith(
        "0 created, 0 updated, 13,557 unchanged, 0 withdrawn, 0 skipped, 0 failed\n"
    )
