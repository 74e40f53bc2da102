"""What each page shows of a result."""
