from tests.language.garden import details


def test_a_failure_gives_found_required_and_working():
    [detail] = details(
        'let least "Least width" = 2 ft if soil is sand else 5 ft\nmust width >= least', soil="clay", width=4
    )
    assert (detail.found, detail.required) == ("Width: 4 ft", "at least 5 ft")
    assert detail.working == ("Least width = 5 ft, since soil (clay) is not sand",)


def test_the_working_has_its_numbers():
    [detail] = details("for each bed\nmust bed.length <= 3 * width + 1 ft", width=2, beds=[(9, [])])
    assert detail.working == ("Limit = 3 × width (2 ft) + 1 ft = 7 ft",)


def test_a_failing_value_never_prints_as_its_limit():
    assert details("must width >= 5 ft", width=4.9999)[0].found == "Width: 4.9999 ft"
    assert "4.9999 ft" in details("must width >= 5 ft or gated", width=4.9999, gated=False)[0].found


def test_identical_failures_are_merged():
    beds = [(1, [1, 1, 1, 9, 1, 2])]
    found = [(d.where, d.status) for d in details("for each plant\nmust plant.height > 3 in", beds=beds)]
    assert found == [("plants 1 to 3 and 5", "fail"), ("plant 6", "fail"), ("plant 4", "pass")]


def test_many_different_failures_are_told_by_the_worst():
    [detail] = details("for each plant\nmust plant.height > 10 in", beds=[(1, [9, 8, 4, 7, 6, 5])])
    assert (detail.where, detail.found) == ("plants 1 to 6", "Plant height: 4 in (worst: plant 3)")


def test_only_the_part_that_failed_is_told():
    [detail] = details("must fenced and not gated", fenced=True, gated=True)
    assert (detail.found, detail.required) == ("Gated: yes", "no")


def test_a_range_gives_two_limits():
    [detail] = details("must shade is between 10% and 50%", shade=60)
    assert detail.required == "from 10% to 50%"
    assert [(limit.relation, round(limit.limit), limit.met) for limit in detail.limits] == [
        (">=", 10, True),
        ("<=", 50, False),
    ]


def test_a_limit_that_is_a_fact_never_prints_as_the_value_that_breaks_it():
    [detail] = details(
        "for each bed\nmust bed.length >= width or gated", width=18.001, gated=False, beds=[(18, [])]
    )
    assert "Width: 18.001 ft" in detail.found
