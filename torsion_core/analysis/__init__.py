"""Design in, Result out."""
