"""The PDF report. Typst and vl-convert are imported only when one is asked for."""
