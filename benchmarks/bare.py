"""The floor for response times: one input and one metric."""

import streamlit as st

st.title("Bare")
st.metric("Diameter", st.text_input("Diameter", "50"))
