"""A look at a file's sheets before they are read: for mapping them, and for sharing them out."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import islice

import polars as pl

from core.errors import Refusal
from core.sheets import Sheet, cell_name, load_sheets
from core.units import UNITS, typeset
from core.variables import Variable, label_key
from facilities.kinds import kind_keys
from measurements.mappings import ROLES, Meaning, folded
from measurements.readers import reader_of, tabular
from measurements.readers.columns import header_score, read_header
from measurements.readers.furniture import facility_names
from measurements.readers.labels import Labels
from measurements.readers.sections import sections_of
from measurements.sources import Source

_SHOWN_ROWS = 60
_MOST_LABELS = 300
_NUMBER = r"^[-+−±<>]? ?[.,]?\d[\d.,: ]*[^\d\s]{0,6}$"


@dataclass(frozen=True)
class Choice:
    key: str  # for `Meaning.from_key`
    title: str
    group: str  # Role, Context or Parameter
    units: list[str]  # its own first


@dataclass(frozen=True)
class Found:
    """A column header or a row label."""

    text: str
    cell: str  # where it first stands, such as B7
    meaning: Meaning | None  # what it is read as, the source's mapping included
    suggestions: list[Meaning]  # best first; only where it is not recognised


@dataclass(frozen=True)
class SheetSurvey:
    name: str  # blank for a CSV
    rows: list[list[str]]  # the first, from row 1 and column A, all of one length
    header_row: int  # from 1: a guess if not `is_readable`, and 0 for a blank sheet
    is_readable: bool
    columns: list[Found]
    row_labels: list[Found]  # of the column that names parameters or seems to; none if it is wide


@dataclass(frozen=True)
class Survey:
    sheets: list[SheetSurvey]
    column_choices: list[Choice]
    row_choices: list[Choice]


def survey(source: Source) -> Survey:
    """Raises a refusal if the file is no table at all, such as a recording or a PDF."""
    labels = Labels(source.kind, source.mapping)
    if reader_of(source) is not tabular:
        raise Refusal(f"{source.name}: this is not a table of readings")
    sheets = load_sheets(source.path, lambda cells: header_score(cells, labels))
    roles = [Choice(f"role:{role}", title, "Role", []) for role, title in ROLES.items()]
    contexts = [_choice("context", each) for each in labels.catalogue.contexts.values()]
    parameters = [_choice("parameter", each) for each in labels.catalogue.parameters.values()]
    return Survey(
        [_survey_sheet(sheet, labels) for sheet in sheets],
        [*roles, *contexts, *parameters],
        [roles[-1], *parameters],
    )


def facilities_named(source: Source) -> list[str]:
    """The names in the file's facility columns, in order, each once. Any can be `Source.facility`.

    They may be of other kinds than the source. A file that is no readable table names none.
    """
    labels = Labels(source.kind, source.mapping)

    def score(cells: list[str]) -> int:
        if (own := header_score(cells, labels)) or "facility" not in read_header(
            cells, labels
        ).roles:
            return own
        return max(header_score(cells, Labels(kind)) for kind in kind_keys())

    names: dict[str, str] = {}
    try:
        sheets = load_sheets(source.path, score) if reader_of(source) is tabular else []
        tables = [sheet for sheet in sheets if sheet.header_row and not sheet.is_hidden]
        for section in (each for sheet in tables for each in sections_of(sheet, labels)):
            roles = read_header(section.header.cells if section.header else [], labels).roles
            if "facility" in roles:
                for name in facility_names(section.rows, roles["facility"]):
                    names.setdefault(folded(name), name)
    except Refusal:
        return []
    return list(names.values())


def _choice(group: str, variable: Variable) -> Choice:
    dimension = variable.output_unit.dimension if variable.unit else None
    symbols = [variable.unit, *(s for s, unit in UNITS.items() if unit.dimension == dimension)]
    units = [
        text
        for symbol in symbols * bool(dimension)
        if (text := typeset(symbol)) and variable.find_unit(text) is UNITS[symbol]
    ]
    return Choice(
        f"{group}:{variable.name}", variable.title, group.title(), [*dict.fromkeys(units)]
    )


def _survey_sheet(sheet: Sheet, labels: Labels) -> SheetSurvey:
    header_row = sheet.header_row or _guess_header(sheet.top)
    header = sheet.header if sheet.header_row else sheet.top[header_row - 1] if header_row else []
    start = pl.concat(islice(sheet.parts(), 2), how="diagonal")  # a long log has no new labels
    columns, body = read_header(header, labels), start[header_row:]
    names = columns.roles.get("parameter")
    if names is None and not columns.parameters:
        names = _guess_names(body, [index for index in columns.unknown if header[index]])
    found = []
    for index, text in enumerate(header):
        if text:
            meaning = columns.meanings.get(index)
            suggested = [] if meaning else suggest(text, labels, with_contexts=True)
            if not meaning and names is not None:
                cells = body[str(index)].head(1000)
                is_values = 2 * cells.str.contains(_NUMBER).sum() > cells.count()
                role = "parameter" if index == names else "value" if is_values else "ignore"
                suggested = [Meaning.from_key(f"role:{role}"), *suggested[:2]]
            found.append(Found(text, cell_name(index, header_row), meaning, suggested))
    row_labels = [] if names is None else list(_row_labels(body, names, labels))
    rows = sheet.top[:_SHOWN_ROWS]
    return SheetSurvey(sheet.name, rows, header_row, bool(sheet.header_row), found, row_labels)


def _row_labels(body: pl.DataFrame, index: int, labels: Labels) -> Iterator[Found]:
    firsts = body.select("row", text=str(index)).drop_nulls()
    for row, text in firsts.filter(pl.col("text").is_first_distinct())[:_MOST_LABELS].iter_rows():
        meaning = labels.row(text)
        yield Found(text, cell_name(index, row), meaning, [] if meaning else suggest(text, labels))


def _guess_header(top: list[list[str]]) -> int:
    """The first of the rows with most words and no numbers, or else the first that is not blank."""

    def words(row: list[str]) -> tuple[int, bool]:
        return len({*row} - {""}) * (not any(re.match(_NUMBER, cell) for cell in row)), any(row)

    return top.index(max(top, key=words)) + 1 if any(map(any, top)) else 0


def _guess_names(body: pl.DataFrame, candidates: list[int]) -> int | None:
    """The first column that holds mostly words."""
    for index in candidates:
        cells = body[str(index)].head(1000).drop_nulls()
        if 2 * cells.str.contains(r"\p{L}{3}").sum() > len(cells):
            return index
    return None


def suggest(text: str, labels: Labels, with_contexts: bool = False) -> list[Meaning]:
    """Up to three meanings whose names are like `text`, best first."""
    key, numbers = label_key(text[:100]), set(re.findall(r"\d+", text))
    groups = {"parameter": labels.catalogue.parameters}
    groups |= {"context": labels.catalogue.contexts} if with_contexts else {}

    def likeness(variable: Variable) -> float:
        names = (variable.name, variable.title, *variable.labels)
        best = max(SequenceMatcher(None, label_key(name), key).ratio() for name in names)
        own = set(re.findall(r"\d+", variable.name))
        return best + (0 if not own else 0.2 if own <= numbers else -0.2)

    ranked = sorted(
        ((likeness(v), group, v) for group, each in groups.items() for v in each.values()),
        key=lambda entry: -entry[0],
    )
    stated = re.search(r"[\[(]([^\[\]()]{1,20})[\])]$", text)
    return [
        Meaning.from_key(
            f"{group}:{variable.name}",
            stated[1] if stated and variable.unit and variable.find_unit(stated[1]) else "",
        )
        for score, group, variable in ranked[:3]
        if score >= 0.4
    ]
