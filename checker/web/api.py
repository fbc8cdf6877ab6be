"""The API for other programs: a design file in, and what the command prints with `--format json` out."""

from collections.abc import Callable
from datetime import date
from typing import Any

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import JSONResponse

from checker.design import Design, parse_design
from checker.design.fields import Kind
from checker.errors import InputError, Problem
from checker.files import MAX_FILE_BYTES
from checker.language.pack import Pack
from checker.report.comparison import comparison_json
from checker.report.data import pack_json, review_json
from checker.review.checking import check_design
from checker.review.comparing import compare_design
from checker.web.guard import body_of
from checker.web.openapi import description
from checker.web.shelf import Shelf


async def check(request: Request) -> JSONResponse:
    packs, day = _packs(request), _day(request)
    if len(packs) != 1:
        ids = ", ".join(request.app.state.shelf.packs)
        cause = f"Name one pack, like ?rules=ID, or use /api/compare for several. The packs are: {ids}."
        raise InputError(Problem(cause, field="rules"))
    return await _answer(request, lambda design: review_json(check_design(design, packs[0], day)))


async def compare(request: Request) -> JSONResponse:
    packs, day = _packs(request) or list(request.app.state.shelf.packs.values()), _day(request)
    return await _answer(request, lambda design: comparison_json(compare_design(design, packs, day)))


async def rules(request: Request) -> JSONResponse:
    return JSONResponse([pack_json(pack) for pack in request.app.state.shelf.packs.values()])


def openapi(request: Request) -> JSONResponse:
    return JSONResponse(description(list(request.app.state.shelf.packs)))


async def _answer(request: Request, work: Callable[[Design], Any]) -> JSONResponse:
    """The content tells the format, whatever the Content-Type says."""
    body = await body_of(request, MAX_FILE_BYTES)
    return await run_in_threadpool(lambda: JSONResponse(work(parse_design(body))))


def _packs(request: Request) -> list[Pack]:
    shelf: Shelf = request.app.state.shelf
    ids = ",".join(request.query_params.getlist("rules")).split(",")
    return list(dict.fromkeys(shelf.pack(id) for id in ids if id.strip()))


def _day(request: Request) -> date | None:
    try:
        day: date | None = Kind("date").read(request.query_params.get("as_of"))
    except ValueError as error:
        raise InputError(Problem(str(error), field="as_of")) from None
    return day
