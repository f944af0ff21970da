"""The letter of a decision, or of a stored certificate's settlement."""

from fastapi import APIRouter, Response

from api.http.certificate_views import if_numbered
from api.http.dependencies import CallerDep, CallerWithinDep, ServicesDep
from api.http.documents import A_DOCUMENT, DocumentFormat
from engine.documents import MEDIA_TYPES, content_security_policy

router = APIRouter()


@router.get("/decisions/{decision_id}/letter", response_class=Response, responses=A_DOCUMENT)
def get_decision_letter(
    services: ServicesDep, actor: CallerDep, decision_id: str, format: DocumentFormat = DocumentFormat.PDF
) -> Response:
    return _download(services.letters.of_decision(actor, decision_id, format), format)


@router.get("/certificates/{number:path}/letter", response_class=Response, responses=A_DOCUMENT)
def get_certificate_letter(
    services: ServicesDep, actor: CallerWithinDep, number: str, format: DocumentFormat = DocumentFormat.PDF
) -> Response:
    """That of its settlement. Until the present facts have been settled, it has neither number nor date."""
    if certificate := if_numbered(services, actor, f"{number}/letter"):
        return certificate
    return _download(services.letters.of_certificate(actor, number, format), format)


def _download(content: bytes, format: DocumentFormat) -> Response:
    headers = {
        "Content-Disposition": f'attachment; filename="letter.{format}"',
        "Content-Security-Policy": content_security_policy(),
    }
    return Response(content, headers=headers, media_type=MEDIA_TYPES[format])
