"""Trying a fetch again after trouble that may pass."""

import logging
import time
from collections.abc import Callable
from typing import TypeVar

from indexing.findings import Code, Refusal

logger = logging.getLogger(__name__)

T = TypeVar("T")

MOST_RETRIES = 5
FIRST_WAIT_SECONDS = 0.5


class Transient(Refusal):
    """`wait` is the number of seconds that the server asked for, if it did."""

    def __init__(self, message: str, wait: float | None = None) -> None:
        super().__init__(message, code=Code.SOURCE)
        self.wait = wait


def retried(attempt: Callable[[], T]) -> T:
    for number in range(MOST_RETRIES):
        try:
            return attempt()
        except Transient as trouble:
            wait = FIRST_WAIT_SECONDS * 2**number if trouble.wait is None else trouble.wait
            logger.info("A fetch failed, and is tried again in %g seconds", wait)
            time.sleep(wait)
    try:
        return attempt()
    except Transient as trouble:
        raise Transient(f"{trouble} (tried {MOST_RETRIES + 1} times)") from None
