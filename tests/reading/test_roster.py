import pytest

from stepsolver import ProblemError
from stepsolver.teaching.sheets.roster import read_roster

PLAIN = "First name,Last name,ID number\nZoë,Müller,11\nSeán,O'Neil,12\n"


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
    students, _ = read_roster(tmp_path / "class.csv")
    assert [(each.name, each.identifier) for each in students] == [("Zoë Müller", "11"), ("Seán O'Neil", "12")]


@pytest.mark.parametrize("text", ["a,b,c\n1,2,3\n", "Student ID\n11\n"])
def test_a_table_without_names_is_refused(text, tmp_path):
    (tmp_path / "class.csv").write_text(text)
    with pytest.raises(ProblemError, match="names"):
        read_roster(tmp_path / "class.csv")
