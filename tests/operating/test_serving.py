import os
from unittest import mock
from urllib import request

import httpx
import pytest

from indexing.catalog.models import Source
from portal.curate.models import Token
from portal.proxies import pin_system_proxies
from tests.catalogues import address_of
from tests.curate.people import signed_in
from tests.documents import mmd
from tests.recovery import running


@pytest.mark.slow
def test_a_server_that_is_told_to_stop_ends_in_order(catalogue):
    with running(catalogue, "serve", "--port", 0) as server:
        assert httpx.get(address_of(server), timeout=60).status_code == 200
        server.terminate()
        _, complaints = server.communicate(timeout=30)
    assert server.returncode == 0
    assert "Traceback" not in complaints


@pytest.mark.slow
def test_upload_in_chunks_is_read_within_the_limit(catalogue):
    Source.objects.create(name="local")
    token = Token.objects.issue(signed_in("manager", manages=True).user, "script")

    def upload(content):
        whole = httpx.Request("POST", address, files={"files": ("a.xml", content)})
        headers = {
            "Authorization": f"Bearer {token}",
            "Content-Type": whole.headers["Content-Type"],
        }
        url = f"{address}/api/v1/sources/local/records?dry_run=true"
        response = httpx.post(url, content=iter([whole.read()]), headers=headers, timeout=60)
        assert response.request.headers["Transfer-Encoding"] == "chunked"
        return response

    with catalogue.serving("--workers=1", env={"ORRERY_MAX_UPLOAD_BYTES": 10_000}) as address:
        assert upload(mmd("a").encode()).json()["counts"]["created"] == 1
        assert upload(b" " * (2**20 + 20_000)).status_code == 413


@pytest.mark.parametrize("system", [{}, {"https": "http://127.0.0.1:3128"}])
def test_macos_is_asked_for_proxies_before_forking_and_not_after(monkeypatch, system):
    def as_on_macos():
        return request.getproxies_environment() or ask_the_system()

    ask_the_system = mock.Mock(return_value=system)
    monkeypatch.setattr(request, "getproxies", as_on_macos)
    with mock.patch.dict(os.environ, clear=True), mock.patch("sys.platform", "darwin"):
        pin_system_proxies()
        assert request.getproxies().items() >= system.items()
    ask_the_system.assert_called_once()
