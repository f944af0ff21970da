"""Edits to a rulebook's YAML that change only their own lines. Nothing here touches the store or the web."""
