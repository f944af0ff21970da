"""Checked rulebooks kept on disk between runs of `clausola eval`, as Python keeps bytecode."""

from engine.cache.rulebooks import cached_rulebook

__all__ = ["cached_rulebook"]
