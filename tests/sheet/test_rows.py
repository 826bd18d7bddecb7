"""The table input: rows as a program gives them, as a link holds them, and as people paste them."""

import json

import pytest

import machine_elements as me
from machine_elements import browser
from machine_elements.sheet import Inputs, Measure
from machine_elements.sheet.fields import Context
from machine_elements.sheet.kinds import LENGTH
from machine_elements.sheet.text import Refusal
from machine_elements.spreadsheet.rows import Rows
from tests.support import refusal

SLUG = "tolerance-chain"
ROWS = [
    {"direction": "+", "size": "72.5 0/-0.2", "name": "Plate"},
    {"direction": "-", "size": "70 ±0.1", "name": "Pin"},
]
CLEAN = "direction,size,name\n+,72.5 0/-0.2,Plate\n-,70 ±0.1,Pin\n"
PASTED = {
    "commas": CLEAN,
    "tabs and CRLF": CLEAN.replace(",", "\t").replace("\n", "\r\n"),
    "old Mac line ends": CLEAN.replace("\n", "\r"),
    "semicolons and decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "byte-order mark": "\ufeff" + CLEAN,
    "titles and empty rows": "Gearbox; rev. 2\nChecked,Monday\n,,\n" + CLEAN.replace("\n", "\n\n,,\n"),
    "capitals and spaces": CLEAN.replace("direction,size,name", " DIRECTION , Size ,NAME"),
    "no header": "+\t72,5 0/-0,2\tPlate\n−\t70 ±0,1\tPin",
    "Greek labels in another order": "ΟΝΟΜΑ\tΔιάσταση\tφορα\nPlate\t72,5 0/−0,2\t+\nPin\t70 ±0,1\t–",
    "numbered, with notes": "#\tSign\tSize\tName\tNotes\n1\t+1\t72.5 0/-0.2\tPlate\tcast, 2,5 kg\n2\t-1\t70 ±0.1\tPin",
    "signs kept as text": CLEAN.replace("+,", "'+,").replace("-,", '="-",'),
    "header repeated": CLEAN.replace("Plate\n", "Plate\ndirection,size,name\n"),
    "deviations apart": "Part;Sign;Nominal;Upper;Lower\nPlate;+;72,5;0;-0,2\nPin;-;70;0,1;-0,1",
    "deviations in µm": "Part,Sign,Nominal (mm),Upper [µm],Lower [µm]\nPlate,+,72.5,0,-200\nPin,-,70,100,-100",
    "a line of units": "Part,Sign,Nominal,Upper,Lower\n,,[cm],[mm],[mm]\nPlate,+,7.25,0,-0.2\nPin,-,7,0.1,-0.1",
    "tolerance apart": "Part\tSign\tNominal\tTolerance\t±\nPlate\t+\t72.5\t0/-0.2\nPin\t-\t70\t\t0.1",
    "a row of sums": CLEAN + ",142.5,Total\n",
    "exponents": "Part;Sign;Nominal;Upper;Lower\nPlate;+;7,25E+01;0;-2,0E-01\nPin;-;7E+01;0,1;-0,1",
    "Markdown": "```\n| Sign | Size | Name |\n|---|---|---|\n| + | 72.5 0/-0.2 | Plate |\n| - | 70 ±0.1 | Pin |\n```",
    "one line": "direction;size;name|+;72.5 0/-0.2;Plate|-;70 ±0.1;Pin",
    "JSON": json.dumps(ROWS, indent=2),
}


def canonical(links, **settings):
    return me.solve(SLUG, links=links, **settings).inputs["links"]


def paste(text, lang="en"):
    page = {"calculator": SLUG, "lang": lang, "conventions": "standard", "units": "si", "inputs": {}}
    return json.loads(browser.answer(json.dumps(page | {"action": "paste", "table": "links", "text": text})))


@pytest.mark.parametrize("lang", ["en", "el"])
@pytest.mark.parametrize("way", PASTED)
def test_a_pasted_table_reads_as_the_clean_one(way, lang):
    expected = "direction;size;name|+;72.5 0/-0.2 mm;Plate|-;70 ±0.1 mm;Pin"
    assert canonical(PASTED[way], lang=lang) == expected
    assert canonical(paste(PASTED[way], lang)["rows"], lang=lang) == expected


@pytest.mark.parametrize(
    "name", ['a;b|c,"d"', '2" pipe', "'+", '="x"', "# 4", "size", "Total", "---", "<b>&", "Parts 1,2"]
)
def test_a_name_survives_its_link(name):
    link = canonical([{"size": "1.125 ±0.1", "name": name}, {"size": "2 h9", "name": name}])
    assert [(row["size"], row["name"]) for row in paste(link)["rows"]] == [("1.125 ±0.1 mm", name), ("2 h9", name)]


