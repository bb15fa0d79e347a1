// The view of the notebook widget. _widget.py puts the element's own script before it.
export default {
  render({ model, el }) {
    const diagram = document.createElement("linsets-diagram");
    diagram.controls = true;
    const update = () =>
      Object.assign(diagram, { data: model.get("dataset"), options: model.get("options") });
    model.on("change:dataset change:options", update);
    diagram.addEventListener("linsets-select", ({ detail: { set, column, elements } }) => {
      model.set("selected_sets", set === null ? (column?.sets ?? []) : [set]);
      model.set("selection", elements);
      model.save_changes();
    });
    update();
    el.append(diagram);
  },
};
