"""Where the dashboard's scripts and examples are, in a checkout or an installed wheel."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_INSTALLED = _PACKAGE / "dashboard"
ROOT = _INSTALLED if (_INSTALLED / "app.py").exists() else _PACKAGE.parent
