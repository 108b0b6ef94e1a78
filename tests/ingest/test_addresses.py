"""The rule as plain functions. Nothing here opens a connection."""

from ipaddress import ip_address, ip_network

import pytest

from indexing.findings import Refusal
from indexing.ingest import addresses

NOT_PUBLIC = """
    127.0.0.1 127.8.9.10 0.0.0.0 10.1.2.3 172.16.0.1 172.31.255.255 192.168.1.1 169.254.10.20
    100.64.0.1 192.0.0.100 198.18.0.1 224.0.0.1 240.0.0.1 255.255.255.255
    ::1 :: fe80::1 fe80::1%eth0 fc00::1 fd12::1 fec0::1 ff0e::1 ::127.0.0.1
    ::ffff:127.0.0.1 ::ffff:10.1.2.3 64:ff9b::10.1.2.3 64:ff9b:1::1 2002:7f00:1:: 2001::1
"""
PUBLIC = "11.22.33.44 172.32.0.1 2a00::1 ::ffff:11.22.33.44 64:ff9b::11.22.33.44"


def allowed(texts):
    return [text for text in texts.split() if addresses.is_allowed(ip_address(text))]


def test_only_public_addresses_are_allowed():
    assert allowed(f"{NOT_PUBLIC} {PUBLIC}") == PUBLIC.split()


def test_setting_allows_its_networks_and_no_others(settings):
    settings.ORRERY_ALLOWED_NETWORKS = [ip_network("10.1.0.0/16"), ip_network("fd12::/16")]
    assert allowed(NOT_PUBLIC) == ["10.1.2.3", "fd12::1", "::ffff:10.1.2.3", "64:ff9b::10.1.2.3"]


@pytest.mark.parametrize(
    "text",
    [
        *("", "example.org", "ftp://example.org/a", "file:///records", "ssh://example.org/a"),
        *("git@example.org:a.git", "http://", "http://example.org:99999/", "http://[::1/"),
        *("http://example.org/a\nb", "http://xn--/", "https://team:se/cret@example.org/"),
    ],
)
def test_only_well_formed_http_addresses_pass(text):
    with pytest.raises(Refusal, match=r"^it is not a well-formed http or https address$"):
        addresses.web_url(text)


@pytest.mark.parametrize("host", ["2130706433", "0x7f.1", "127.1", "[::ffff:7f00:1]"])
def test_other_spellings_of_loopback_are_refused(names, host):
    with pytest.raises(Refusal, match="ORRERY_ALLOWED_NETWORKS"):
        addresses.allowed_addresses(addresses.web_url(f"http://{host}/"))


def test_name_is_refused_if_any_of_its_addresses_is(names):
    url = addresses.web_url("https://data.example.org/")
    names["data.example.org"] = lambda: ["11.22.33.44"]
    assert addresses.allowed_addresses(url) == ["11.22.33.44"]
    names["data.example.org"] = lambda: ["11.22.33.44", "127.0.0.1"]
    with pytest.raises(Refusal, match="not a public address"):
        addresses.allowed_addresses(url)


@pytest.mark.parametrize("host", ["unknown.example.org", "a..example.org", "a" * 70 + ".example"])
def test_name_that_leads_nowhere_is_a_refusal(names, host):
    with pytest.raises(Refusal, match="cannot be found"):
        addresses.allowed_addresses(addresses.web_url(f"http://{host}/"))


@pytest.mark.parametrize("secret", ["token", "team:secret", "team:se@cret", "team:se/c#r?et"])
def test_password_is_not_shown(secret):
    assert addresses.shown(f"https://{secret}@example.org/a") == "https://example.org/a"


@pytest.mark.parametrize(
    "text", ["https://example.org:8443/a@b", "https://example.org?to=a@b", "http://[::1]:80/a@b"]
)
def test_address_without_a_password_is_shown_whole(text):
    assert addresses.shown(text) == text


def test_folder_must_really_be_inside_a_root(settings, tmp_path):
    root = tmp_path / "root"
    (root / "inner").mkdir(parents=True)
    (root / "link").symlink_to(tmp_path)
    with pytest.raises(Refusal, match="ORRERY_FOLDER_ROOTS"):
        addresses.allowed_folder(str(root))
    settings.ORRERY_FOLDER_ROOTS = [root]
    assert addresses.allowed_folder(f"{root}/inner/") == root / "inner"
    for outside in (f"{root}/..", f"{root}-2", f"{root}/link", "inner", ""):
        with pytest.raises(Refusal, match="ORRERY_FOLDER_ROOTS"):
            addresses.allowed_folder(outside)
