from django.urls import path

from facilities import views

urlpatterns = [
    path("facilities/new/", views.EditFacility.as_view(), name="facility-new"),
    path("facilities/<int:pk>/edit/", views.EditFacility.as_view(), name="facility-edit"),
]
