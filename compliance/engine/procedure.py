"""How a rulebook's exemptions are applied for and decided. Its periods are among the rules."""

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, StringConstraints

Medium = Literal["gazette", "aic", "newspaper"]


class _Part(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    cite: str = ""


class Particular(_Part):
    """Something that an application must state or attach."""

    ask: Annotated[str, StringConstraints(min_length=1)]
    help: str = ""
    type: Literal["line", "text", "date", "file"] = "text"
    choices: list[str] = []
    optional: bool = False
    contact: bool = False


class Publishing(_Part):
    each_of: list[Medium] = []
    one_of: list[Medium] = []
    if_widely_felt: list[Medium] = []  # where it affects much of the aviation community


class Appeal(_Part):
    to: str


class ProcedureSpec(_Part):
    note: str = ""
    particulars: dict[Annotated[str, StringConstraints(pattern=r"^[a-z_]{1,40}$")], Particular]
    fee: str = ""  # this and the next three are citations; no fee is taken without one
    emergency: str = ""
    evaluation: str = ""
    ending: str = ""
    consultation: Publishing | None = None
    decision: Publishing = Publishing()
    emergency_decision: Publishing | None = None  # if it differs from `decision`
    appeal: Appeal | None = None
