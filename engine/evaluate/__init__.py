"""From a request to a response: reading its facts, computing on demand, explaining."""
