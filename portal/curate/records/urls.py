from django.urls import path

from portal.curate.records import views

urlpatterns = [
    path("", views.home, name="home"),
    path("records/<int:pk>/", views.record, name="record"),
]
