import json

import pytest
from pypdf import PdfReader

from tests.designs import single
from torsion_core.cli import main


@pytest.fixture
def saved(tmp_path):
    def save(name, document):
        (tmp_path / name).write_text(json.dumps(document))
        return str(tmp_path / name)

    return save


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({}, 0),
        ({"material": {"shear_modulus": "80 GPa"}}, 0),
        ({"torque": "7 kN·m"}, 1),
        ({"torque": "70 kN·m"}, 1),
        ({"length": "0 m"}, 2),
    ],
)
def test_the_exit_code_follows_the_status(saved, changes, code):
    assert main(["check", saved("shaft.json", single(**changes))]) == code


def test_one_bad_file_does_not_stop_the_others(saved, tmp_path, capsys):
    files = [str(tmp_path / "absent.json"), saved("failing.json", single(torque="70 kN·m"))]
    assert main(["check", *files, "--json"]) == 2
    missing, failing = map(json.loads, capsys.readouterr().out.splitlines())
    assert (missing["error"]["field"], failing["status"]) == ("file", "fail")


def test_a_flag_answers_what_a_table_leaves_open(tmp_path, capsys):
    table = tmp_path / "shaft.csv"
    table.write_text("Length,Diameter (mm),Material,Colour\n1000,50,4140,red\n")
    assert main(["check", str(table)]) == 2
    assert "--length-unit" in capsys.readouterr().err
    assert main(["check", str(table), "--length-unit", "mm"]) == 0
    printed = capsys.readouterr().out
    assert "49,090 N·m/rad" in printed
    assert "Unused columns: Colour" in printed


def test_report_writes_a_pdf_and_never_over_its_input(saved, tmp_path):
    design, output = saved("shaft.json", single(name="Mixer")), tmp_path / "out.pdf"
    assert main(["report", design, "-o", str(output)]) == 0
    assert "Mixer" in PdfReader(output).pages[0].extract_text()
    assert main(["report", design, "-o", design]) == 2
    assert main(["report", design, "-o", str(tmp_path / "absent" / "out.pdf")]) == 2
