"""Charts: rows of data here, and their Altair layouts in `layouts`."""
