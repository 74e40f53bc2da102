"""What the pages share. A page shows results first and its form last: the figures are what a
user waits for, and every edit has been taken before either."""

import gc

import streamlit as st


def hide_error_details() -> None:
    """Tracebacks go to the log alone. Set here, since a host's flags outrank config.toml."""
    st.set_option("client.showErrorDetails", "none")


hide_error_details()  # before any other import of ours can fail
gc.freeze()  # or those imports set off one collection after another through all of Streamlit
