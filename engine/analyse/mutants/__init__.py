"""How strong a rulebook's examples are: small changes to it, and whether any example fails on them."""
