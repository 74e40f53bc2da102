"""Long work reports its steps, can be stopped, and does not hold up quick work."""

import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from streamlit.testing.v1 import AppTest

import torsion_core as tc
from tests.notches.shapes import bar
from torsion_core import progress, turns
from torsion_core.bundled import ROOT
from torsion_core.files import tables
from torsion_core.notches import Loading, Profile
from torsion_core.sections.shapes.machined import Keyed
from torsion_core.sections.solver.solutions import forget_solutions

PATIENCE = 30


class Replaced(BaseException):
    pass


def stop(_):
    raise Replaced


def reports(work):
    seen = []
    with progress.watching(seen.append):
        work()
    return list(dict.fromkeys(seen))


def test_fillets_are_counted_once_and_their_meshes_are_not_named():
    profile = Profile([bar(90, 50, 1.01), bar(90, 60, 1.02), bar(90, 50)])

    def solve():
        return [profile.factor(joint, Loading.TORSION) for joint in (0, 1)]

    assert reports(solve) == [("Solving fillet 1 of 2", 0), ("Solving fillet 2 of 2", 0.5)]
    assert reports(solve) == []


def test_the_rows_of_a_table_are_counted():
    text = "Length (mm),Diameter (mm),G (GPa)\n100,40,80\n200,50,80\n"
    seen = reports(lambda: tables.read_table(text, tables.TableOptions()))
    assert seen == [("Reading row 1 of 2", 0), ("Reading row 2 of 2", 0.5)]


def test_the_lightest_shaft_counts_its_trials():
    document = tc.load(ROOT / "examples" / "line_shaft.json").to_dict() | {"solve_for": "size"}
    seen = reports(lambda: tc.analyze(tc.load(document)))
    assert ("Finding the lightest shaft, trial 2", None) in seen


def test_a_stopped_solve_leaves_nothing_behind():
    expected = Keyed(50, 14, 5.5, 0.4).torsion_constant
    forget_solutions()
    section = Keyed(50, 14, 5.5, 0.4)
    with pytest.raises(Replaced), progress.watching(stop):
        _ = section.torsion_constant
    assert section.torsion_constant == pytest.approx(expected, rel=1e-9)


def test_a_small_mesh_passes_a_large_one_and_a_waiting_one_can_be_stopped():
    def large():
        with progress.watching(stop), turns.solving(is_large=True):
            pass

    forget_solutions()
    with ThreadPoolExecutor(1) as pool, turns.solving(is_large=True):
        assert pool.submit(lambda: Keyed(50, 14, 5, 0.4).torsion_constant).result(PATIENCE) > 0
        assert isinstance(pool.submit(large).exception(PATIENCE), Replaced)


def test_long_work_waits_for_quick_work_but_not_for_itself(monkeypatch):
    monkeypatch.setattr(progress, "_QUICK", -1)
    monkeypatch.setattr(progress, "_PAUSE", 2 * PATIENCE)
    reported = threading.Event()

    def long():
        with progress.watching(stop), progress.watching(lambda _: reported.set()):
            progress.report("Working")

    with ThreadPoolExecutor(1) as pool:
        with progress.watching(stop):
            work = pool.submit(long)
            assert reported.wait(PATIENCE)
            with pytest.raises(TimeoutError):
                work.result(0.1)
        work.result(PATIENCE)


def page(delay):
    from unittest.mock import patch

    import streamlit as st

    from pages.ui import progress
    from torsion_core.progress import report

    with patch.object(progress, "_DELAY", delay), progress.shown():
        report("Halfway", 0.5)
        st.stop()  # before the bar is taken away


@pytest.mark.parametrize(("delay", "bars"), [(0, ["Halfway"]), (PATIENCE, [])])
def test_only_slow_work_gets_a_bar(delay, bars):
    app = AppTest.from_function(page, args=(delay,), default_timeout=PATIENCE).run()
    assert not app.exception
    assert [one.proto.text for one in app.get("progress")] == bars


def test_threads_take_shorter_turns_only_while_there_is_long_work():
    usual = sys.getswitchinterval()
    with progress.watching(stop):
        assert sys.getswitchinterval() == usual
        progress.expect_long_work()
        assert sys.getswitchinterval() < usual
    assert sys.getswitchinterval() == pytest.approx(usual)
