"""From a validated document to a contract: names resolved, types and units checked, cycles refused."""
