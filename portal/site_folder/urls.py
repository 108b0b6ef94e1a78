"""The addresses of what a site's folder adds."""

from django.urls import path

from portal.site_folder import views

app_name = "site"
urlpatterns = [
    path("pages/<str:name>", views.page, name="page"),
    path("colours.css", views.stylesheet, name="colours"),
]
