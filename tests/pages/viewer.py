"""One viewer's session, driven by the labels on the screen."""

from streamlit.testing.v1 import AppTest

from tests.designs import ROOT
from torsion_core.files.link import PAGE_PATHS, expand_token, write_token


class Viewer:
    def __init__(self, kind=None, document=None, token=None):
        self.app = AppTest.from_file(ROOT / "app.py", default_timeout=60)
        kind = kind or (document and document["kind"])
        if document or token:
            self.app.query_params["d"] = token or write_token(document)
        if kind:
            self.app.switch_page(f"pages/{PAGE_PATHS[kind]}.py")
        self.opened = {}
        self.run()

    def run(self):
        # AppTest does not carry the state of expanders and popovers from run to run.
        for key, value in self.opened.items():
            self.app.session_state[key] = value
        self.app.run()
        assert not self.app.exception, "The page failed. Its traceback is in the captured stderr."
        return self

    def go_to(self, kind):
        self.app.query_params.clear()
        self.app.switch_page(f"pages/{PAGE_PATHS[kind]}.py")
        return self.run()

    def show(self, key, value=True):
        """Open a tab, an expander or a popover."""
        self.opened[key] = value
        return self.run()

    def widget(self, kind, label):
        return next(one for one in self.app.get(kind) if one.label == label)

    def type(self, label, text):
        self.widget("text_input", label).set_value(text)
        return self.run()

    def choose(self, label, value):
        boxes = [
            *self.app.selectbox,
            *self.app.multiselect,
            *self.app.button_group,
            *self.app.toggle,
        ]
        next(one for one in boxes if one.label == label).set_value(value)
        return self.run()

    def press(self, label):
        next(one for one in self.app.button if label in (one.label, one.key)).click()
        return self.run()

    @property
    def document(self):
        """As the address holds it."""
        token = self.app.query_params["d"]
        return expand_token(token if isinstance(token, str) else token[0])

    @property
    def fields(self):
        return {one.label: one.value for one in self.app.text_input}

    @property
    def metrics(self):
        return {one.label: one.value for one in self.app.metric}

    @property
    def text(self):
        app = self.app
        return "\n".join(
            one.value for one in (*app.header, *app.markdown, *app.error, *app.warning)
        )
