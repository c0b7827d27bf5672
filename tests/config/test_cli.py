import csv
import io
import json
import subprocess
import sys

import pytest
from pypdf import PdfReader

CHECK = ("check", "--rulebook", "ug-nav-2022", "--kind", "localizer")


@pytest.fixture
def file_of(tmp_path):
    def write(text):
        (tmp_path / "check.csv").write_text(text)
        return tmp_path / "check.csv"

    return write


@pytest.mark.parametrize(("value", "status"), [("20", 0), ("23", 1), ("n/a", 3)])
def test_exit_codes(cli, file_of, value, status):
    code, out, err = cli(*CHECK, file_of(f"depth_90\n{value}\n"))
    assert (code, err) == (status, "")
    assert "sch 3 para 5(2)" in out


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["missing.csv"], "missing.csv: cannot be opened"),
        (["--set", "categry=I"], "nearest known name: category"),
        (["--set", "category=IV"], "not one of I, II, III"),
        (["--set", "category"], "FACT=VALUE"),
        (["--kind", "localiser"], "nearest known name: localizer"),
        (["--rulebook", "ug-nav"], "rulebooks: au-adsb-2011"),
        (["--kind", "selcal"], "has no rules for kind selcal"),
        (["--pdf", "/nonexistent/report.pdf"], "cannot write"),
    ],
)
def test_refusals_name_their_cause_on_standard_error(cli, words, cause):
    status, out, err = cli(*CHECK, *words)
    assert (status, out) == (2, "")
    assert cause in err


def test_json_has_the_fixed_keys(check_json, file_of):
    report = check_json(
        file_of("parameter,value,unit\ntone_90,0.0925,kHz\n"), "--on", "2026-01-05", category="III"
    )
    assert (report["rulebook"], report["kind"], report["on"]) == (
        "ug-nav-2022",
        "localizer",
        "2026-01-05",
    )
    assert (report["readings"], report["warnings"]) == ([], [])
    assert report["results"][1].items() >= {
        "rule": "localizer.tone-90.cat-3", "cite": "sch 3 para 5(3)(c)", "parameter": "tone_90",
        "force": "shall", "verdict": "fail", "marginal": False, "value": 92.5, "unit": "Hz",
        "lower": 89.1, "upper": 90.9, "margin": -1.6, "judged": 1, "failed": 1,
        "reason": "Above the upper limit by 1.6 Hz.", "erratum": None,
        "source": "check.csv", "row": 2,
    }.items()  # fmt: skip


def test_csv_has_a_line_per_reading_and_rule(cli, file_of):
    _, out, _ = cli(
        *CHECK, file_of("tone_90\n90\n\n91.5\n"), "--set", "category=II", "--format", "csv"
    )
    assert out.startswith("source,row,parameter,value,unit,rule,cite,force,lower,upper,verdict\n")
    lines = [
        (line["row"], line["upper"], line["verdict"]) for line in csv.DictReader(io.StringIO(out))
    ]
    assert lines == [
        ("2", "92.25", "pass"),
        ("2", "91.35", "pass"),
        ("4", "92.25", "pass"),
        ("4", "91.35", "fail"),
    ]


def test_with_no_file_the_facts_are_checked(check_json):
    assert (
        check_json(kind="ils", frequency="110.3", glide_path_frequency="335")["verdict"] == "pass"
    )
    assert (
        check_json(kind="ils", frequency="110.3", glide_path_frequency="334.7")["verdict"] == "fail"
    )
    assert check_json(kind="ils")["verdict"] == "inconclusive"


def test_a_fact_of_another_kind_is_noted_and_not_used(check_json):
    assert "vor_type" in check_json(frequency="110.3", vor_type="doppler")["warnings"][0]


def test_check_loads_nothing_heavy_and_writes_a_pdf_with_no_database(file_of, tmp_path):
    words = [*CHECK, str(file_of("depth_90\n23\n"))]
    script = (
        "import sys; from config.cli import main; main(sys.argv[1:]);"
        "print({'django', 'celery', 'scipy', 'matplotlib', 'weasyprint'} & set(sys.modules))"
    )
    bare = subprocess.run([sys.executable, "-c", script, *words], capture_output=True, text=True)
    assert bare.stdout.endswith("set()\n")
    command = [sys.executable, "-m", "config", *words, "--pdf", "report.pdf"]
    assert subprocess.run(command, cwd=tmp_path, env={}, capture_output=True).returncode == 1
    assert "sch 3 para 5(2)" in PdfReader(tmp_path / "report.pdf").pages[0].extract_text()
    assert sorted(path.name for path in tmp_path.iterdir()) == ["check.csv", "report.pdf"]


@pytest.mark.parametrize(
    ("action", "keys"),
    [
        ("list", "id rulebook cite kind parameter title force when limit lower upper unit"),
        ("errata", "rulebook cite printed applied reason"),
        ("gaps", "rulebook cite reason"),
    ],
)
def test_rules_listings(cli, action, keys):
    entries = json.loads(cli("rules", action, "--rulebook", "bw-nav-2022", "--format", "json")[1])
    assert entries
    assert all(entry.keys() >= set(keys.split()) for entry in entries)
    assert entries[0]["cite"] in cli("rules", action, "--rulebook", "bw-nav-2022")[1]


def test_rules_diff(cli):
    out = cli("rules", "diff", "ug-nav-2022", "bw-nav-2022", "--kind", "localizer")[1]
    assert "localizer.tone-90.cat-1: force" in out
    assert cli("rules", "diff", "ug-nav-2022", "ug-nav-2022")[1] == "None.\n"


def test_a_folder_can_be_linted_and_used(cli, tmp_path):
    (tmp_path / "rulebook.yaml").write_text(
        "key: mine\ntitle: Mine\nstate: KE\napplies_from: 2020-01-01"
    )
    rule = "rules: [{id: vor.a, cite: reg 1, title: A, fact: frequency, limit: at most 115 MHz}]"
    (tmp_path / "vor.yaml").write_text(rule)
    assert cli("rules", "lint", tmp_path)[:2] == (0, "mine: 1 rules, no problems.\n")
    assert cli("check", "--rulebook", tmp_path, "--kind", "vor", "--set", "frequency=116")[0] == 1
    (tmp_path / "vor.yaml").write_text(rule.replace("MHz", "m"))
    status, _, err = cli("rules", "lint", tmp_path)
    assert (status, err.startswith("vor.yaml: rule vor.a: ")) == (2, True)
