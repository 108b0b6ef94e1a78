"""The one call that is made to DataCite's REST API."""

from collections.abc import Mapping
from functools import cache
from http import HTTPStatus

import httpx

from indexing.formats.text import one_line, without_controls
from portal.curate.dois.account import Account
from portal.curate.models import Doi

_LONGEST_ERROR = 500

_tls = cache(httpx.create_ssl_context)  # reading the authorities takes longer than a call


class Failure(Exception):
    """DataCite did not confirm. What was sent may have taken effect even so."""


class Rejected(Failure):
    """The fault is with this DOI alone, so others are worth trying."""


def put(account: Account, name: str, attributes: Mapping[str, str], seconds: float) -> Doi.State:
    """Makes the DOI, as a draft, if it is not there, and sets these attributes. Gives its state."""
    try:
        response = httpx.put(
            f"{account.url}/dois/{name}",
            json={"data": {"type": "dois", "attributes": {"doi": name, **attributes}}},
            headers={"Content-Type": "application/vnd.api+json"},
            auth=(account.repository, account.password),
            timeout=seconds,
            verify=_tls(),
        )
    except httpx.HTTPError as error:
        raise Failure(f"DataCite gave no answer ({type(error).__name__})") from None
    if not response.is_success:
        said = _causes(response).replace(account.password, "…")
        message = one_line(without_controls(f"DataCite answered {response.status_code}: {said}"))
        kind = Rejected if response.status_code == HTTPStatus.UNPROCESSABLE_ENTITY else Failure
        raise kind(message[:_LONGEST_ERROR].rstrip("."))
    try:
        return Doi.State(response.json()["data"]["attributes"]["state"])
    except (ValueError, LookupError, TypeError):
        raise Failure("the answer is not DataCite’s; check ORRERY_DATACITE_URL") from None


def _causes(response: httpx.Response) -> str:
    try:
        errors = response.json()["errors"]
        return "; ".join(f"{each.get('source', '')} {each['title']}" for each in errors)
    except (ValueError, LookupError, TypeError, AttributeError):
        return response.reason_phrase
