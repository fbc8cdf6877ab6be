"""A result as one line of JSON. Most findings come out the same for every design, and are encoded once."""

import json

from pydantic_core import to_json

from checker.report.data import Json, finding_json
from checker.review.result import Finding, Review

_MOST_KEPT = 5_000
_NO_FINDINGS = '"findings":[]'

_encoded: dict[tuple[object, ...], str] = {}


def encode(data: Json) -> str:
    """pydantic's encoder takes a quarter of the standard one's time."""
    try:
        return to_json(data, ensure_ascii=True, inf_nan_mode="null").decode()
    except ValueError:  # a file name that is not valid Unicode
        return json.dumps(data, separators=(",", ":"))


def with_findings(data: Json, review: Review) -> str:
    """`data` is the review's JSON with its findings left empty. In a text, those quotes would be escaped."""
    if len(_encoded) > _MOST_KEPT:
        _encoded.clear()
    pack = review.pack
    findings = ",".join([_finding(pack, finding) for finding in review.findings])
    return encode(data).replace(_NO_FINDINGS, f'"findings":[{findings}]', 1)


def _finding(pack: object, finding: Finding) -> str:
    if finding.status in ("fail", "waived"):  # these hold the design's own figures
        return encode(finding_json(finding))
    key = (pack, finding.rule, finding.status, finding.note, finding.needs, finding.questions)
    return _encoded.get(key) or _encoded.setdefault(key, encode(finding_json(finding)))
