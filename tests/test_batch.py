"""The command that solves a file of cases."""

import csv
import io
import json
import os
import subprocess
import sys
import tracemalloc
from pathlib import Path

import pytest

import machine_elements as me
from machine_elements import batch
from machine_elements.cli import main
from tests.support import SLUGS

CLEAN = "name,size,measured [mm]\nΤρήμα,75 E9,75.11\nΠείρος,40.5 ±0.05,40.52\nRod,1250 h11,1249.5\n"
GREEK = CLEAN.replace(",", ";").replace(".", ",")
SAVED = {
    "semicolons and decimal commas": GREEK.encode(),
    "tabs and decimal commas": GREEK.replace(";", "\t").encode(),
    "quoted decimal commas": "".join('"' + line.replace(";", '","') + '"\n' for line in GREEK.splitlines()).encode(),
    "grouped thousands": GREEK.replace("1249,5", "1.249,5").encode(),
    "BOM and CRLF": CLEAN.replace("\n", "\r\n").encode("utf-8-sig"),
    "UTF-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "UTF-16 without its mark": CLEAN.encode("utf-16-be"),
    "Windows-1253": GREEK.encode("cp1253"),
    "titles": ("sep=;\nΜετρήσεις, Μάιος\nSize;large\n;;\n" + GREEK).encode(),
    "empty rows": CLEAN.replace("\n", "\n\n,,\n  \n").encode(),
    "other case": CLEAN.replace("name,size,measured [mm]", "Name, SIZE ,Measured (MM)").encode(),
    "a trailing separator": CLEAN.replace("\n", ",\n").encode(),
    "a line of units": CLEAN.replace(" [mm]\n", "\n,,mm\n").encode(),
    "a row of sums": (CLEAN + "Σύνολο,,1365.13\n").encode(),
}


@pytest.fixture
def run(tmp_path, capsys):
    """Gives the exit status, what was written and what was logged."""

    def run(content, *flags, slug="limits"):
        file = tmp_path / "cases.csv"
        file.write_bytes(content.encode() if isinstance(content, str) else content)
        return main(["batch", slug, str(file), *flags]), *capsys.readouterr()

    return run


def table(text, **dialect):
    return list(csv.DictReader(io.StringIO(text), **dialect))


def test_each_row_gets_its_results(run):
    status, out, log = run(CLEAN)
    assert (status, log) == (0, "")
    assert [(r["row"], r["name"], r["status"], r["size_min [mm]"], r["lower_deviation [µm]"]) for r in table(out)] == [
        ("2", "Τρήμα", "passed", "75.06", "60"),
        ("3", "Πείρος", "passed", "40.45", "-50"),
        ("4", "Rod", "passed", "1249.34", "-660"),
    ]


@pytest.mark.parametrize("way", SAVED)
def test_a_file_as_people_save_it_gives_what_the_clean_one_does(run, way):
    status, out, _ = run(SAVED[way], "--format", "json")
    assert status == 0
    assert [(*each["remarks"].values(), *each["inputs"].values()) for each in json.loads(out)] == [
        ("Τρήμα", "75 E9", "75.11 mm"),
        ("Πείρος", "40.5 ±0.05 mm", "40.52 mm"),
        ("Rod", "1250 h11", "1249.5 mm"),
    ]


@pytest.mark.parametrize("slug", SLUGS)
def test_the_examples_of_every_calculator_solve_as_rows(run, slug):
    calculator = me.calculators()[slug]
    calls = [{name: call[name] for name in call.keys() & calculator.inputs} for call in calculator.examples.values()]
    solutions = [me.solve(slug, **call) for call in calls]
    writer = csv.DictWriter(file := io.StringIO(), list(calculator.inputs))
    writer.writeheader()
    writer.writerows(solution.inputs for solution in solutions)
    written = json.loads(run(file.getvalue(), "--format", "json", slug=slug)[1])
    assert [each["results"] for each in written] == [json.loads(each.json())["results"] for each in solutions]
    header, *rows = csv.reader(io.StringIO(run(file.getvalue(), "--units", "school", slug=slug)[1]))
    assert len(set(header)) == len(header)
    assert [len(row) for row in rows] == [len(header)] * len(solutions)


def test_a_bad_row_names_its_row_and_field_and_the_others_are_solved(run):
    content = "size,measured\n75 E9,75.2\n\n75 E9,abc\n75 E9,75,1\n75 E9,75.1\n"
    status, out, log = run(content)
    rows = table(out)
    assert status == 2
    assert [(row["status"], row["error_field"]) for row in rows] == [
        ("failed", ""),
        ("error", "measured"),
        ("error", ""),
        ("passed", ""),
    ]
    assert rows[0]["failed_checks"] == "measured"
    assert rows[1]["error"].startswith("row 4, ")
    assert "decimal comma" in rows[2]["error"]
    assert rows[1]["error"] in log
    bad = json.loads(run(content, "--format", "json")[1])[1]
    assert (bad["row"], bad["results"], bad["error"]["field"]) == (4, {}, "measured")


def test_a_failed_check_alone_exits_with_one(run):
    assert run("size,measured\n75 E9,75.2\n")[0] == 1


def test_a_heading_gives_its_unit_to_bare_numbers(run):
    rows = table(run("size,measured [cm]\n75 E9,7.51\n75 E9,75.1 mm\n")[1])
    assert [row["status"] for row in rows] == ["passed", "passed"]


