from django.urls import URLPattern

app_name = "oai"
urlpatterns: list[URLPattern] = []
