"""The underwriter's desk: from a quote to the last payment."""
