import pytest

from checker.design.nesting import nested
from checker.errors import InputError


def test_paths_become_sections_and_rows_in_order():
    values = {"zones[10].name": "B", "zones[2].name": "A", "tank.floats.alarm": "30 in"}
    assert nested(values) == {"zones": [{"name": "A"}, {"name": "B"}], "tank": {"floats": {"alarm": "30 in"}}}


@pytest.mark.parametrize(
    "paths", [("tank", "tank.kind"), ("tank.kind", "tank"), ("a." * 30 + "a",), (f"a[{'9' * 5000}]",)]
)
def test_a_path_that_would_lose_a_value_or_is_absurd_is_refused(paths):
    with pytest.raises(InputError, match="not the place of one value"):
        nested(dict.fromkeys(paths, "1"))
