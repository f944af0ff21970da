"""Portfolios that were uploaded to the server, each run by a process of its own."""
