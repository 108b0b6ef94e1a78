"""Creators, publisher and year: from a file of each standard to each citation format."""

import json

import pytest

from indexing.findings import Code
from portal.export import bibtex, csl, datacite, dublin_core, iso19139, jsonld, ris
from portal.export.credit import credit_of
from portal.export.styles import STYLES
from portal.export.subject import Subject
from tests.documents import elements, pds4, spase
from tests.formats.geo.documents import dif, faults, iso, mmd, nest, string
from tests.reading import read_one, utc

BODIES = ["Nordby Kommune", "Kystlaget, Sampleland"]


def subject(reading):
    return Subject(reading.record, "https://example.org/r", "Orrery", utc(2024, 1, 1))


def creators(reading):
    return list(map(str, credit_of(reading.record).creators))


def texts(root, name):
    return ["".join(element.itertext()) for element in root.iter(f"{{*}}{name}")]


def party(element, name, role="author", attributes=""):
    content = string(element, name) + string("role", role)
    return f"<CI_ResponsibleParty {attributes}>{content}</CI_ResponsibleParty>"


def iso_citing(cited, before=""):
    citation = nest("citation/CI_Citation", string("title", "Ponds") + cited)
    head = before + nest("dateStamp/gco:Date", "2024-05-06")
    return iso(head + nest("identificationInfo/MD_DataIdentification", citation))


def iso_by(element, name):
    return iso_citing(nest("citedResponsibleParty", party(element, name)))


def iso_date(kind, date):
    return nest("date/CI_Date", nest("date/gco:Date", date) + string("dateType", kind))


def umm(**members):
    dates = [{"Type": "UPDATE", "Date": "2024-05-06"}]
    record = {"ShortName": "X", "Version": "1", "EntryTitle": "Ponds", "MetadataDates": dates}
    return read_one(json.dumps(record | {"Abstract": "Levels.", "DataCenters": []} | members))


def pds4_by(author):
    citation = elements(publication_year=2020, List_Author=author)
    area = f"{elements(Citation_Information=citation)}</Identification_Area>"
    return read_one(pds4("urn:nasa:pds:x").replace("</Identification_Area>", area))


def mmd_dated(**values):
    return mmd(elements(last_metadata_update="2024-05-06", **values))


MARKED_AS_A_BODY = {
    "iso": lambda name: iso_by("organisationName", name),
    "mmd": lambda name: mmd_dated(
        personnel=elements(
            role="Investigator", type="Organisation", name=name, organisation="Fylke"
        )
    ),
    "mmd data centre": lambda name: mmd_dated(
        dataset_citation=elements(author=name),
        data_center=elements(data_center_name=elements(long_name=name)),
    ),
    "dif": lambda name: dif(
        elements(
            Personnel=elements(Role="INVESTIGATOR", Contact_Group=elements(Name=name)),
            DIF_Creation_Date="2020-01-01",
        )
    ),
    "umm": lambda name: umm(
        ContactGroups=[
            {"GroupName": name, "Roles": ["Investigator"], "NonDataCenterAffiliation": "Fylke"}
        ]
    ),
    "pds4": lambda name: pds4_by(elements(Organization=elements(organization_name=name))),
}


@pytest.mark.parametrize("name", BODIES)
@pytest.mark.parametrize("standard", MARKED_AS_A_BODY)
def test_an_organisation_stays_whole_in_every_format(standard, name):
    each = subject(MARKED_AS_A_BODY[standard](name))
    assert f"author = {{{{{name}}}}}," in bibtex.build(each)
    assert csl.build(each)["author"] == [{"literal": name}]
    assert f"AU  - {name}\r\n" in ris.build(each)
    assert jsonld.build(each)["creator"] == [{"@type": "Organization", "name": name}]
    (creator,) = datacite.build(each).iter("{*}creatorName")
    assert (creator.text, creator.get("nameType")) == (name, "Organizational")
    assert texts(dublin_core.build(each), "creator") == [name]
    assert name not in texts(iso19139.build(each), "individualName")
    assert all(style.cite(each).startswith(f"{name}. ") for style in STYLES.values())


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("Ann O'Alder", {"family": "O'Alder", "given": "Ann"}),
        ("Ann O&amp;#39;Alder", {"family": "O'Alder", "given": "Ann"}),
        ("Alder, Tom, Jr.", {"family": "Alder", "given": "Tom", "suffix": "Jr."}),
        ("Dr. Tom B. Alder III", {"family": "Alder", "given": "Tom B.", "suffix": "III"}),
        ("Tom A. Van Alder", {"family": "Van Alder", "given": "Tom A."}),
        ("Ann von der Eich", {"family": "von der Eich", "given": "Ann"}),
        ("見本, 花子", {"family": "見本", "given": "花子"}),
        ("見本 花子", None),
        ("Ольха Анна", None),
        ("MIHON Hanako", None),
        ("Ana Aliso Roble", None),
        ("Mau Van An", None),
        ("Ice Team", None),
    ],
)
def test_a_persons_name_is_parted_only_where_that_is_sure(written, expected):
    item = csl.build(subject(iso_by("individualName", written)))
    assert item["author"] == [expected or {"literal": written}]


