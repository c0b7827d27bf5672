from compliance.models.deadlines import Deadline
from compliance.models.retention import Disposal, Hold, Recording
from compliance.models.rulebooks import Adoption, Preview, RulebookVersion
from compliance.models.runs import RenderedReport, Result, Run

__all__ = [
    "Adoption",
    "Deadline",
    "Disposal",
    "Hold",
    "Preview",
    "Recording",
    "RenderedReport",
    "Result",
    "RulebookVersion",
    "Run",
]
