"""The searches for constraints. They only propose, and an exact check decides."""
