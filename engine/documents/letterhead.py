"""Who sends a document."""

from dataclasses import dataclass

from engine.model.messages import Message

MOST_LOGO_BYTES = 1024 * 1024
_SIGNATURES = {b"\x89PNG\r\n\x1a\n": "png", b"\xff\xd8\xff": "jpeg"}


@dataclass(frozen=True)
class Logo:
    """A PNG or JPEG picture. Raises ValueError for anything else."""

    content: bytes

    def __post_init__(self) -> None:
        from engine.documents.writers.pdf import is_picture

        if len(self.content) > MOST_LOGO_BYTES or not self.format or not is_picture(self.content):
            raise ValueError(Message("letters.bad_logo", most=MOST_LOGO_BYTES))

    @property
    def format(self) -> str:
        return next((name for start, name in _SIGNATURES.items() if self.content.startswith(start)), "")


@dataclass(frozen=True)
class Letterhead:
    name: str = ""  # instead of the rulebook's issuer
    logo: Logo | None = None
    complaints: str = ""  # where to send them


NO_LETTERHEAD = Letterhead()