def test_semicolons_bring_the_greek_reading_but_not_in_a_link():
    assert canonical("sign;size\n+;1,500 h9") == canonical("sign;size|+;1.500 h9") == "direction;size|+;1.5 h9"
    assert refusal(SLUG, links="sign;size\n+;1.500 h9").suggestions == ("1.5 h9", "1500 h9")


def test_a_row_just_added_is_passed_over():
    assert canonical([*ROWS, {"direction": "+"}, {}]) == canonical(ROWS)


@pytest.mark.parametrize(
    ("links", "row", "words"),
    [
        ("", None, "needed"),
        ("direction;size\n", None, "at least one row"),
        ([1], 1, "not a table"),
        ("[{", None, "not a table"),
        ("+,10,5 h9\n-,8 h9", None, "decimal signs or separators"),
        ("sign,size\n+,8 h9\n+,10,5 h9", 2, "decimal comma cuts"),
        ("sign,size,name\n+,10,5 h9,", 1, "decimal comma cuts"),
        ("+;10 h9;a;b", 1, "more cells"),
        ("sign;size;size\n+;1;2", None, "twice"),
        ("sign;size;directon\n+;1 h9;-", None, "“directon”"),
        ("size;name;directon\n1 h9;a;-", None, "Did you mean direction?"),
        ('size;name\n1 h9;"open\n2 h9;b', None, "quotation mark"),
        ("size;name\n1 h9;a\n2 h9;Total", None, "sums of the others"),
        ("size;upper;lower\n10;;0.1", 1, "both deviations"),
        ("size;tolerance\n10;0.1", 1, "needs its sign"),
        ("size;tolerance;±\n10;h9;0.1", 1, "more than one way"),
        ("size\n" + "1 h9\n" * 501, None, "at most 500"),
        ("x" * 300_000, None, "longer than"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_what_cannot_be_read_is_refused_with_its_cause(links, row, words):
    error = refusal(SLUG, links=links)
    assert (error.field, error.row) == ("links", row)
    assert words in error.reason


def test_a_bad_cell_is_pasted_to_be_mended_in_the_form():
    assert paste("+\tten\n-\t8.5 h9", "el")["rows"] == [
        {"direction": "+", "size": "ten"},
        {"direction": "-", "size": "8,5 h9"},
    ]


def test_an_empty_paste_is_refused_and_so_clears_nothing():
    assert paste(" \n")["state"] == "invalid"


class Offset(Inputs):
    upper: Measure = Measure(LENGTH, signed=True)
    lower: Measure = Measure(LENGTH, signed=True)


def read_offsets(text):
    table = Rows(Offset)
    table.name = "links"
    rows = table.read(text, Context("en", "standard", me.calculators()[SLUG].catalogs)).value
    return [(float(row.upper), float(row.lower)) for row in rows]


@pytest.mark.parametrize(
    "header", ["upper [cm]\tlower", "Upper (cm)\tlower [-]", "upper_cm\tlower", "upper\tlower\ncm\t"]
)
def test_a_heading_gives_its_unit_to_bare_numbers_only(header):
    assert read_offsets(f"{header}\n2\t-3\n1 m\t4x10^1\n4x10^1\t0") == [(20, -3), (1000, 40), (400, 0)]


def test_a_heading_with_the_wrong_unit_is_refused_at_its_first_cell():
    with pytest.raises(Refusal) as caught:
        read_offsets("upper [kN]\tlower\n2\t3")
    assert (caught.value.row, caught.value.column) == (1, "upper")


@pytest.mark.parametrize(
    ("pasted", "largest"),
    [
        ("100 ±0.1\n50 ±0.2", 150.3),
        ("100 ±0,1\n50,5 ±0,2\n", 150.8),
        ("+\t100\t±0,1\n-\t50\t±0,2", 50.3),
        ("Shaft\t+\t100\t0,1\t-0,2\nHub\t-\t50\t0\t-0,1", 50.2),
        ("1\t40\tH7\tBore\n2\t10\th11\tRing", 50.025),
        ("100 ±0.1\t-\tA1\n150 ±0.1\t+\tA2", 50.2),
        ("1\t100 ±0.1\n-1\t50 ±0.1", 50.2),
    ],
)
def test_columns_without_a_header_are_told_by_their_content(pasted, largest):
    assert me.solve("tolerance-chain", links=pasted).results["size_max"].to("mm") == pytest.approx(largest)


def test_a_column_that_has_no_place_is_refused():
    with pytest.raises(me.InputError, match="row 1"):
        me.solve("tolerance-chain", links="+\t10 h9\tRing\tSteel\n+\t8 h9\tHub\tBrass")
