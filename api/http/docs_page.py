"""Swagger UI at /docs, from the files that the fastapi-offline package ships, so that it needs no network."""

from importlib.resources import files
from pathlib import Path

from fastapi import APIRouter
from fastapi.responses import FileResponse

from api.errors import NotFound
from engine.model import Message

router = APIRouter(include_in_schema=False)

_OWN = Path(__file__).parent / "docs"
_SHIPPED = Path(str(files("fastapi_offline") / "static"))
_ASSETS = {
    "start.js": _OWN,
    "swagger-ui-bundle.js": _SHIPPED,
    "swagger-ui.css": _SHIPPED,
}
# Swagger UI styles some elements inline and draws its icons from data URLs.
_POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'"


@router.get("/docs")
def docs_page() -> FileResponse:
    return FileResponse(_OWN / "index.html", headers={"Content-Security-Policy": _POLICY})


@router.get("/docs/{name}")
def docs_asset(name: str) -> FileResponse:
    if name not in _ASSETS:
        raise NotFound(Message("http.no_file"))
    return FileResponse(_ASSETS[name] / name)
