import pytest

from indexing.record import Citation, Contact, Kind, Record
from portal.export.people import Name, authors, publisher, split_names


def record(**fields):
    return Record(id="x", standard="spase", kind=Kind.DATASET, title="X", **fields)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Alder, C.W., and N.F. Birch", "Alder|C.W. / Birch|N.F."),
        (
            "Alder, Tom, E.; Birch, Ann, Lee; & Le Pin, O.",
            "Alder|Tom E. / Birch|Ann Lee / Le Pin|O.",
        ),
        ("Alder, A. W., R.R. Birch, S. von Eich", "Alder|A. W. / Birch|R.R. / von Eich|S."),
        ("Alder III, L.B., de Pin, G., and Birch B.", "Alder|L.B.|III / de Pin|G. / Birch|B."),
        ("Ann Alder, Tom Birch and Åsa Lönn", "Alder|Ann / Birch|Tom / Lönn|Åsa"),
        (
            "Alder, Ann F., Birch, Tom F. and Elm, Lee N.",
            "Alder|Ann F. / Birch|Tom F. / Elm|Lee N.",
        ),
        ("Van Alder, James A.", "Van Alder|James A."),
        ("Alder, Jr., Edward, C.", "Alder|Edward C.|Jr."),
        ("Alder Birch M.; Elm B. V.", "Alder Birch|M. / Elm|B. V."),
        ("A. Alder and B. Birch.", "Alder|A. / Birch|B."),
        ("Dr. Ann Alder", "Alder|Ann"),
        ("Sample Team (ST); & Alder, Ann M.", "Sample Team (ST) / Alder|Ann M."),
    ],
)
def test_lists_of_people_are_split(text, expected):
    shown = " / ".join(
        n.literal or f"{n.family}|{n.given}|{n.suffix}".rstrip("|") for n in split_names(text)
    )
    assert shown == expected


@pytest.mark.parametrize(
    "text",
    [
        "Laboratory for Air and Space, Sample University",
        "The Sample Consortium: North College (USA); South College (UK)",
        "Alder, A. (North; South)",
        "Alder, R.A.; Birch, J.; et al.",
        "Alder, Birch, Elm, Oak",
        "Alder, Birch and Elm",
        "Alder, K., Birch",
        "Ann Alder, NASA/GSFC",
        "Mars Express",
        "Nordby Kommune, North Sampleland",
        "Nordby Kommune and Deutscher Probedienst",
        "Coastal Weather Bureau, Sampleland",
    ],
)
def test_what_is_not_plainly_a_list_of_people_stays_whole(text):
    assert split_names(text) == [Name(literal=text)]


def test_the_citation_goes_before_contacts():
    contacts = [Contact("B. Birch", ["Author"])]
    cited = Citation(authors=["A. Alder"], author_text="C. Elm")
    assert authors(record(citation=cited, contacts=contacts)) == [Name("Alder", "A.")]


def test_contacts_are_credited_by_their_strongest_role():
    helpers = [Contact("C. Elm", ["MetadataContact"]), Contact("B. Birch", ["DataProducer"])]
    lead = Contact("Ann Alder", ["Principal investigator"], organisation="Sample centre")
    assert authors(record(contacts=helpers[:1])) == []
    assert authors(record(contacts=helpers)) == [Name("Birch", "B.")]
    assert authors(record(contacts=[*helpers, lead])) == [
        Name("Alder", "Ann", affiliation="Sample centre")
    ]


def test_the_publisher_falls_back_to_the_provider():
    assert (
        publisher(record(citation=Citation(publisher="A"), publisher="B", providers=["C"])) == "A"
    )
    assert publisher(record(publisher="B", providers=["C"])) == "B"
    assert publisher(record(providers=["C"])) == "C"
    assert publisher(record()) == ""
