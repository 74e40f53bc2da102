"""The tabs of a page: an overview, the results, a tab for each topic that asks, and the steps."""

from pages.ui.draft import Draft
from pages.ui.views import output
from torsion_core.presentation.content import TOPICS


def result_tabs(draft: Draft, overview: str, results: str) -> None:
    own = [topic.tab for topic in TOPICS if topic.tab and draft.kind in topic.designs]
    tab = output.tabs(f"{draft.kind}_tab", [overview, results, *own, "Worked steps"])
    if (result := draft.result) is None:
        return
    if tab == results:
        output.results_tab(result)
    elif tab == "Worked steps":
        output.steps(result)
    else:
        output.topic_tab(result, draft.baseline, tab if tab in own else "")
