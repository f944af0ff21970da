"""What a change of rulebook would have cost on a portfolio."""
