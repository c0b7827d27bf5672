from django.db import models

from facilities.models import Facility


class Drift(models.Model):
    """A forecast that follows from a facility's results, kept so that lists need not fit them."""

    facility = models.ForeignKey(Facility, models.PROTECT, related_name="drifts")
    parameter = models.TextField()
    title = models.TextField()
    transmitter = models.TextField(blank=True)
    earliest = models.DateField()

    def __str__(self) -> str:
        return f"{self.title} of {self.facility} {self.transmitter}".strip()
