"""The editors, byte for byte."""

import pytest
from lxml import etree

from indexing.catalog.changes import read_single
from indexing.formats.editing.editor import aligned
from indexing.formats.editing.saving import rewritten
from indexing.formats.editing.writers import editor_of
from indexing.formats.spase.rules import values_in_version
from indexing.names import version_key
from indexing.vocab.vocabulary import table

SPASE = """\
<?xml version='1.0'?>
<!-- <ResourceName>not this</ResourceName> -->
<s:Spase xmlns:s='http://www.spase-group.org/data/schema'  note='a > b'>
\t<s:Version>2.7.1</s:Version>
\t<s:NumericalData>
\t\t<s:ResourceID>spase://Example/Data</s:ResourceID>
\t\t<s:ResourceHeader>
\t\t\t<s:ResourceName > Old &#x41; <!-- why --></s:ResourceName> <!-- the name -->
\t\t\t<s:Description><![CDATA[a < b]]></s:Description>
\t\t</s:ResourceHeader>
\t\t<s:MeasurementType>MagneticFeild</s:MeasurementType>
\t\t<s:Keyword/>
\t\t<s:Extension><s:Keyword>theirs</s:Keyword></s:Extension>
\t</s:NumericalData>
</s:Spase>
"""
JSON = """{"records": [ {
    "Title" : "Old",  "Identifier": "ivo://example.org/a",
    "Subject": [
        "one"
    ],
    "Coverage": {"Temporal": {"StartTime": "2001"}},
    "Depth": 1.50
} ]}"""
TEXT = """\
# A note
Title=Old
Identifier = ivo://example.org/a
Description = first
    second
# about subjects

subject = one, two
"""
TABLE = """\
Our holdings
Title;Identifier;Subject;Rights
"Old";ivo://example.org/a;"one; two"
"""


def changed(standard, text, name, *rows):
    editor = editor_of(standard, text.encode())
    field = next(field for field in editor.fields if field.name == name)
    editor.write(field, [field.blank | ({"value": r} if isinstance(r, str) else r) for r in rows])
    return rewritten(text.encode(), editor.text).decode()


@pytest.mark.parametrize(
    ("name", "rows", "old", "new"),
    [
        ("title", ["A & B"], "Old &#x41;", "A &amp; B"),
        ("description", ["c > d"], "a < b", "c > d"),
        ("keywords", ["new"], "<s:Keyword/>", "<s:Keyword>new</s:Keyword>"),
        (
            "measurement_types",
            [""],
            "\t\t<s:MeasurementType>MagneticFeild</s:MeasurementType>\n",
            "",
        ),
        ("doi", ["x"], "<!-- the name -->", "<!-- the name -->\n\t\t\t<s:DOI>x</s:DOI>"),
        (
            "time",
            [{"start": "2001-01-01T00:00:00Z"}],
            "\t\t<s:Keyword/>",
            "\t\t<s:TemporalDescription>\n\t\t\t<s:TimeSpan>\n"
            "\t\t\t\t<s:StartDate>2001-01-01T00:00:00Z</s:StartDate>\n"
            "\t\t\t\t<s:RelativeStopDate>P0D</s:RelativeStopDate>\n"
            "\t\t\t</s:TimeSpan>\n\t\t</s:TemporalDescription>\n\t\t<s:Keyword/>",
        ),
    ],
)
def test_xml_is_spliced_in_schema_order(name, rows, old, new):
    assert changed("spase", SPASE, name, *rows) == SPASE.replace(old, new)


@pytest.mark.parametrize(
    ("text", "name", "rows", "old", "new"),
    [
        (JSON, "title", ['A "B"'], '"Old"', r'"A \"B\""'),
        (JSON, "keywords", ["one", "two"], '"one"', '"one",\n        "two"'),
        (JSON, "time", [{"start": "2002"}], "2001", "2002"),
        (JSON, "description", ["New"], "    ],", '    ],\n    "Description": "New",'),
        (TEXT, "title", ["New"], "Old", "New"),
        (TEXT, "description", ["a\nb = c"], "first\n    second", "a\n    b = c"),
        (TEXT, "description", [""], "Description = first\n    second\n", ""),
        (TEXT, "keywords", ["", "", "a, b"], "one, two", "a, b;"),
        (TEXT, "publisher", ["Us"], "org/a\n", "org/a\nPublisher = Us\n"),
        (TABLE, "title", ['A "B"'], '"Old"', '"A ""B"""'),
        (TABLE, "keywords", ["one", "", "three"], "two", "three"),
        (TABLE, "licence", ["MIT"], 'two"', 'two";MIT'),
    ],
)
def test_items_are_spliced_in_each_syntax(text, name, rows, old, new):
    assert changed("ivoa", text, name, *rows) == text.replace(old, new)


def test_a_new_item_of_a_table_is_a_new_column():
    result = changed("ivoa", TABLE, "description", "a\nb")
    assert result == TABLE.replace("Rights", "Rights;Description").replace('two"', 'two";;"a\nb"')
    assert read_single("a.csv", result.encode()).record.description == "a\nb"


def test_a_mended_spelling_keeps_its_place_and_another_value_does_not_take_it():
    assert aligned(["a", "magnetik", "b"], ["a", "sun", "magnetic"]) == ["a", "magnetic", "", "sun"]


def test_each_spase_version_is_offered_only_the_values_that_its_schema_allows(schemas):
    paths = sorted(schemas.rglob("spase-*.xsd"))
    assert len(paths) > 30
    for path in paths:
        schema, version = etree.parse(path), version_key(path.stem.removeprefix("spase-"))
        later = table("spase_since") if version >= (2, 2) else ()
        for name in ("MeasurementType", "Role", "Format", *later):
            kind = name.removeprefix("Observed")
            allowed = schema.xpath(f"/*/*[@name='{kind}' or @name='enum{kind}']/*/*/@value")
            assert set(values_in_version(name, version)) <= set(allowed), path.name
