"""Values as people type or paste them into the form."""

import pytest

from indexing.formats.editing.fields import ORCID

(COLUMN,) = ORCID.columns


@pytest.mark.parametrize("before", ["", "orcid.org/", "https://orcid.org/"])
def test_an_orcid_id_can_be_pasted_as_its_address(before):
    assert COLUMN.tidy(f"{before}0000-0000-0000-001x") == "0000-0000-0000-001X"


def test_another_address_is_no_orcid_id():
    with pytest.raises(ValueError, match="write it like"):
        COLUMN.tidy("https://example.org/0000-0000-0000-001X")
