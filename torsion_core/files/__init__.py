"""Design files, share links, segment tables and drawings, in and out."""
