"""XLSX: what a cell holds can differ from what it shows."""

import datetime

import pytest

from tests.files.table_files import (
    CLEAN,
    HEADINGS,
    ROWS,
    SHAFT,
    question,
    read,
    refusal,
    repacked,
    saved,
    shaft,
    workbook,
)


def test_a_table_anywhere_on_the_sheet():
    book, sheet = workbook([["Pump shaft"], [], HEADINGS, *ROWS, ["Total", "=SUM(B4:B5)"]])
    sheet.move_range("A1:E6", rows=3, cols=2)
    assert shaft(saved(book)) == SHAFT
    assert read(saved(book)).skipped_rows == ("row 4 (title)", "row 9 (total)")


def test_stored_numbers_are_never_ambiguous_but_text_can_be():
    book, sheet = workbook([["L (m)", "OD (mm)", "Material"], [1.125, "40", 4140]])
    assert shaft(saved(book)) == [(1125, 40, 0, 80)]
    sheet["A2"] = "1,125"
    assert question(saved(book)).option == "decimal_mark"


def test_a_unit_in_the_number_format():
    book, sheet = workbook([["L", "OD (mm)", "G (GPa)"], [12, 40, 80]])
    sheet["A2"].number_format = '0.0 "cm"'
    assert shaft(saved(book)) == SHAFT[:1]


def test_a_csv_file_opened_into_one_column():
    book, _ = workbook([line] for line in CLEAN.splitlines())
    assert shaft(saved(book)) == SHAFT


@pytest.mark.parametrize(
    ("value", "number_format", "words"),
    [
        (datetime.date(2024, 5, 1), "d-mmm", "date"),
        (0.2, "0%", "percentage"),
        ("=C3/2", "General", "no saved result"),
        ("#REF!", "General", "#REF!"),
        (True, "General", "not a number"),
    ],
)
def test_a_bore_that_is_no_number_is_not_taken_for_solid(value, number_format, words):
    book, sheet = workbook()
    sheet["D3"] = value
    sheet["D3"].number_format = number_format
    refusal(saved(book), f"Row 3, column D .*{words}")


def test_a_formula_gives_its_saved_result():
    data = repacked(
        saved(workbook()[0]),
        "sheet1.xml",
        lambda xml: xml.replace(b"<v>48</v>", b"<f>C2+8</f><v>48</v>"),
    )
    assert shaft(data) == SHAFT


def test_a_merged_material_is_shared_but_a_merged_length_is_not():
    book, sheet = workbook()
    sheet.merge_cells("E2:E3")
    assert shaft(saved(book)) == [SHAFT[0], (300.5, 48, 20, 80)]
    sheet.merge_cells("B2:B3")
    refusal(saved(book), "Row 3, column B .*merged")


def test_a_hidden_segment_is_asked_about():
    book, sheet = workbook()
    sheet.row_dimensions[3].hidden = True
    assert question(saved(book)).option == "hidden_rows"
    assert shaft(saved(book), hidden_rows="skip") == SHAFT[:1]
    assert shaft(saved(book), hidden_rows="read") == SHAFT


def test_the_sheet_is_found_or_asked_for():
    book, _ = workbook()
    book.create_sheet("Cover", 0).append(["Pump shaft"])
    assert shaft(saved(book)) == SHAFT
    other = book.create_sheet("Rev B")
    for row in (HEADINGS, ROWS[0]):
        other.append(row)
    assert question(saved(book)).choices == ("Sheet", "Rev B")
    assert shaft(saved(book), sheet="rev b") == SHAFT[:1]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda xml: xml + b" " * 51 * 2**20, "unpacks"),
        (lambda xml: xml.replace(b"<sheetData>", b"<sheetData>" + b"<row/>" * 10**6), "unpacks"),
        (lambda xml: b'<!DOCTYPE a [<!ENTITY b "c">]>' + xml, "damaged"),
        (lambda xml: xml[:-40], "damaged"),
    ],
    ids=["bytes", "elements", "entities", "cut off"],
)
def test_a_huge_or_damaged_workbook(change, words):
    refusal(repacked(saved(workbook()[0]), "sheet1.xml", change), words)


def test_a_remark_in_the_last_cell_of_the_sheet():
    book, sheet = workbook()
    sheet["XFD1048576"] = "end"
    assert shaft(saved(book)) == SHAFT
