"""`/healthz` and `/metrics`."""

from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.utils.crypto import constant_time_compare
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe
from prometheus_client.exposition import choose_encoder

from indexing.search.engines import engine
from indexing.times import iso_time
from portal.health.prometheus import StatusCollector
from portal.health.status import current_status


@require_safe
@never_cache
def healthz(request: HttpRequest) -> JsonResponse:
    """Causes are left to the log, since they can name hosts and accounts.

    Late work is a warning and no 503: restarting the web server would not mend it.
    """
    status = current_status()
    work = status.work
    harvests = {
        state: [harvest for harvest in work.harvests if getattr(harvest, state)]
        for state in ("failing", "held", "overdue")
    }
    troubled = {"sweep": work.sweep_overdue, "harvests": any(harvests.values())}
    body = {
        "status": "failing" if status.failing else "ok",
        "failing": status.failing,
        "warnings": [name for name, is_so in troubled.items() if is_so],
        "parts": {name: "ok" if answers else "failing" for name, answers in status.parts.items()},
        "engine": engine().name,
        "backlog": work.backlog,
        "sweep": {"last": work.swept and iso_time(work.swept), "overdue": work.sweep_overdue},
        "harvests": {
            state: [harvest.source for harvest in found if not harvest.secret]
            for state, found in harvests.items()
        },
    }
    return JsonResponse(body, status=503 if status.failing else 200)


@require_safe
@never_cache
def metrics(request: HttpRequest) -> HttpResponse:
    if not settings.ORRERY_METRICS_TOKEN:
        raise Http404
    scheme, _, token = request.headers.get("Authorization", "").partition(" ")
    if scheme.lower() != "bearer" or not constant_time_compare(
        token, settings.ORRERY_METRICS_TOKEN
    ):
        challenge = {"WWW-Authenticate": "Bearer"}
        return HttpResponse("Send the metrics token.", "text/plain", 401, headers=challenge)
    encode, content_type = choose_encoder(request.headers.get("Accept", ""))
    return HttpResponse(encode(StatusCollector(current_status())), content_type)
