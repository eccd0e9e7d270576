from tests.mutants.catalogue import FAULTS, places


def test_each_fault_of_make_mutants_has_one_place():
    assert len(FAULTS) >= 40
    assert [fault["fault"] for fault in FAULTS if len(places(fault)) != 1] == []
