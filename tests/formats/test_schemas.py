import json
import shutil
import socket

import pytest

from indexing.findings import Code, Refusal, Severity
from indexing.formats.files import read_file
from indexing.formats.schemas import SchemaSet
from tests.reading import read_path

SPASE = "http://www.spase-group.org/data/schema"
TYPES = "urn:example:types"


def xsd(namespace, body, version=""):
    return f"""<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:t="{TYPES}"
        targetNamespace="{namespace}" version="{version}" elementFormDefault="qualified">
        {body}</xs:schema>"""


def spase_xsd(version, longest_name, types_at="../common/types.xsd"):
    body = f"""<xs:import namespace="{TYPES}" schemaLocation="{types_at}"/>
        <xs:element name="Spase"><xs:complexType><xs:sequence>
          <xs:element name="Version" type="xs:string"/>
          <xs:element name="Person" maxOccurs="unbounded"><xs:complexType><xs:sequence>
            <xs:element name="ResourceID" type="xs:string"/>
            <xs:element name="OrganizationName" type="t:UpTo{longest_name}"/>
          </xs:sequence></xs:complexType></xs:element>
        </xs:sequence></xs:complexType></xs:element>"""
    return xsd(SPASE, body, version)


TYPES_XSD = xsd(
    TYPES,
    "".join(
        f"""<xs:simpleType name="UpTo{length}"><xs:restriction base="xs:string">
        <xs:maxLength value="{length}"/></xs:restriction></xs:simpleType>"""
        for length in (5, 50)
    ),
)


def spase(version, *names):
    people = "".join(
        f"<Person>\n<ResourceID>spase://X/Person/{number}</ResourceID>\n"
        f"<OrganizationName>{name}</OrganizationName>\n</Person>\n"
        for number, name in enumerate(names)
    )
    return f'<Spase xmlns="{SPASE}">\n<Version>{version}</Version>\n{people}</Spase>'


def folder_of(root, files):
    for name, text in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text)
    return SchemaSet(root)


def check(schema_set, text):
    readings = read_file("record", text.encode()).readings
    assert readings
    return [f for reading in readings for f in schema_set.check(reading, "record", text.encode())]


def errors(findings):
    return [finding for finding in findings if finding.severity is Severity.ERROR]


@pytest.fixture
def two_versions(tmp_path):
    files = {"old/a.xsd": spase_xsd("2.2.0", 5), "new/a.xsd": spase_xsd("2.6.0", 50)}
    return folder_of(tmp_path, files | {"common/types.xsd": TYPES_XSD, "broken.xsd": "<"})


def test_the_declared_version_picks_the_schema(two_versions):
    assert check(two_versions, spase("2.6.0", "Sample team")) == []
    (finding,) = check(two_versions, spase("2.2.0", "Sample team"))
    assert (finding.code, finding.severity) == (Code.SCHEMA, Severity.ERROR)
    assert (finding.file, finding.line, finding.element) == ("record", 5, "OrganizationName")
    assert finding.message.endswith("(old/a.xsd)")


def test_lines_count_within_a_file_of_several_records(two_versions):
    findings = check(two_versions, spase("2.2.0", "Team", "Team", "Sample team"))
    assert [finding.line for finding in findings] == [13]


def test_another_versions_schema_gives_only_warnings(two_versions):
    note, advice = check(two_versions, spase("2.1.1", "Sample team"))
    assert "no schema for version 2.1.1" in note.message
    assert (advice.severity, advice.line) == (Severity.WARNING, 5)


def test_a_record_without_its_namespace_is_an_error(two_versions):
    (finding,) = errors(check(two_versions, spase("2.6.0", "Team").replace(SPASE, "")))
    assert f'add xmlns="{SPASE}"' in finding.message


def test_a_missing_schema_is_a_warning(tmp_path):
    (finding,) = check(SchemaSet(tmp_path), spase("2.6.0", "Team"))
    assert finding.severity is Severity.WARNING
    assert "no schema for Spase" in finding.message


