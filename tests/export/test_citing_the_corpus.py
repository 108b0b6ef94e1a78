"""How fit the datasets of the mixed catalogue are to be cited."""

import pytest
from lxml import etree

from indexing.batches import batched
from indexing.catalog.describing import describe
from indexing.catalog.models import Entry
from indexing.record import Kind, Party
from portal.export import bibtex, csl, datacite, dif, dublin_core, iso19139, jsonld, latex, ris
from portal.export.citation import citation_text
from portal.export.styles import STYLES
from portal.export.subject import Subject

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def subjects(loaded, django_db_blocker):
    with django_db_blocker.unblock(), loaded("mixed").active():
        entries = Entry.objects.public().filter(kind=Kind.DATASET).with_record()
        return [
            Subject(each.record, "https://example.org/r", "Orrery", each.entry.changed)
            for batch in batched(entries, 500)
            for each in describe(batch)
        ]


def texts(root, name):
    return {"".join(element.itertext()) for element in root.iterfind(f".//{{*}}{name}")}


def cited_organisations(record):
    """Those that the record marks so, among its authors or else its investigators."""
    if record.citation and (record.citation.authors or record.citation.author_text):
        cited = record.citation.parties
    else:
        cited = [c for c in record.contacts if "investigator" in map(str.lower, c.roles)]
    return {c.name or c.organisation for c in cited if c.party is Party.ORGANISATION}


def test_nearly_every_dataset_is_cited_with_a_year(subjects):
    undated = [each for each in subjects if "(n.d.)" in citation_text(each)]
    assert len(undated) < 0.03 * len(subjects)


def test_nearly_every_dataset_has_a_valid_datacite_record(subjects, schemas):
    schema = etree.XMLSchema(file=str(schemas / "oai-pmh" / "bundle.xsd"))
    fitting = [each for each in subjects if not datacite.missing(each)]
    for each in fitting:
        schema.assertValid(datacite.build(each))
    assert len(fitting) > 0.95 * len(subjects)


def test_no_organisation_is_split_or_inverted(subjects):
    marked = [(each, names) for each in subjects if (names := cited_organisations(each.record))]
    assert len(marked) > 100
    for each, names in marked:
        assert names <= {author.get("literal") for author in csl.build(each)["author"]}
        creators = jsonld.build(each)["creator"]
        assert names <= {c["name"] for c in creators if c["@type"] == "Organization"}
        assert names <= texts(datacite.build(each), "creatorName[@nameType='Organizational']")
        assert names <= texts(dublin_core.build(each), "creator")
        assert names <= texts(iso19139.build(each), "organisationName")
        (in_dif,) = texts(dif.build(each), "Dataset_Creator")
        lines = [in_dif, citation_text(each)]
        if len(each.credit.creators) < 8:  # no style cuts such a list
            lines += [style.cite(each) for style in STYLES.values()]
        for name in names:
            assert f"{{{latex.escape(name)}}}" in bibtex.build(each).splitlines()[1]
            assert f"AU  - {name}\r\n" in ris.build(each)
            assert all(name in line for line in lines)


def test_every_pds4_dataset_has_a_way_to_its_data(subjects):
    records = [each.record for each in subjects if each.record.standard == "pds4"]
    assert records
    assert [record.id for record in records if not record.access] == []
