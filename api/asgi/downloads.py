"""A portfolio's files and a version's original, as responses."""

from urllib.parse import quote

from fastapi import Response
from fastapi.responses import FileResponse

from api.services import Services
from api.services.access import Actor, Permission
from api.services.answers import require_question
from api.services.portfolios.service import Portfolios
from engine.portfolio import MEDIA_TYPES, Format, Layout, csv_template, workbook_template


def template_file(
    services: Services, actor: Actor, rulebook_id: str, question: str, version: int | None, format: str
) -> Response:
    actor.require(Permission.EVALUATE)
    rulebook = services.registry.rulebook(actor, services.registry.version(actor, rulebook_id, version))
    require_question(rulebook, question)
    content = (csv_template if format == "csv" else workbook_template)(Layout(rulebook, question))
    headers = {"Content-Disposition": f'attachment; filename="{rulebook.id}-{question}.{format}"'}
    return Response(content, headers=headers, media_type=MEDIA_TYPES[Format(format)])


def original_file(name: str, content: bytes) -> Response:
    """A user's file is never shown under this site's address, whatever it claims to be."""
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name, safe='')}"}
    return Response(content, headers=headers, media_type="application/octet-stream")


def result_file(services: Services, actor: Actor, run_id: str) -> Response:
    job, path = Portfolios(services).result(actor, run_id)
    headers = {"Cache-Control": "no-store"}
    return FileResponse(path, headers=headers, media_type=MEDIA_TYPES[job.format], filename=job.result_name)
