"""A design's electrical and mechanical parts, as an owner's manual lists them."""

from collections.abc import Iterator

from checker.design import Design
from checker.design.catalog import catalog, pattern_of, value_at
from checker.quantities import show, show_word

_WORDS = {
    "septic_tank": "septic tank outlet",
    "pump": "around the pump",
    "both": "septic tank outlet and around the pump",
}
_CONTROLS = (
    "audible_alarm visual_alarm separate_alarm_circuit redundant_off cycle_counter time_meter water_meter"
)
_VALVES = "check shutoff anti_siphon"


def specifications(design: Design, duty: str) -> Iterator[tuple[str, str]]:
    """Each part with what the design says of it, which is empty where it says nothing."""

    def said(*forms: str) -> str:
        """A form such as `{screen.opening} openings` is left out if its input is blank."""
        pieces = []
        for form in forms:
            before, _, rest = form.partition("{")
            path, _, after = rest.partition("}")
            if (value := value_at(design, path)) is not None:
                pieces.append(before + _text(path, value) + after)
        return ", ".join(pieces)

    def fitted(section: str, keys: str) -> str:
        paths = (f"{section}.{key}" for key in keys.split())
        return ", ".join(catalog()[path].label.lower() for path in paths if value_at(design, path))

    def pipe(path: str) -> list[str]:
        return [f"{{{path}.size}}", f"{{{path}.material}}"]

    rooms = "compartment" if design.septic_tank.compartments == 1 else "compartments"
    yield "Septic tank", said("{septic_tank.capacity}", f"{{septic_tank.compartments}} {rooms}")
    if design.screen.location != "none":
        yield "Effluent screen", said("{screen.location}", "{screen.opening} openings")
    if design.pretreatment.kind not in (None, "none"):
        yield "Treatment unit", said("{pretreatment.kind}")
    tank = said("{tank.capacity}", "{tank.liquid_depth} liquid depth")
    if design.siphon:
        yield "Siphon tank", tank
        yield "Siphon", said("{siphon.model}", "{siphon.flow}", "{siphon.drawdown} drawdown")
    else:
        yield "Pump vault's tank" if design.tank.kind == "vault" else "Pump tank", tank
        yield "Pump, maker and model", said("{pump.make}", "{pump.model}")
        if (design.pump.count or 1) > 1:
            yield "Number of pumps", said("{pump.count}")
        yield "Pump horsepower", said("{pump.horsepower}")
        yield "Pump voltage and phase", said("{pump.supply}")
        yield "Pump amps", said("{pump.amps}")
        yield "Least that a new pump must give", duty
        yield "Control panel, maker and model", said("{controls.panel}")
        yield "Panel enclosure", said("{controls.enclosure}")
        yield "Float switches, maker and model", ""
    yield "Alarm and meters", fitted("controls", _CONTROLS)
    yield "Valves", fitted("valves", _VALVES)
    for at in range(len(design.force_main) or 1):
        yield (
            _nth("Supply pipe", "part", at, design.force_main),
            said(f"{{force_main[{at}].length}}", *pipe(f"force_main[{at}]")),
        )
    if len(design.drip.zones if design.drip else design.zones) > 1:
        yield "Zone valve", ""
    for at, zone in enumerate(design.zones):
        yield _nth("Manifold", "zone", at, design.zones), said(*pipe(f"zones[{at}].manifold"))
        for index, group in enumerate(zone.laterals):
            path = f"zones[{at}].laterals[{index}]"
            count = len(group.stations or ()) * {"end": 1, "center": 2, None: 0}[group.feed]
            holes = (
                f"{{{path}.orifices.count}} holes",
                f"{{{path}.orifices.size}} across",
                f"{{{path}.orifices.spacing}} apart",
            )
            text = said(
                f"{f'{count} pipes, ' if count > 1 else ''}{{{path}.length}} long",
                *pipe(path),
                *holes,
                f"{{{path}.disc}} flow disc",
            )
            yield _nth(_nth("Laterals", "zone", at, design.zones), "group", index, zone.laterals), text
    if design.drip:
        yield (
            "Dripline",
            said("{drip.emitter.product}", "{drip.emitter.rate} emitters", "{drip.emitter.spacing} apart"),
        )
        yield "Disk filter", said("{drip.headworks.filter_size}", "{drip.headworks.filter_mesh} mesh")
        yield "Air relief valves", said("{drip.air_relief}")
        for at in range(len(design.drip.return_line)):
            path = f"drip.return_line[{at}]"
            yield (
                _nth("Return pipe", "part", at, design.drip.return_line),
                said(f"{{{path}.length}}", *pipe(path)),
            )
        for at in range(len(design.drip.zones)):
            path = f"drip.zones[{at}]"
            text = said(
                f"{{{path}.name}}", f"lines: {{{path}.laterals}}", f"each {{{path}.lateral_length}} long"
            )
            yield _nth("Drip lines", "zone", at, design.drip.zones), text
    else:
        yield "Drainfield", said("{field.kind}", "{field.length} long", "{field.width} wide", "{field.media}")


def _nth(name: str, word: str, index: int, among: tuple[object, ...]) -> str:
    return f"{name}, {word} {index + 1}" if len(among) > 1 else name


def _text(path: str, value: object) -> str:
    kind = catalog()[pattern_of(path)].kind
    if kind and kind.measure and isinstance(value, float | int):
        return show(value, kind.measure.unit)
    if kind and kind.form == "choice":
        return _WORDS.get(str(value)) or show_word(str(value))
    return ("yes" if value else "no") if isinstance(value, bool) else str(value)
