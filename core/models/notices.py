from django.conf import settings
from django.db import models
from django.utils import timezone


class Notice(models.Model):
    """A message to one user, shown in the application and sent by e-mail."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="notices")
    text = models.TextField()
    link = models.CharField(max_length=200)
    created = models.DateTimeField(default=timezone.now)
    unread = models.BooleanField(default=True)
    unsent = models.BooleanField(db_index=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.text
