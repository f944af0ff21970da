"""Generated requests, for what the solver cannot decide. They are seeded: one rulebook always gets the same ones."""
