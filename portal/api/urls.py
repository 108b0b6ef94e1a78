"""The API's routers, under /api/v1/."""

from django.urls import path

from portal.api import curating, reading, writing
from portal.api.root import api

api.add_router("", reading.router)
api.add_router("", writing.router)
api.add_router("", curating.router)

urlpatterns = [path("", api.urls)]
