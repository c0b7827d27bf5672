from importlib import import_module

from django.apps import AppConfig


class FacilitiesConfig(AppConfig):
    name = "facilities"

    def ready(self) -> None:
        # Records whose checks need a rulebook or a run are declared in compliance.records.
        for module in ("sites", "logbook", "personnel"):
            import_module(f"facilities.records.{module}")
