import type { Kit } from "../bundle/files";

const parts = {
  runner: () => Promise.all([import("#study/runner.js?raw"), import("#study/runner.css?raw")]),
  plugin: () => Promise.all([import("#study/plugin.js?raw"), import("#study/plugin.css?raw")]),
  revisit: () => Promise.all([import("#study/revisit.js?raw"), import("#study/revisit.css?raw")]),
};

export const kit: Kit = async (part) => {
  const [script, style] = await parts[part]();
  const licenses = await import("#study/licenses.txt?raw");
  return { script: script.default, style: style.default, licenses: licenses.default };
};
