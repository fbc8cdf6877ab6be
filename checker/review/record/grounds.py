"""Which inputs a reviewer's decision rests on."""

from hashlib import sha256

from checker.review.result import Finding, Review

_NETWORK = "zones drip force_main residual_head orifice_coefficient"
_PUMPED = f"{_NETWORK} pump siphon valves tank"
_BY_TOPIC = {
    "Scope": "project.repair building design_flow field.kind pretreatment effluent",
    "Design flow": "building design_flow average_flow",
    "Site and soil": "site soil field design_flow effluent",
    "Field layout": "field site zones drip",
    "Hydraulics": _PUMPED,
    "Residual head": _PUMPED,
    "Uniformity": _PUMPED,
    "Velocity": _PUMPED,
    "Orifices": "zones.laterals lateral_details field.kind field.media",
    "Laterals": "zones.laterals lateral_details drip.zones",
    "Manifold": "zones site.slope",
    "Drip": "drip effluent",
    "Force main": "force_main",
    "Pipe material": "zones force_main drip valves",
    "Dose": "dose design_flow average_flow soil",
    "Pump": "pump valves",
    "Siphon": "siphon tank",
    "Septic tank": "septic_tank building design_flow",
    "Screen": "screen",
    "Pump tank": "tank",
    "Controls and alarms": "controls dose.control tank.floats",
    "Valves": "valves",
    "Cleanouts and ports": "lateral_details",
    "Freezing": "site.freezing site.frost_depth force_main field.cover dose.drainback lateral_details valves",
}
TOPICS = tuple(_BY_TOPIC)


def rests_on(finding: Finding, review: Review) -> tuple[str, ...]:
    """Patterns of what its rule reads, and of the parts of the design that its topic is about.

    A question such as "is the chamber sound?" reads no input, yet a new chamber reopens it. Under any
    other topic, such as the plan set's content, a decision rests on the whole design.
    """
    rule = review.pack.rules.get(finding.rule)
    read = [pattern for fact in rule.facts for pattern in fact.inputs] if rule else []
    return (*read, *_BY_TOPIC.get(finding.topic, "").split(" "))


def asked(finding: Finding) -> str:
    """Tells when an amended pack puts other questions under the same rule."""
    return sha256("\n".join(finding.questions).encode()).hexdigest()[:8]
