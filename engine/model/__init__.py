"""The nouns of the language: what a checked rulebook is made of."""
