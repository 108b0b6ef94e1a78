"""The addresses of the basket."""

from django.urls import path

from portal.basket import views

app_name = "basket"
urlpatterns = [
    path("basket", views.page, name="page"),
    path("basket.<slug:suffix>", views.download, name="download"),
    path("basket/add", views.add, name="add"),
    path("basket/change", views.change, name="change"),
]
