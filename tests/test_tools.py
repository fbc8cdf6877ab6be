import pytest

from tests.tools import lacking


@pytest.mark.parametrize(("variable", "outcome"), [("CI", "Skipped"), ("SEPTICHECK_REQUIRE_TOOLS", "Failed")])
def test_a_missing_tool_is_a_failure_only_under_our_own_variable(monkeypatch, variable, outcome):
    monkeypatch.delenv("SEPTICHECK_REQUIRE_TOOLS", raising=False)
    monkeypatch.setenv(variable, "1")
    with pytest.raises((pytest.skip.Exception, pytest.fail.Exception), match="No such tool") as raised:
        lacking("No such tool")
    assert raised.typename == outcome
