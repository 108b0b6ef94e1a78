"""Downloading over HTTP, within limits on size, time and redirects."""

import time
from pathlib import Path

import httpx

from indexing.findings import Code, Refusal
from indexing.limits import LIMITS


def download(url: str, target: Path) -> str:
    """Save what is at an address and give its media type, or raise a Refusal."""
    deadline = time.monotonic() + LIMITS.download_seconds
    try:
        with (
            httpx.Client(
                follow_redirects=True, max_redirects=LIMITS.redirects, timeout=30
            ) as client,
            client.stream("GET", url, headers={"User-Agent": "Orrery"}) as response,
            target.open("wb") as file,
        ):
            if not response.is_success:
                cause = f"the server answered {response.status_code} {response.reason_phrase}"
                raise Refusal(cause, code=Code.SOURCE)
            for chunk in response.iter_bytes():
                file.write(chunk)
                if file.tell() > LIMITS.download_bytes:
                    raise _past("download_bytes", "the download is too large")
                if time.monotonic() > deadline:
                    raise _past("download_seconds", "the download takes too long")
            return str(response.headers.get("Content-Type", "")).partition(";")[0].strip()
    except httpx.TooManyRedirects:
        raise _past("redirects", "the address redirects too often") from None
    except (httpx.HTTPError, httpx.InvalidURL) as error:
        raise Refusal(f"cannot be fetched: {error}", code=Code.SOURCE) from None


def _past(limit: str, cause: str) -> Refusal:
    return Refusal(f"{cause}: {LIMITS.describe(limit)}", code=Code.LIMIT)
