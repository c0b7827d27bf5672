from django.apps import AppConfig


class ExemptionsConfig(AppConfig):
    name = "exemptions"

    def ready(self) -> None:
        from compliance.services.deadline_sources import SOURCES
        from compliance.services.deadlines import DAILY_WORK
        from core import jobs
        from exemptions.services import aftermath, papers, progress

        jobs.register(papers.JOB, papers.render_paper)
        SOURCES.append(progress.deadlines)
        DAILY_WORK.append(aftermath.expire)
