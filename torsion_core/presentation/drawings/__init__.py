"""Drawings as SVG. Lines and text take the colour of the page around them."""
