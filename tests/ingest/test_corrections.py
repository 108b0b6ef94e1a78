"""Corrections meet their source's changes, and go back to it as a patch that real git takes."""

import io
import zipfile
from importlib import import_module

import pytest
from django.apps import apps
from django.urls import reverse

from indexing.catalog import changes, corrections
from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry
from tests.curate.people import signed_in
from tests.documents import mmd, spase
from tests.upstreams import harvest, new_source, outcome, zipped


def version(title="First", abstract="Short.", identifier="a"):
    return mmd(identifier, title, abstract=abstract).replace("><", ">\n<")


def correct(content, identifier="a"):
    entry = Entry.objects.named(identifier).get()
    content = content.encode() if isinstance(content, str) else content
    changes.edit(entry.pk, content, Cause("curator"), based_on=entry.current_id)


def shown():
    entry = Entry.objects.get()
    return entry.current.content.decode(), entry.in_conflict


def zip_of(source):
    corrections.write_zip(source, data := io.BytesIO())
    return zipfile.ZipFile(data)


@pytest.fixture
def source(catalogue, repository):
    """Its one record has a corrected title."""
    repository.commit({"a.xml": version()})
    harvest(source := new_source("git", repository.url))
    correct(version("Mended"))
    return source


def test_changes_that_do_not_overlap_are_no_conflict(catalogue, repository, source):
    for abstract in ("Longer.", "Longest."):
        repository.commit({"a.xml": version(abstract=abstract)})
        assert outcome(harvest(source)) == ("done", {"updated": 1})
        assert shown() == (version("Mended", abstract), False)
    assert catalogue.found("q=mended longest") == ["a"]
    repository.commit({"a.xml": version("Mended", "Adopted.")})
    harvest(source)
    assert not Entry.objects.get().is_corrected


def test_kept_correction_undoes_none_of_the_sources_other_changes(repository, source):
    repository.commit({"a.xml": version("Second", "Longer.")})
    harvest(source)
    assert shown() == (version("Mended"), True)
    assert "a.xml" not in zip_of(source).namelist()
    correct(version("Mended again"))
    changes.resolve_conflict(Entry.objects.get().pk, Cause("manager"), take_upstream=False)
    assert zip_of(source).read("a.xml").decode() == version("Mended again", "Longer.")
    repository.commit({"a.xml": version("Second", "Longest.")})
    harvest(source)
    assert shown() == (version("Mended again", "Longest."), False)


def test_correction_that_the_last_release_kept_is_caught_up_in_the_zip(repository, source):
    repository.commit({"a.xml": version("Second", "Longer.")})
    harvest(source)
    Entry.objects.update(in_conflict=False, merge_base=None)  # all that keeping used to do
    import_module("indexing.catalog.migrations.0007_note_merge_bases").note_merge_bases(apps, None)
    assert zip_of(source).read("a.xml").decode() == version("Mended", "Longer.")


def test_git_applies_the_patch_to_the_sources_current_files(catalogue, repository):
    latin = '<?xml version="1.0" encoding="ISO-8859-1"?>\n'
    forms = {
        "plain.xml": lambda text: f"{text}\n".encode(),
        "no final newline.xml": str.encode,
        "one-line.xml": lambda text: text.replace("\n", " ", 1).replace("\n", "").encode(),
        "deep/crlf.xml": lambda text: f"{text}\n".replace("\n", "\r\n").encode(),
        "cr.xml": lambda text: text.replace("\n", "\r").encode(),
        'Tromsø "quoted" \\.xml': lambda text: (latin + text).encode("latin-1"),
        "-wide.xml": lambda text: text.encode("utf-16"),
        "marked.xml": lambda text: text.encode("utf-8-sig"),
    }

    def files(title, abstract):
        return {
            n: form(version(title, abstract, f"id{i}")) for i, (n, form) in enumerate(forms.items())
        }

    one, two = spase("spase://X/One"), spase("spase://X/Two")
    others = {
        "both.xml": one.removesuffix("</Spase>") + two.partition("\n")[2],
        "in.zip": zipped([mmd("z")]),
    }
    repository.commit(files("Første", "Short.") | others)
    harvest(source := new_source("git", repository.url))
    for number, content in enumerate(files("Rettet på nytt", "Short.").values()):
        correct(content, f"id{number}")
    correct(spase("spase://X/Two", title="Mended"), "spase://X/Two")
    correct(mmd("z", "Mended"), "z")
    repository.commit(files("Første", "Longer."))
    harvest(source)

    address = reverse("curate:corrections_patch", args=[source.name])
    patch = signed_in("m", manages=True).get(address).content
    repository.git("apply", input=patch)
    found = {name: (repository.folder / name).read_bytes() for name in forms}
    assert found == files("Rettet på nytt", "Longer.")
    assert patch.count(b"Only in the zip") == 2
