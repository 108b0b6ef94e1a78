import pytest

from indexing import redaction

SERVER = "https://example.org"


@pytest.mark.parametrize(
    ("address", "shown"),
    [
        ("https://me:a b@example.org/a", "/a"),
        ("https://me:a/b?c#d@example.org/a", "/a"),
        (f"{SERVER}/a.xml?key=one&x=two#three", "/a.xml?key=***&x=***"),
        (f"{SERVER}/a?justatoken", "/a?***"),
        (f"{SERVER}/a?cGFkZGVk==", "/a?***"),
        (f"{SERVER}/a;jsessionid=ABC/b", "/a/b"),
        (f"{SERVER}/index.php/s/QwErTyUiOpAsDfG/download", "/index.php/s/***/download"),
        (f"{SERVER}/api-key/letmein/all.zip", "/api-key/***/all.zip"),
        (f"{SERVER}/k3J9x0Qm7Lp2Vt8ZaB/oai", "/***/oai"),
        (f"{SERVER}/3fa85f64-5717-4562-b3fc-2c963f66ab01/", "/***/"),
        (f"{SERVER}/3fa85f64-5717-4562-b3fc-2c963f66ab01.xml", None),
        (f"{SERVER}/thredds/sentinel-2/2024/NumericalDataArchive.tar.gz", None),
    ],
)
def test_what_may_be_secret_is_not_shown(address, shown):
    expected = SERVER + shown if shown else address
    assert redaction.shown(address) == redaction.shown(expected) == expected


@pytest.mark.parametrize(
    "local", ["/data/k3J9x0Qm7Lp2Vt8ZaB/#1", "git@example.org:team/records.git"]
)
def test_what_is_no_web_address_is_shown_whole(local):
    assert redaction.shown(local) == local


def test_message_loses_addresses_and_echoes_of_a_secret():
    secrets = redaction.secrets_of(f"{SERVER}/oai?key=a%2Bb+cd")
    message = f"no access to '{SERVER}/x?other=one': the key a+b cd is wrong"
    expected = f"no access to '{SERVER}/x?other=***': the key *** is wrong"
    assert redaction.scrubbed(message, secrets) == expected