def test_a_missing_folder_is_refused(tmp_path):
    with pytest.raises(Refusal, match="absent is not a folder"):
        SchemaSet(tmp_path / "absent")


@pytest.fixture
def unused_address():
    """The address of a listener of our own. The test fails if anything connects to it."""
    with socket.create_server(("127.0.0.1", 0)) as listener:
        yield f"http://127.0.0.1:{listener.getsockname()[1]}"
        listener.settimeout(0)
        with pytest.raises(BlockingIOError):
            listener.accept()


def test_imports_come_from_the_folder_and_never_from_their_address(tmp_path, unused_address):
    main = {"spase.xsd": spase_xsd("2.2.0", 5, f"{unused_address}/types/v1")}
    (finding,) = check(folder_of(tmp_path, main), spase("2.2.0", "Sample team"))
    assert "spase.xsd cannot be used" in finding.message
    (finding,) = check(folder_of(tmp_path, {"t.xsd": TYPES_XSD}), spase("2.2.0", "Sample team"))
    assert finding.element == "OrganizationName"


def test_umm_references_come_from_the_folder_too(tmp_path, unused_address):
    rules = {"title": "UMM-S", "properties": {"Tags": {"$ref": f"{unused_address}/common.json"}}}
    record = {"Name": "Sample", "ServiceOptions": "some", "Tags": ["a", {"b": [1]}, "c"]}
    text = json.dumps(record, indent=1)
    (finding,) = check(folder_of(tmp_path, {"s.json": json.dumps(rules)}), text)
    assert "s.json cannot be used" in finding.message
    common = {"common.json": json.dumps({"items": {"type": "object"}})}
    findings = errors(check(folder_of(tmp_path, common), text))
    assert [(finding.element, finding.line) for finding in findings] == [("Tags", 5), ("Tags", 11)]


@pytest.fixture(scope="module", params=["nested", "flat"])
def official(request, schemas, tmp_path_factory):
    if request.param == "nested":
        return SchemaSet(schemas)
    flat = tmp_path_factory.mktemp("flat")
    for pattern in ("dif/*", "ivoa/*", "mmd/master/*", "umm-s/v1.5.4/*"):
        for file in schemas.rglob(pattern):
            shutil.copy(file, flat)
    return SchemaSet(flat)


@pytest.mark.parametrize(
    ("archive", "good", "bad"),
    [
        ("dif", "<Entry_Title>", "<Surprise/><Entry_Title>"),
        ("mmd", "<mmd:collection>", "<mmd:surprise/><mmd:collection>"),
        ("ivoa", "<curation>", "<surprise/><curation>"),
        ("umm", '"LongName"', '"Surprise": 1, "LongName"'),
    ],
)
def test_a_valid_real_record_fails_once_it_is_damaged(official, corpus, archive, good, bad):
    files = (path for path in sorted(corpus(archive).rglob("*")) if path.is_file())
    readings = (reading for path in files for reading in read_path(path).readings)
    valid = (r.original.decode() for r in readings if not official.check(r, "record"))
    text = next(text for text in valid if good in text)
    findings = errors(check(official, text.replace(good, bad, 1)))
    assert "surprise" in findings[0].message.lower()


def test_an_extension_whose_schema_is_absent_is_not_an_error(official):
    text = """<resource xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
        xmlns:vr="http://www.ivoa.net/xml/VOResource/v1.0" xsi:type="vr:Service" status="active"
        created="2020-01-01T00:00:00" updated="2020-01-01T00:00:00">
      <title>Sample</title><identifier>ivo://example.org/sample</identifier>
      <curation><publisher>Team</publisher><contact><name>Team</name></contact></curation>
      <content><subject>stars</subject><description>A sample</description>
        <referenceURL>https://example.org</referenceURL></content>
      <capability xmlns:x="urn:example:x" xsi:type="x:Special"><speciality/></capability>
    </resource>"""
    (finding,) = check(official, text)
    assert finding.severity is Severity.WARNING
    assert "urn:example:x" in finding.message
