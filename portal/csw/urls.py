"""The address of CSW."""

from django.urls import path

from portal.csw import views

app_name = "csw"
urlpatterns = [
    path("csw", views.endpoint, name="endpoint"),
    path("csw/", views.endpoint),  # not a redirect, which some harvesters do not follow
]
