from tests.designs import solid
from tests.pages.viewer import Viewer


def test_it_follows_the_single_shaft_until_it_has_its_own():
    viewer = Viewer("single").type("Diameter", "40").go_to("comparison")
    assert viewer.document["section"] == solid(40)
    viewer.go_to("single").type("Diameter", "42").go_to("comparison")
    assert viewer.document["section"] == solid(42)
    viewer.type("Length", "500").go_to("single").type("Diameter", "44").go_to("comparison")
    assert viewer.fields == {"Diameter": "42", "Length": "500", "Torque": "2000"}
    assert viewer.press("Use the single-shaft design").document["section"] == solid(44)


def test_it_takes_the_torque_that_the_single_shaft_solved_for():
    viewer = Viewer("single").choose("Solve for", "capacity").go_to("comparison")
    assert viewer.fields["Torque"] == "5645.05"


def test_presets_and_an_own_material_each_at_its_smallest_size():
    viewer = Viewer("comparison").show("compared").choose("Compare", "size")
    viewer.choose("Presets", ["Steel AISI 4140", "Copper"])
    assert "Steel AISI 4140 is the lightest that passes" in viewer.text
    assert viewer.metrics["Its diameter"] == "35.38 mm"
    viewer.press("Add your own material").type("Density", "1000").type("Material name", "Light")
    assert "Light is the lightest that passes" in viewer.text
    table = viewer.show("comparison_tab", "Table").app.dataframe[0].value
    assert list(table["Material"]) == ["Steel AISI 4140", "Copper", "Light"]
    assert viewer.press("Remove this material").document["materials"] == [
        "Steel AISI 4140",
        "Copper",
    ]
