import pytest

from indexing.findings import Code
from indexing.record import Visibility
from tests.formats.geo.documents import dif, faults, identification, iso, mmd, nest, string


@pytest.mark.parametrize(
    ("read", "body"),
    [
        (mmd, nest("metadata_status", "Inactive")),
        (mmd, nest("metadata_status", "\n IN-ACTIVE ")),
        (mmd, nest("metadata_status", "Not active")),
        (mmd, nest("metadata_status", "unknown")),
        (mmd, nest("Metadata_Status", "inactive")),
        (mmd, nest("metadata_status", "Active") + nest("metadata_status", "Inactive")),
        (mmd, nest("access_constraint", "Restricted access to metadata")),
        (mmd, nest("access_constraint", "RESTRICTED_ACCESS\nTO_META-DATA")),
        (mmd, nest("access_constraint", "Restriced acess to metdata")),
        (mmd, nest("access_constraint", "Metadata restricted")),
        (mmd, nest("access_constraint", "Open") + nest("access_constraint", "restricted metadata")),
        (dif, nest("Private", "True")),
        (dif, nest("private", " YES ")),
        (dif, nest("Private", "1")),
        (dif, nest("Private", "Not provided")),
        (dif, nest("Access_Constraints/Description", "Restricted access to metadata")),
        (iso, string("metadataConstraints/MD_SecurityConstraints/classification", "Confidential")),
        (
            iso,
            identification(
                string(
                    "resourceConstraints/MD_LegalConstraints/otherConstraints",
                    "Restricted access to metadata",
                )
            ),
        ),
    ],
)
def test_record_is_hidden_however_it_asks(read, body):
    assert read(body).record.visibility is Visibility.HIDDEN


@pytest.mark.parametrize(
    ("read", "body"),
    [
        (mmd, ""),
        (mmd, nest("metadata_status", " ACTIVE ")),
        (mmd, nest("access_constraint", "Restricted to a community")),
        (dif, nest("Private", "false")),
        (dif, nest("Access_Constraints", "Unrestricted access to metadata")),
        (dif, nest("Access_Constraints", "Restricted access to data")),
        (dif, nest("Access_Constraints", "Data are restricted; metadata are open")),
        (iso, string("metadataConstraints/MD_SecurityConstraints/classification", "unclassified")),
    ],
)
def test_other_restrictions_leave_a_record_public(read, body):
    assert read(body).record.visibility is Visibility.PUBLIC


def test_unknown_status_says_that_it_hides_the_record():
    reading = mmd(nest("metadata_status", "Activ"))
    assert faults(reading) == [(Code.VOCABULARY, "metadata_status")]
    assert any("hides the record" in finding.message for finding in reading.findings)
