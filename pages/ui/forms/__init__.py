"""The groups of fields in the sidebar."""
