"""From files to requests: JSON Lines, CSV and Excel."""
