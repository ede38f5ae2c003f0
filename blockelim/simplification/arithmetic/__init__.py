"""Proves what sweeping cannot: by adders as equations, by all inputs, or by diagrams."""
