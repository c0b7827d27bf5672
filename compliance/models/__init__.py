from compliance.models.audits import Attachment, Audit, ChecklistItem, Statement
from compliance.models.deadlines import Deadline
from compliance.models.drift import Drift
from compliance.models.findings import Finding, FindingEvent
from compliance.models.retention import Disposal, Hold, Recording
from compliance.models.rulebooks import Adoption, Preview, RulebookVersion
from compliance.models.runs import RenderedReport, Result, Run
from compliance.models.waivers import GrantedWaiver

__all__ = [
    "Adoption",
    "Attachment",
    "Audit",
    "ChecklistItem",
    "Deadline",
    "Disposal",
    "Drift",
    "Finding",
    "FindingEvent",
    "GrantedWaiver",
    "Hold",
    "Preview",
    "Recording",
    "RenderedReport",
    "Result",
    "RulebookVersion",
    "Run",
    "Statement",
]
