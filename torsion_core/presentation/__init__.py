"""A Result as words, figures, drawings, charts and a PDF."""
