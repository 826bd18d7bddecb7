"""Serves the site on this machine, and builds it again when a source changes."""

import sys
import time
from urllib.parse import urlsplit

from ..paths import release
from ..server import Server
from .build import SITE, build, site_url


def main() -> None:
    address = urlsplit(site_url())
    port = address.port or 8000
    built = release()
    if not build(f"http://127.0.0.1:{port}{address.path}"):
        sys.exit(1)
    try:
        server = Server(SITE, address.path, port, max_age=0)
    except OSError:
        sys.exit(f"Port {port} is in use: set SITE_URL to an address with another one.")
    print(f"Serving {server.url}", flush=True)
    while True:
        time.sleep(1)
        if (now := release()) != built:
            built = now
            if build(server.url):
                print("Rebuilt. The second reload shows it: the first replaces the offline copy.", flush=True)


if __name__ == "__main__":
    try:
        main()
    except KeyboardInterrupt:
        sys.exit(130)
