"""From a request to a response: reading its facts, computing on demand, explaining."""

from engine.evaluate.consulted import Consulted
from engine.evaluate.consulted import consulted as facts_consulted
from engine.evaluate.personal import PSEUDONYM_PREFIX, Identity, Pseudonyms, identity_of, personal_facts, spelling
from engine.evaluate.request import RequestReader

__all__ = [
    "PSEUDONYM_PREFIX",
    "Consulted",
    "Identity",
    "Pseudonyms",
    "RequestReader",
    "facts_consulted",
    "identity_of",
    "personal_facts",
    "spelling",
]
