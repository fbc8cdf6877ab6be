"""`septicheck serve`."""

import errno
import os
import socket
import sys
import threading
from argparse import ArgumentParser, ArgumentTypeError, Namespace

from checker.cli.options import add_format, pack_names
from checker.cli.output import print_json, say
from checker.errors import InputError

PORT = 8470
"""The browser keeps its work by address, so the default never moves to another port."""


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--port", type=_port, default=PORT, metavar="N", help=f"default {PORT}; 0 for any free port"
    )
    parser.add_argument(
        "--host",
        default="127.0.0.1",
        metavar="ADDRESS",
        help="where to listen (default: this computer alone)",
    )
    parser.add_argument(
        "--allow-host",
        action="append",
        default=[],
        metavar="NAME",
        help="another name that people reach it by",
    )
    parser.add_argument(
        "--rules",
        type=pack_names,
        action="extend",
        default=[],
        metavar="A,B",
        help="your own rule files or folders, offered by their ids beside the shipped packs",
    )
    parser.add_argument("--no-browser", action="store_true", help="don't open the page")
    add_format(parser)


def run(arguments: Namespace) -> int:
    import uvicorn

    from checker.web.app import create_app
    from checker.web.guard import is_loopback

    with _listen(arguments.host, arguments.port) as listener:
        # Otherwise each answer on a kept connection waits 40 ms between its header and its body.
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        host, port = listener.getsockname()[:2]
        shared = not is_loopback(host)
        names = [arguments.host, *arguments.allow_host, *[socket.gethostname()] * shared]
        app = create_app(arguments.rules, names, shared)
        host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
        address = f"http://{f'[{host}]' if ':' in host else host}:{port}/"
        if shared:
            say(
                f"Warning: septicheck has no login and no encryption. Anyone who can reach port {port} "
                "of this computer can use it.",
                sys.stderr,
            )
        if arguments.format == "json":
            print_json({"url": address})
        else:
            say(f"septicheck is at {address}\nLeave this window open while you work. Press Ctrl+C to stop.")
        sys.stdout.flush()
        if not arguments.no_browser and _someone_is_watching():
            import webbrowser

            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        config = uvicorn.Config(
            app,
            log_level="warning",
            ws="none",
            lifespan="off",
            server_header=False,
            timeout_graceful_shutdown=3,
        )
        uvicorn.Server(config).run([listener])
    return 0


def _listen(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, TypeError) as error:
        if getattr(error, "errno", None) == errno.EADDRINUSE:
            raise InputError(
                f"Port {port} is in use. If septicheck is running already, open http://127.0.0.1:{port}/. "
                "Otherwise choose another port with --port."
            ) from None
        cause = str(getattr(error, "strerror", error)).partition(" (while")[0]
        raise InputError(f"Can't listen on '{host}', port {port}: {cause}.") from None


def _someone_is_watching() -> bool:
    """With no display, Python would start a text browser in this terminal."""
    display = sys.platform in ("win32", "darwin") or {"DISPLAY", "WAYLAND_DISPLAY"} & set(os.environ)
    return bool(display) and sys.stdout.isatty()


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise ArgumentTypeError("a port is a whole number from 0 to 65535")
    return int(text)
