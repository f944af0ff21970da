"""Everything that is worked out once for a rulebook, so that no request pays for it."""
