"""Where viewers' threads must take turns."""

import threading

IMPORTING = threading.RLock()
"""Held to import a heavy library late. Two threads can otherwise meet it half loaded."""

SOLVING = threading.BoundedSemaphore(2)
"""Held while a mesh is in memory, which caps what a whole team can claim at once."""
