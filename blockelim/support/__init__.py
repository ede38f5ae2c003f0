"""What every other package uses: flat buffers, the budget, progress and errors."""
