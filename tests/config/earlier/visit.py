"""Upgrades the installation that the environment names, verifies it, and opens every record."""

import sys

from django.apps import apps
from django.test import Client

from config.commands.admin import start_django
from config.commands.verify import verify_installation


def visit():
    """Returns how many pages opened, and those that opened for nobody. An error raises."""
    from core.models import User

    clients = []
    for user in User.objects.filter(is_active=True).order_by("role", "id"):
        clients.append(Client(headers={"host": "localhost"}))
        clients[-1].force_login(user)
    clients.append(clients.pop(0))  # an applicant sees the least
    addresses = {
        record.get_absolute_url().partition("#")[0]
        for model in apps.get_models()
        if hasattr(model, "get_absolute_url")
        for record in model._base_manager.all()
    }
    closed = [
        address
        for address in sorted(addresses)
        if not any(client.get(address, follow=True).status_code == 200 for client in clients)
    ]
    return len(addresses) - len(closed), closed


if __name__ == "__main__":
    start_django(migrate=True)
    differs, (opened, closed) = verify_installation(), visit()
    print(f"Opened {opened} pages; did not open {closed}")
    sys.exit(differs or bool(closed))