def test_a_suffix_stands_where_each_format_expects_it():
    each = subject(iso_by("individualName", "Alder, Tom, Jr."))
    assert "author = {Alder, Jr., Tom}," in bibtex.build(each)
    assert "AU  - Alder, Tom, Jr.\r\n" in ris.build(each)


def test_the_parts_that_a_record_states_are_kept():
    given, family = "Ana", "Aliso Roble"
    readings = [
        dif(elements(Personnel=elements(Role="Investigator", First_Name=given, Last_Name=family))),
        umm(ContactPersons=[{"Roles": ["Investigator"], "FirstName": given, "LastName": family}]),
        pds4_by(elements(Person=elements(given_name=given, family_name=family))),
    ]
    assert list(map(creators, readings)) == [["Aliso Roble, Ana"]] * 3


def test_contacts_tell_who_is_who_in_free_text():
    orcid = "0000-0000-0000-000X"
    person = f'<name uri="https://orcid.org/{orcid}">Ann Alder</name>' + elements(
        role="Investigator"
    )
    citation = elements(author="Ann Alder; Nordby Kommune")
    first, second = credit_of(
        mmd_dated(personnel=person, dataset_citation=citation).record
    ).creators
    assert (first.family, first.orcid, second.literal) == ("Alder", orcid, "Nordby Kommune")


def test_et_al_is_no_author():
    each = subject(mmd_dated(dataset_citation=elements(author="Alder, A., B. Birch, et al.")))
    assert "author = {Alder, A. and Birch, B. and others}," in bibtex.build(each)
    assert texts(datacite.build(each), "creatorName") == ["Alder, A.", "Birch, B."]
    assert STYLES["apa"].cite(each).startswith("Alder, A., Birch, B., et al. (2024).")


def test_an_iso_party_may_be_pointed_to():
    office = party("organisationName", "Fjord Office", "originator", 'id="a" uuid="b"')
    for pointer in ('xlink:href="#a"', 'uuidref="b"', 'xlink:href="x" xlink:title="Fjord Office"'):
        reading = iso_citing(f"<citedResponsibleParty {pointer}/>", nest("contact", office))
        assert (creators(reading), faults(reading)) == (["Fjord Office"], [])
        assert "creators" not in credit_of(reading.record).inferred


def test_an_iso_party_that_cannot_be_named_is_a_finding():
    reading = iso_citing('<citedResponsibleParty xlink:href="https://example.org/party"/>')
    assert (creators(reading), faults(reading)) == ([], [(Code.VALUE, "citedResponsibleParty")])


CREATED, REVISED = iso_date("creation", "2019-03-04"), iso_date("revision", "2021-01-01")


@pytest.mark.parametrize(
    ("reading", "date", "source"),
    [
        (iso_citing(CREATED + iso_date("publication", "2020-02")), ("2020", "02"), None),
        (iso_citing(REVISED + CREATED), ("2019",), "its creation date"),
        (iso_citing(REVISED), ("2021",), "its revision date"),
        (iso_citing(""), ("2024",), "the revision date of its metadata"),
        (umm(DataDates=[{"Type": "CREATE", "Date": "2018-01-02"}]), ("2018",), "its creation date"),
        (dif(nest("Metadata_Dates/Data_Creation", "2017-01-02")), ("2017",), "its creation date"),
        (dif(nest("Data_Set_Citation/Dataset_Release_Date", "spring 2004")), ("2004",), None),
        (read_one(spase("spase://X/A")), ("2020",), "its release date"),
        (dif(""), (), None),
    ],
)
def test_the_year_is_stated_or_else_inferred(reading, date, source):
    credit = credit_of(reading.record)
    assert (credit.date, credit.inferred.get("year")) == (date, source)


def test_datacite_has_its_own_codes_for_what_is_unknown():
    root = datacite.build(subject(iso_citing(CREATED)))
    assert texts(root, "creatorName") + texts(root, "publisher") == ["(:unkn)", "(:unav)"]
    dates = {date.get("dateType"): date.text for date in root.iter("{*}date")}
    assert (texts(root, "publicationYear"), dates) == (["2019"], {"Created": "2019-03-04"})


def test_ongoing_data_are_a_dataset_outside_mmd():
    period = elements(TimeSpan=elements(StartDate="2020-01-01", RelativeStopDate="P1D"))
    root = datacite.build(subject(read_one(spase("spase://X/A", TemporalDescription=period))))
    assert root.find("{*}resourceType").get("resourceTypeGeneral") == "Dataset"
