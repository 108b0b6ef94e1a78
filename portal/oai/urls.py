"""The address of OAI-PMH."""

from django.urls import path

from portal.oai import views

app_name = "oai"
urlpatterns = [
    path("oai", views.endpoint, name="endpoint"),
    path("oai/", views.endpoint),  # not a redirect, which some harvesters do not follow
]
