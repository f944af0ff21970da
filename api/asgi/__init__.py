"""What the HTTP API and the workbench both need of a request or a response."""
