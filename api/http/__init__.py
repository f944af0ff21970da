"""The HTTP API. Routes translate between JSON and the services, and decide nothing themselves."""
