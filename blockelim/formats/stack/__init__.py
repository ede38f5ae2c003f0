"""The stack file."""
