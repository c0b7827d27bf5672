from django.apps import AppConfig


class ComplianceConfig(AppConfig):
    name = "compliance"

    def ready(self) -> None:
        from compliance.services import checks, previews, reports
        from core import jobs
        from facilities.services import facts_changed

        jobs.register(checks.JOB, checks.check_upload)
        jobs.register(reports.JOB, reports.render_report)
        jobs.register(previews.JOB, previews.preview_run)
        facts_changed.connect(checks.on_facts_changed)
