"""Mappings: what the columns and codes of an office's own files mean."""
