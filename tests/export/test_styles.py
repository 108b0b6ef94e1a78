"""APA, AGU and Chicago, and text for LaTeX."""

import pytest

from indexing.record import Citation, Kind, Record
from portal.export import bibtex, latex
from portal.export.styles import agu, apa, chicago
from portal.export.subject import Subject
from tests.reading import utc

DOI = "https://doi.org/10.5072/ice"


def by(*authors, title="Sea ice", publisher="Ice Centre", **more):
    citation = Citation(list(authors), publisher=publisher, date="2019-03-04", edition="v2")
    identity = {"id": "x", "standard": "mmd", "kind": Kind.DATASET, "doi": "10.5072/ice"}
    record = Record(**identity, title=title, citation=citation, **more)
    return Subject(record, "https://example.org/r", "Orrery", utc(2024, 1, 1))


def test_each_style_writes_names_and_parts_in_its_own_way():
    three = by("Alder, Jean-Luc, Jr.", "Birch, N.F.", "Snow Team")
    names = "Alder, J.-L., Jr., Birch, N. F., & Snow Team."
    assert apa(three) == f"{names} (2019). Sea ice (Version 2) [Data set]. Ice Centre. {DOI}"
    assert agu(three) == f"{names} (2019). Sea ice (Version 2) [Dataset]. Ice Centre. {DOI}"
    assert chicago(three) == (
        "Alder, Jean-Luc, Jr., N.F. Birch, and Snow Team. 2019. “Sea ice.” Version 2. "
        f"Ice Centre. {DOI}"
    )


def test_each_style_cuts_a_long_list_where_its_manual_does():
    many = by(*(f"Alder, {letter}." for letter in "ABCDEFGHIJKLMNOPQRSTU"))
    assert "Alder, S., . . . Alder, U. (2019)" in apa(many)
    assert "Alder, F., et al. (2019)" in agu(many)
    assert "G. Alder, et al. 2019" in chicago(many)


def test_apa_names_a_publisher_that_stands_as_author_once():
    assert apa(by()) == f"Ice Centre. (2019). Sea ice (Version 2) [Data set]. {DOI}"


def test_without_any_name_the_title_comes_first():
    assert apa(by(publisher="")) == f"Sea ice (Version 2) [Data set]. (2019). {DOI}"
    assert chicago(by(publisher="", title="Ice?")) == f"“Ice?” 2019. Version 2. {DOI}"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("O⁺ at −5", r"O\textsuperscript{+} at $-$5"),
        ("CO₂ in Tromsø", r"CO\textsubscript{2} in Tromsø"),
        ("Hα", r"H{\ensuremath{\alpha}}"),
        ("$5 and $10", r"\$5 and \$10"),
    ],
)
def test_signs_that_pdflatex_lacks_become_commands(text, expected):
    assert latex.escape(text) == expected


def test_a_given_name_can_be_shortened_by_bibtex():
    assert r"author = {Lønn, {\O}rjan}," in bibtex.build(by("Lønn, Ørjan"))


def test_a_name_too_long_for_a_bibtex_label_loses_its_list_of_members():
    assert "author = {{Ice Team}}," in bibtex.build(by("Ice Team: " + "North College; " * 40))


def test_bibtex_keeps_the_mathematics_of_a_title():
    entry = bibtex.build(by(title="Hα & more", tex_title=r"H$\alpha$ & more"))
    assert r"title = {{H$\alpha$ \& more}}," in entry


@pytest.mark.parametrize("tex", [r"$\input{x}$", "$^^5cinput$", "$}{$", "$a%$", r"\input $a$"])
def test_mathematics_that_could_run_or_break_is_written_as_text(tex):
    assert "title = {{Plain}}," in bibtex.build(by(title="Plain", tex_title=tex))