@pytest.mark.parametrize(
    ("content", "number"),
    [
        ("value,to\n1.500 N,N\n", "1.5"),
        ("value;to\n1,500 N;N\n", "1.5"),
        ("value\n1,500 N\n2,5 N\n", "1.5"),
        ("value\tnote\n1.500 N\tparts 1,2\n", "1.5"),
        ("value;to\n1.500 N;N\n12.500,5 N;N\n", "1500"),
        ("value\tto\n1,500 N\tN\n1,200,000 N\tN\n", "1500"),
        ("value;to\n1.500 N;N\n12.500,5 N;N\n0.5 N;N\n", ""),
        ("value;to\n1.500 N;N\n", ""),
        ("value\tto\n1,500 N\tN\n", ""),
    ],
)
def test_the_file_decides_how_its_numbers_are_read_and_lang_how_errors_are_worded(run, content, number):
    row = table(run(content, "--no-semicolons", slug="units")[1])[0]
    assert ("two ways" in row["error"]) == (not number)
    if number:
        assert float(row["number"]) / float(row["factor"]) == pytest.approx(float(number))


def test_language_conventions_and_units(run):
    assert "γραμμή 2" in run("size\nabc\n", "--lang", "el")[2]
    assert table(run("value\n2 kp\n", "--conventions", "course", slug="units")[1])[0]["converted"] == "20 N"
    header = run("thread\nM12\n", "--units", "school", slug="joint-diagram")[1].splitlines()[0]
    assert "[daN]" in header
    assert "[N]" not in header


def test_csv_for_a_greek_spreadsheet(run):
    out = run(CLEAN, "--semicolons", "--bom")[1]
    assert out.startswith("\ufeffrow;")
    assert table(out, delimiter=";")[0]["size_min [mm]"] == "75,06"


@pytest.mark.parametrize("name", ["=1+1", "+A1", "-2+3", "@SUM(A1)", "a;=1+1", "a,-A1", "x\n=1+1", "x\t@y", "-5 kN"])
@pytest.mark.parametrize("flags", [(), ("--semicolons",)])
def test_no_cell_can_run_as_a_formula_however_the_file_is_cut(run, name, flags):
    out = run(f'name,size,measured\n"{name}",40 h7,\nbad,"{name}",\n', *flags)[1]
    for delimiter in ",;\t":
        for cell in (cell for row in csv.reader(io.StringIO(out), delimiter=delimiter) for cell in row):
            if cell.lstrip().startswith(tuple("=+-@")):
                assert float(cell.replace(";", ",").split(",")[0]) < 0


def test_negative_numbers_stay_numbers(run):
    row = table(
        run("links;required_min\n+,10 ±0.1|-,20 ±0.1;-10,5\n", "--semicolons", slug="tolerance-chain")[1], delimiter=";"
    )[0]
    assert (row["required_min"], row["size_min [mm]"]) == ("-10,5", "-10,2")


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "no rows"),
        ("size\n\n", "no rows"),
        ("75 E9,75.1\n", "is a header"),
        ("size,mesured\n75 E9,80\n", "Did you mean measured?"),
        ("size,operator\n75 E9,Eleni\n", "--keep"),
        ("size,Size\n1,2\n", "twice"),
        (b"PK\x03\x04" + bytes(50), "Save the sheet as CSV"),
        ('size\n"' + "75 E9\n" * 30_000, "quotation mark"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_file_that_cannot_be_used_is_refused_before_anything_is_written(run, content, words):
    status, out, log = run(content)
    assert (status, out) == (2, "")
    assert words in log


def test_an_open_quotation_mark_does_not_swallow_rows_in_silence(run):
    status, _, log = run('size,note\n75 E9,"open\n40 H7,next\n')
    assert status == 2
    assert "quotation mark" in log


def test_a_missing_file(tmp_path, capsys):
    assert main(["batch", "fit", str(tmp_path / "none.csv")]) == 2
    assert "cannot be read" in capsys.readouterr().err


def test_a_kept_column_is_copied(run):
    assert table(run("size,Operator\n75 E9,Eleni\n", "--keep", "operator")[1])[0]["Operator"] == "Eleni"


class Terminal(io.StringIO):
    def isatty(self):
        return True


def test_progress_is_shown_on_a_terminal(tmp_path):
    (file := tmp_path / "cases.csv").write_text(CLEAN, "utf-8")
    batch.run(me.calculators()["limits"], str(file), batch.Settings(), io.StringIO(), log := Terminal())
    assert log.getvalue().startswith("Row 1 of 3\r")
    assert log.getvalue().endswith("Rows: 3. With a failed check: 0. With a check left open: 0. With an error: 0.\n")


def test_memory_does_not_grow_with_the_rows(tmp_path):
    def peak(count):
        (file := tmp_path / "cases.csv").write_text("value,note\n" + f"5 kN,{'x' * 5000}\n" * count)
        with Path(os.devnull).open("w", encoding="utf-8") as nowhere:
            tracemalloc.start()
            batch.run(me.calculators()["units"], str(file), batch.Settings(), nowhere, nowhere)
            most = tracemalloc.get_traced_memory()[1]
            tracemalloc.stop()
        return most

    peak(1)
    # Kept, the rows alone would make it five times as much. The rest is garbage awaiting collection.
    assert peak(1500) < 2 * peak(300)


def test_a_pipe_in_and_a_reader_that_leaves_early():
    command = [sys.executable, "-m", "machine_elements", "batch", "fit", "-"]
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen(command, cwd=Path(me.__file__).parents[1], **pipes) as process:
        process.stdin.write(("designation\n" + "40 H7/k6\n" * 5000).encode("utf-16"))
        process.stdin.close()
        assert process.stdout.readline().startswith(b"row,given designation,status")
        process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == 141
