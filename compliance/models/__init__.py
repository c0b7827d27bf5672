from compliance.models.rulebooks import Adoption, Preview, RulebookVersion
from compliance.models.runs import RenderedReport, Result, Run

__all__ = ["Adoption", "Preview", "RenderedReport", "Result", "RulebookVersion", "Run"]
