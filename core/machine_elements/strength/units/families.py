"""The units that measure one thing, for the converter and its page."""

from typing import NamedTuple

from ...sheet.dimension import Dimension
from ...sheet.kinds import SYSTEMS, base_unit
from ...sheet.units import read_unit


class Family(NamedTuple):
    name: str
    units: tuple[str, ...]
    """The SI unit of this book first, then the one it is most often turned into."""


_UNITS = {
    "force": "N kp daN kN MN mN t lbf",
    "length": "mm in µm cm dm m ft",
    "area": "mm² cm² m² in²",
    "section-modulus": "mm³ cm³ m³ in³",
    "second-moment": "mm⁴ cm⁴ m⁴ in⁴",
    "moment": "N·m kp·m N·mm kN·m daN·cm kp·cm kp·mm lbf·in lbf·ft",
    "stress": "MPa kp/mm² N/mm² N/cm² daN/mm² daN/cm² kp/cm² at bar atm Pa kPa GPa psi ksi",
    "stiffness": "N/mm kp/mm N/m kN/mm N/µm daN/cm lbf/in",
    "compliance": "µm/kN µm/kp mm/N µm/daN",
    "power": "kW PS W mW MW hp kp·m/s",
    "speed": "rpm rad/s Hz",
    "velocity": "m/s m/min mm/s km/h ft/min",
    "time": "s min h",
    "angle": "° rad",
    "temperature": "°C K °F",
}
FAMILIES = {name: Family(name, tuple(units.split())) for name, units in _UNITS.items()}


def family_of(dimension: Dimension) -> Family:
    """A dimension without a name gets the base units of the three systems."""
    if not any(dimension):
        return Family("ratio", ("", "%"))
    for family in FAMILIES.values():
        if read_unit(family.units[0]).dimension == dimension:
            return family
    return Family("other", tuple(dict.fromkeys(base_unit(dimension, system) for system in SYSTEMS)))
