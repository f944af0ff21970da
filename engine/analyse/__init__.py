"""What can be found out about a compiled rulebook before any claim is run."""
