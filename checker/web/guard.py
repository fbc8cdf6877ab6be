"""What every request passes first: who it is addressed to, which page sent it, and how large it is."""

import re
from collections.abc import Iterable
from ipaddress import ip_address

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from checker.errors import InputError

HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
    "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def refusal(error: InputError, status: int) -> JSONResponse:
    return JSONResponse(error.as_json(), status)


def is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


class Guard:
    """Another site can aim a browser here by its own name or from its own page, and neither is answered."""

    def __init__(self, app: ASGIApp, hosts: Iterable[str] = (), shared: bool = False) -> None:
        self.app, self.hosts, self.shared = app, {host.lower() for host in hosts}, shared

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(HEADERS)
            await send(message)

        refused = self._refused(Headers(scope=scope)) if scope["type"] == "http" else None
        await (refused or self.app)(scope, receive, send_with_headers)

    def _refused(self, headers: Headers) -> JSONResponse | None:
        address = headers.get("host", "").lower()
        parts = re.fullmatch(r"(?:\[([0-9a-f:.]+)\]|([\w.-]+))(?::\d+)?", address)
        if not parts or not self._is_ours(parts[1] or parts[2]):
            cause = "The Host header is not a name of this server. To add one, start it with --allow-host."
            return refusal(InputError(cause), 400)
        if headers.get("origin", f"http://{address}").lower() not in (
            f"http://{address}",
            f"https://{address}",
        ):
            return refusal(InputError("The Origin header names another site, which may not call this."), 403)
        return None

    def _is_ours(self, host: str) -> bool:
        # An address in numbers can't be a name that someone else points here.
        return is_loopback(host) or host in self.hosts or (self.shared and _is_address(host))


def _is_address(host: str) -> bool:
    try:
        ip_address(host)
    except ValueError:
        return False
    return True


async def body_of(request: Request, limit: int) -> bytes:
    """Counted as it arrives, since a chunked body states no length."""
    too_large = HTTPException(413, f"What was sent is larger than the limit of {limit:,} bytes.")
    stated = request.headers.get("content-length", "")
    if stated.isdecimal() and int(stated) > limit:
        raise too_large
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > limit:
            raise too_large
    return bytes(body)
