"""The editable tables of a stepped shaft."""
