"""From a request to a response: reading its facts, computing on demand, explaining."""

from engine.evaluate.consulted import Consulted
from engine.evaluate.consulted import consulted as facts_consulted
from engine.evaluate.request import RequestReader

__all__ = ["Consulted", "RequestReader", "facts_consulted"]
