HTMLWidgets.widget({
  name: "linsets_widget",
  type: "output",
  factory(container) {
    const diagram = document.createElement("linsets-diagram");
    diagram.controls = true;
    diagram.style.maxHeight = "100%";
    diagram.addEventListener("linsets-select", ({ detail: { set, column, elements } }) => {
      const sets = set === null ? (column?.sets ?? []) : [set];
      if (HTMLWidgets.shinyMode) Shiny.setInputValue(`${container.id}_selection`, { sets, elements });
    });
    container.append(diagram);
    return {
      renderValue({ dataset, options }) {
        Object.assign(diagram, { data: JSON.parse(dataset), options: JSON.parse(options) });
      },
    };
  },
});
