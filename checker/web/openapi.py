"""The OpenAPI description of the API."""

from typing import Any, get_args

from checker.design import json_schema
from checker.files import MAX_FILE_BYTES
from checker.review.result import Group, Status, Verdict
from checker.version import __version__

Json = dict[str, Any]

_TEXT, _FLAG, _WHOLE = {"type": "string"}, {"type": "boolean"}, {"type": "integer"}
_FIGURE, _DATE = {"type": ["number", "null"]}, {"type": "string", "format": "date"}
_FORCE = {"enum": ["must", "should"], "description": "A failed `must` is a deficiency; a `should`, advice."}
_SAMPLE = "format: 1\nbuilding: {use: single_family, bedrooms: 3}\ndesign_flow: 360 gpd\n"


def _ref(name: str) -> Json:
    return {"$ref": f"#/components/schemas/{name}"}


def _list(item: Json = _TEXT) -> Json:
    return {"type": "array", "items": item}


def _object(sometimes: Json | None = None, **always: Json) -> Json:
    """Open to more keys, since later releases may add some."""
    return {"type": "object", "required": list(always), "properties": always | (sometimes or {})}


def _texts(names: str) -> dict[str, Json]:
    return dict.fromkeys(names.split(), _TEXT)


def _schemas() -> Json:
    status, nothing_or_text = {"enum": list(get_args(Status))}, {"type": ["string", "null"]}
    detail = _object(None, **_texts("where found required"), status=status, working=_list())
    limit = _object(
        None,
        **_texts("rule source cite relation"),
        packs=_list(),
        force=_FORCE,
        limit=_FIGURE,
        margin=_FIGURE,
        met={"type": ["boolean", "null"]},
    )
    limit["properties"]["strictest"] = _FLAG
    figure = _object(
        None, **_texts("figure label unit judgement remark"), stated=_FIGURE, worksheet=_FIGURE, exact=_FIGURE
    )
    return {
        "Finding": _object(
            _texts("note reading source remedy suggestion")
            | {"needs": _list(), "questions": _list(), "details": _list(detail)},
            **_texts("rule cite title topic layer"),
            status=status,
            force=_FORCE,
            covers=_list(),
        ),
        "Pack": _object(
            None,
            **_texts("id title source edition kind"),
            partial=_FLAG,
            lacks=_list(),
            layers=_list(_object(None, **_texts("id source edition kind"))),
        ),
        "Review": _object(
            verdict={"enum": list(get_args(Verdict))},
            outside=_TEXT | {"description": "Why the pack doesn't cover this design, if it doesn't."},
            counts=_object(None, **dict.fromkeys(get_args(Group), _WHOLE)),
            project=nothing_or_text,
            pack=_ref("Pack"),
            as_of=_DATE,
            findings=_list(_ref("Finding")),
            missing_inputs=_list(_object(None, **_texts("input label"), required=_FLAG, rules=_list())),
            worksheet=_object(flow_gpm=_FIGURE, tdh_ft=_FIGURE),
            audit=_object(figures=_list(figure), cautions=_list(_object(inputs=_list(), message=_TEXT))),
            assumed=_list(),
            version=_TEXT,
            hashes=_object(design=_TEXT, pack=_TEXT),
        ),
        "Comparison": _object(
            as_of=_DATE,
            packs={"type": "object", "additionalProperties": _ref("Review")},
            matrix=_list(
                _object(
                    None,
                    **_texts("topic subject label where unit"),
                    lowest=_FIGURE,
                    highest=_FIGURE,
                    limits=_list(limit),
                )
            ),
            conflicts=_list(
                _object(None, **_texts("subject where unit message"), binding=_FLAG, limits=_list(limit))
            ),
        ),
        "Error": _object(
            error=_TEXT,
            problems=_list(_object(None, **_texts("file field cause"), line={"type": ["integer", "null"]})),
        ),
        "Design": _rehomed(json_schema()),
    }


def _rehomed(schema: Any) -> Any:
    """The design's schema, with its references aimed at its place in this document."""
    if isinstance(schema, list):
        return [_rehomed(one) for one in schema]
    if not isinstance(schema, dict):
        return schema
    return {
        key: f"#/components/schemas/Design{value[1:]}" if key == "$ref" else _rehomed(value)
        for key, value in schema.items()
        if key not in ("$schema", "$id")
    }


def _answer(meaning: str, schema: Json) -> Json:
    return {"description": meaning, "content": {"application/json": {"schema": schema}}}


def _operation(id: str, summary: str, rules: Json, result: str) -> Json:
    refusals = {
        "400": "The Host header is not a name of this server.",
        "403": "The Origin header names another site.",
        "413": f"The body is larger than {MAX_FILE_BYTES:,} bytes.",
        "422": "The design or a parameter is wrong. Each problem names its place and cause.",
        "500": "A fault in septicheck. It is not a verdict.",
    }
    as_of = "Use the rules in force on this date. The default is the design's application date, else today."
    return {
        "operationId": id,
        "summary": summary,
        "description": f"Answers as `septicheck {id} --format json` does. Nothing is stored.",
        "parameters": [
            {"name": "rules", "in": "query", **rules},
            {"name": "as_of", "in": "query", "description": as_of, "schema": _DATE},
        ],
        "requestBody": {
            "required": True,
            "description": "A design file: YAML, JSON, workbook or CSV. The Content-Type is ignored.",
            "content": {
                "application/json": {"schema": _ref("Design")},
                "application/yaml": {"schema": _TEXT, "example": _SAMPLE},
                "application/octet-stream": {},
            },
        },
        "responses": {"200": _answer("The result, whatever the verdict.", _ref(result))}
        | {status: _answer(meaning, _ref("Error")) for status, meaning in refusals.items()},
    }


def description(pack_ids: list[str]) -> Json:
    id = _TEXT | {"enum": pack_ids}
    one = {"required": True, "description": "A pack's id.", "schema": id}
    several = {"description": "Packs' ids. The default is all.", "schema": _list(id), "explode": False}
    listing = {
        "operationId": "rules",
        "summary": "List the rule packs on this server",
        "responses": {"200": _answer("Each pack.", _list(_ref("Pack")))},
    }
    return {
        "openapi": "3.1.0",
        "info": {"title": "septicheck", "version": __version__},
        "paths": {
            "/api/check": {"post": _operation("check", "Check a design against one pack", one, "Review")},
            "/api/compare": {
                "post": _operation("compare", "Check it against several", several, "Comparison")
            },
            "/api/rules": {"get": listing},
        },
        "components": {"schemas": _schemas()},
    }
