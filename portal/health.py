"""`/healthz`: whether each part answers, and how far indexing lags."""

from collections.abc import Callable

from django.conf import settings
from django.db import DatabaseError, InterfaceError
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from indexing.catalog import marks
from indexing.search.clauses import And, Request
from indexing.search.engines import engine
from indexing.search.engines.base import Unavailable


@require_safe
@never_cache
def healthz(request: HttpRequest) -> JsonResponse:
    """Causes are left to the log, since they can name hosts and accounts."""
    try:
        backlog: int | None = marks.backlog()
    except (DatabaseError, InterfaceError):
        backlog = None
    checks: dict[str, Callable[[], bool]] = {
        "database": lambda: backlog is not None,
        "search": _search_answers,
        **({"redis": _redis_answers} if settings.REDIS_URL else {}),
    }
    parts = {name: "ok" if check() else "failing" for name, check in checks.items()}
    failing = [name for name, state in parts.items() if state != "ok"]
    body = {
        "status": "failing" if failing else "ok",
        "failing": failing,
        "parts": parts,
        "engine": engine().name,
        "backlog": backlog,
    }
    return JsonResponse(body, status=503 if failing else 200)


def _search_answers() -> bool:
    try:
        engine().search([Request(And(), limit=0)])
    except Unavailable:
        return False
    return True


def _redis_answers() -> bool:
    import redis  # only a site with workers pays for this import

    try:
        with redis.from_url(
            settings.REDIS_URL, socket_timeout=2, socket_connect_timeout=2
        ) as client:
            return bool(client.ping())
    except redis.RedisError:
        return False
