"""How the site is doing: `/healthz` for probes and people, `/metrics` for Prometheus."""

from portal.health.views import healthz, metrics

__all__ = ["healthz", "metrics"]
