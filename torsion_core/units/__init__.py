"""Quantities as engineers type and read them. Everything past this package is in SI floats."""
