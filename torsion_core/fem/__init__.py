"""Finite elements for Laplace's equation on a plane region bounded by lines and arcs.

Points are complex numbers, x + iy, and a region is about 1 across.
"""
