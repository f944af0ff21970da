"""Trying a case on one version, and one scenario on every contract, in forms made from the rulebooks' facts."""
