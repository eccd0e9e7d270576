import openpyxl
import pytest

from stepsolver import ProblemError
from stepsolver.teaching.sheets.roster import read_roster

PLAIN = "First name,Last name,ID number\nZoë,Müller,11\nSeán,O'Neil,12\n"


def people(path):
    return [(each.name, each.identifier) for each in read_roster(path).students]


@pytest.mark.parametrize(
    "data",
    [
        PLAIN.encode(),
        PLAIN.encode("utf-8-sig"),
        PLAIN.replace("11", "11.0").encode(),
        PLAIN.replace(",", "\t").encode("utf-16"),
        PLAIN.replace(",", ";").replace("\n", "\r\n").encode("cp1252"),
        ("Strength of Materials,,\n,,\n" + PLAIN.replace("11\n", "11\n,,\n\n")).encode(),
        "Student ID;Name\n11;Zoë Müller\n12;Seán O'Neil\n".encode(),
    ],
)
def test_class_lists_as_programs_save_them(data, tmp_path):
    (tmp_path / "class.csv").write_bytes(data)
    assert people(tmp_path / "class.csv") == [("Zoë Müller", "11"), ("Seán O'Neil", "12")]


@pytest.mark.parametrize("text", ["a,b,c\n1,2,3\n", "Student ID\n11\n"])
def test_a_table_without_names_is_refused(text, tmp_path):
    (tmp_path / "class.csv").write_text(text)
    with pytest.raises(ProblemError, match="names"):
        read_roster(tmp_path / "class.csv")


@pytest.mark.parametrize(
    "text",
    [
        "Name,Surname,Student ID\nZoë,Müller,11\nSeán,O'Neil,12",
        'Prénom,"Nom de famille","Numéro d’identification"\nZoë,Müller,11\nSeán,O\'Neil,12',
        "Nome,Cognome,Matricola\nZoë,Müller,11\nSeán,O'Neil,12",
        "Vorname,Nachname,ID-Nummer,E-Mail-Adresse\nZoë,Müller,11,z@example.org\nSeán,O'Neil,12,s@example.org",
        "Reg. No.,Name\n11,Zoë Müller\n12,Seán O'Neil",
        "OrgDefinedId,Username,Last Name,First Name,End\n#11,#zm,Müller,Zoë,#\n#12,#so,O'Neil,Seán,#",
        "Student,ID,SIS User ID,Quiz\n,,,Manual Posting\n  Points Possible,,,5\nZoë Müller,11,,\nSeán O'Neil,90,12,",
        'Name,ID,Notes\nZoë Müller,11,"one,\ntwo"\nSeán O\'Neil,12,5" nail',
    ],
)
def test_the_headings_of_platforms_and_registries(text, tmp_path):
    (tmp_path / "class.csv").write_text(text, "utf-8")
    assert people(tmp_path / "class.csv") == [("Zoë Müller", "11"), ("Seán O'Neil", "12")]


@pytest.mark.parametrize(
    ("rows", "line", "said"),
    [
        ('One,1\n"Two,2\nThree,3', 3, "quotation mark"),
        ('"One,1\nTwo,2\n"Three",3', 2, "quotation mark"),
        ("One,1\nExample, Two,2", 3, "3 cells"),
    ],
)
def test_a_row_that_would_be_misread_is_refused(rows, line, said, tmp_path):
    (tmp_path / "class.csv").write_text("Name,Student ID\n" + rows)
    with pytest.raises(ProblemError, match=f"line {line}: .*{said}"):
        read_roster(tmp_path / "class.csv")


def test_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes on the course"])
    sheet = book.create_sheet()
    for row in (
        ["Strength of Materials"],
        [],
        ["ID", "Last name", "First name"],
        [11, "Müller", "Zoë"],
        [12.0, "Lee", "Al"],
    ):
        sheet.append(row)
    sheet["A4"].number_format = "0000"
    book.save(tmp_path / "class.xlsx")
    assert people(tmp_path / "class.xlsx") == [("Zoë Müller", "0011"), ("Al Lee", "12")]
    (tmp_path / "class.xlsx").write_bytes(b"PK\x03\x04 damaged")
    with pytest.raises(ProblemError, match="no Excel workbook"):
        read_roster(tmp_path / "class.xlsx")


@pytest.mark.parametrize(
    ("text", "before", "now"),
    [
        ("Name,Surname\nAl,Lee\nAl,Roe", ["al", "al#2"], ["al lee", "al roe"]),
        ("Vorname,Nachname,ID-Nummer,E-Mail-Adresse\nAl,Lee,7,al@example.org", ["al@example.org"], ["7"]),
        ("Name,ID number,Username,Email\nAl Lee,,al,al@example.org\nBo Roe,8,bo,", ["al@example.org", "8"], None),
    ],
)
def test_a_reading_that_changes_the_draw_warns_and_can_be_undone(text, before, now, tmp_path):
    (tmp_path / "class.csv").write_text(text)
    old, new = (read_roster(tmp_path / "class.csv", old_draw=flag) for flag in (True, False))
    assert ([each.key for each in old.students], [each.key for each in new.students]) == (before, now or before)
    assert ["--old-draw" in warning for warning in new.warnings] == [True] * bool(now)
