"""Results and templates as JSON Lines, CSV and Excel."""
