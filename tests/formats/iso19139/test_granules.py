import pytest

from indexing.catalog.changes import read_single

RECORD = """<MD_Metadata xmlns="http://www.isotc211.org/2005/gmd"
 xmlns:gco="http://www.isotc211.org/2005/gco">
<fileIdentifier><gco:CharacterString>x</gco:CharacterString></fileIdentifier>
<hierarchyLevel><MD_ScopeCode codeListValue="dataset"/></hierarchyLevel>
<hierarchyLevelName><gco:CharacterString>{}</gco:CharacterString></hierarchyLevelName>
</MD_Metadata>"""


@pytest.mark.parametrize(
    ("level", "kind"), [("GRANULE", "file"), ("Scene", "file"), ("Granule series", "dataset")]
)
def test_the_name_of_the_level_tells_a_file_from_a_dataset(level, kind):
    assert read_single("x.xml", RECORD.format(level).encode(), {}).record.kind == kind
