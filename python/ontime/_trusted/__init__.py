"""Trusted: a slip in this folder could make a status, a label, a bound or a schedule false."""
