"""The routes, and what a fault is answered with."""

import re
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import TypeVar
from urllib.parse import quote

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from checker.errors import InputError
from checker.files import MAX_FILE_BYTES
from checker.web import api, documents, fixing, opening, reviewing, views
from checker.web.guard import HEADERS, Guard, body_of, refusal
from checker.web.shelf import Shelf
from checker.web.work import Desk, parse_message

T = TypeVar("T")

MAX_MESSAGE_BYTES = 4 * MAX_FILE_BYTES
"""A file in base64, with the form and the record."""

_ACTIONS = opening.ACTIONS | reviewing.ACTIONS | documents.ACTIONS
_STATIC = {path.name: path for path in (Path(__file__).parent / "static").iterdir()}
# Windows takes these from its registry, which often calls a script plain text.
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}


def create_app(rules: Iterable[str] = (), hosts: Iterable[str] = (), shared: bool = False) -> Starlette:
    """`rules` are the user's own packs. With `shared`, it answers at any address in numbers."""
    app = Starlette(
        routes=[
            Route("/", _static),
            Route("/static/{name}", _static),
            Route("/openapi.json", api.openapi),
            Route("/api/rules", api.rules),
            Route("/api/check", api.check, methods=["POST"]),
            Route("/api/compare", api.compare, methods=["POST"]),
            _for_page("/page/view", lambda desk, name: HTMLResponse(views.page(desk))),
            _for_page("/page/fixes", lambda desk, name: HTMLResponse(fixing.proposals(desk))),
            _for_page("/page/do/{name}", _act),
            _for_page("/page/download/{name}", _download),
        ],
        middleware=[Middleware(Guard, hosts=hosts, shared=shared)],
        exception_handlers=dict.fromkeys((InputError, HTTPException, ClientDisconnect, Exception), _fault),
    )
    app.state.shelf = Shelf(rules)
    return app


def _static(request: Request) -> Response:
    path = _one_of(_STATIC, request.path_params.get("name", "index.html"))
    return Response(path.read_bytes(), media_type=_TYPES.get(path.suffix))


def _for_page(path: str, answer: Callable[[Desk, str], Response]) -> Route:
    async def endpoint(request: Request) -> Response:
        body, name = await body_of(request, MAX_MESSAGE_BYTES), request.path_params.get("name", "")
        return await run_in_threadpool(
            lambda: answer(Desk(parse_message(body), request.app.state.shelf), name)
        )

    return Route(path, endpoint, methods=["POST"])


def _act(desk: Desk, name: str) -> Response:
    return JSONResponse(_one_of(_ACTIONS, name)(desk)._asdict())


def _download(desk: Desk, name: str) -> Response:
    file = _one_of(documents.DOWNLOADS, name)(desk)
    return Response(
        file.content,
        media_type="application/octet-stream",
        headers={"Content-Disposition": attachment(file.name), "Septicheck-Note": file.note},
    )


def attachment(name: str) -> str:
    """A header that names a download, with nothing in it that a header or a file system would act on."""
    stem, _, suffix = name.rpartition(".")
    stem = re.sub(r"[^\w()]+", lambda run: run[0] if run[0] in " ." else "-", stem)[:80].strip("-. ")
    name = f"{stem or 'design'}.{re.sub(r'[^a-zA-Z0-9]', '', suffix)[:8]}"
    plain = re.sub(r"[^ -~]", "_", name)
    return f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(name)}"


def _one_of(choices: Mapping[str, T], name: str) -> T:
    if name not in choices:
        raise HTTPException(404)
    return choices[name]


def _fault(request: Request, error: Exception) -> Response:
    if isinstance(error, InputError):
        return refusal(error, 422)
    if isinstance(error, ClientDisconnect):
        return refusal(InputError("The request was cut short."), 400)
    if isinstance(error, HTTPException):
        causes = {
            404: "There is nothing at this address. The API is described at /openapi.json.",
            405: f"This address does not take {request.method}. The API is described at /openapi.json.",
        }
        response = refusal(InputError(causes.get(error.status_code, error.detail)), error.status_code)
        response.headers.update(error.headers or {})
        return response
    said = f"Internal error ({type(error).__name__}). This is a fault in septicheck, and not a verdict."
    return JSONResponse({"error": said, "problems": []}, 500, HEADERS)
