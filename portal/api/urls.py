"""The API's routers, under /api/v1/."""

from django.urls import path

from portal.api import reading, writing
from portal.api.root import api

api.add_router("", reading.router)
api.add_router("", writing.router)

urlpatterns = [path("", api.urls)]
