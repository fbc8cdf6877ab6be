import pint
import pytest

from checker.quantities import unit
from checker.quantities.units import FEET_PER_PSI, PRESSURES, UNITS

REGISTRY = pint.UnitRegistry()
IN_PINT = {
    "%": "percent", "in": "inch", "sq ft": "ft**2", "sq in": "inch**2", "sq m": "m**2", "cu ft": "ft**3",
    "cu m": "m**3", "months": "month", "years": "year", "gpm": "gal/min", "gph": "gal/hr", "gpd": "gal/day",
    "lps": "L/s", "lpm": "L/min", "lph": "L/hr", "lpd": "L/day", "fps": "ft/s", "gpd/sq ft": "gal/day/ft**2",
    "gal/in": "gal/inch",
}  # fmt: skip


@pytest.mark.parametrize(
    "symbol", sorted({one.symbol for one in UNITS.values()} | {"gpd/sq ft", "gal/in", "L/s"})
)
def test_the_unit_table_agrees_with_pint(symbol):
    ours, theirs = unit(symbol), REGISTRY.Quantity(1, IN_PINT.get(symbol, symbol))
    if symbol in PRESSURES:
        theirs = REGISTRY.Quantity(theirs.m_as("psi") * FEET_PER_PSI, "ft")
    base = REGISTRY.ft**ours.dimension.length * REGISTRY.minute**ours.dimension.time
    # pint's acre is the survey acre, four parts in a million larger.
    assert ours.factor == pytest.approx(theirs.m_as(base), rel=5e-6 if symbol == "acre" else 1e-12)


def test_the_manuals_feet_per_psi_is_that_of_water():
    assert pytest.approx(REGISTRY.Quantity(1, "psi").m_as("inch_H2O_60F") / 12, rel=1e-3) == FEET_PER_PSI
