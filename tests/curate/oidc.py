"""A real OpenID Connect provider on loopback. Import the `oidc_provider` fixture where needed."""

import re
from threading import Thread
from typing import NamedTuple
from urllib.parse import quote

import httpx
import oidc_provider_mock
import pytest
from werkzeug.serving import make_server


class Provider(NamedTuple):
    issuer: str

    @property
    def environment(self):
        """For a server's process. The settings have the same names."""
        return {
            "ORRERY_OIDC_ISSUER": self.issuer,
            "ORRERY_OIDC_CLIENT_ID": "orrery",
            "ORRERY_OIDC_CLIENT_SECRET": "only-for-tests",
        }

    def knows(self, subject, **claims):
        httpx.put(f"{self.issuer}/users/{quote(subject)}", json=claims).raise_for_status()

    def answer(self, address, **form):
        """Where the provider sends a browser that came to `address` and filled in its form."""
        return httpx.post(address, data=form).headers["Location"]

    def sign_in(self, page, site, subject):
        """In a browser."""
        page.goto(f"{site}/curate/login/")
        page.get_by_role("link", name="Sign in with").click()
        page.get_by_placeholder("sub").fill(subject)
        page.get_by_role("button", name="Authorize").click()
        page.get_by_role("button", name="Sign out").wait_for()


def _without_styles(response):
    """Its pages would send the browser to the internet for them."""
    response.data = re.sub(rb"<link[^>]*>", b"", response.data)
    return response


@pytest.fixture(scope="module")
def oidc_provider():
    app = oidc_provider_mock.app(require_nonce=True)
    app.after_request(_without_styles)
    server = make_server("127.0.0.1", 0, app, threaded=True)
    Thread(target=server.serve_forever, daemon=True).start()
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("AUTHLIB_INSECURE_TRANSPORT", "1")  # it speaks plain HTTP
        yield Provider(f"http://127.0.0.1:{server.server_port}")
    server.shutdown()
    server.server_close()
