"""Builds the site."""

import os
import subprocess
import sys
from pathlib import Path

from ..paths import ROOT

SITE = ROOT / "build" / "site"


def site_url() -> str:
    return (os.environ.get("SITE_URL") or "http://127.0.0.1:8000").rstrip("/") + "/"


def build(url: str, folder: Path = SITE) -> bool:
    """In a process of its own, so that it sees the code as it is now. True if it worked."""
    paths = os.pathsep.join([str(ROOT / "core"), str(ROOT)])
    environment = os.environ | {"SITE_URL": url, "PYTHONPATH": paths, "NO_MKDOCS_2_WARNING": "1"}
    command = [sys.executable, "-m", "mkdocs", "build", "--site-dir", str(folder)]
    done = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True, check=False)
    if done.returncode:
        print(done.stdout + done.stderr, file=sys.stderr)
    return not done.returncode


if __name__ == "__main__":
    if not build(site_url()):
        sys.exit(1)
    print(f"Built {SITE.relative_to(ROOT)} for {site_url()}")
