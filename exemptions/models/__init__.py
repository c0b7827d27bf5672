from exemptions.models.applications import Application, Decision, Disqualification, Evaluation
from exemptions.models.drafts import Draft
from exemptions.models.history import Event, Paper, Version
from exemptions.models.publicity import Comment, Publication

__all__ = [
    "Application",
    "Comment",
    "Decision",
    "Disqualification",
    "Draft",
    "Evaluation",
    "Event",
    "Paper",
    "Publication",
    "Version",
]
