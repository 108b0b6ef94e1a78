"""The addresses of the search page and what hangs from it."""

from django.urls import path
from django.views.generic import TemplateView

from portal.discover import takeaway, views

app_name = "discover"
urlpatterns = [
    path("", views.search, name="search"),
    path("help", TemplateView.as_view(template_name="discover/help.html"), name="help"),
    path("suggest", views.suggest, name="suggest"),
    path("search.atom", takeaway.feed, name="feed"),
    path("search.<slug:suffix>", takeaway.export, name="export"),
]
