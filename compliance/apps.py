from importlib import import_module

from django.apps import AppConfig


class ComplianceConfig(AppConfig):
    name = "compliance"

    def ready(self) -> None:
        from compliance.services import checks, deadlines, previews, reports, validity
        from core import jobs
        from core.records import record_saved

        for module in ("register", "certification", "equipment", "programme", "retention"):
            import_module(f"compliance.records.{module}")
        jobs.register(checks.JOB, checks.check_upload)
        jobs.register(reports.JOB, reports.render_report)
        jobs.register(previews.JOB, previews.preview_run)
        jobs.register(deadlines.JOB, deadlines.refresh_deadlines)
        record_saved.connect(validity.on_record_saved)
        record_saved.connect(deadlines.on_record_saved)
