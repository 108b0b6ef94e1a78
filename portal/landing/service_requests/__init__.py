"""Building the address of a request to a WMS, WCS, WFS or OPeNDAP server. Nothing is sent."""

from portal.landing.service_requests.form import RequestForm
from portal.landing.service_requests.offer import can_build

__all__ = ["RequestForm", "can_build"]
