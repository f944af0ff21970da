"""Tables, migrations and transactions, on SQLite or PostgreSQL. Only the services use them."""
