/**
 * Runs in the page, on the SVG in it, and lists what is wrong. It trusts only the browser: the boxes are those
 * of the text as it was laid out, and a block is wherever the browser fills it.
 */
export function faultsInPage(names) {
  const svg = document.querySelector("svg");
  const { width, height } = svg.viewBox.baseVal;
  const faults = [];

  // The browser rounds a font's ascent and descent up to whole pixels, so half a pixel is no overlap.
  const texts = [...svg.querySelectorAll("text")].map((node) => {
    const box = node.getBBox();
    const matrix = node.transform.baseVal.consolidate()?.matrix ?? new DOMMatrix();
    const at = (u, v) =>
      new DOMPoint(box.x + 0.3 + u * (box.width - 0.6), box.y + 0.6 + v * (box.height - 1.2)).matrixTransform(
        matrix,
      );
    const corners = [at(0, 0), at(1, 0), at(1, 1), at(0, 1)];
    const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
    const bounds = {
      left: Math.min(...xs),
      right: Math.max(...xs),
      top: Math.min(...ys),
      bottom: Math.max(...ys),
    };
    return { node, words: node.textContent, box, at, corners, ...bounds };
  });
  const near = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const separates = (a, b) =>
    a.corners.some((from, i) => {
      const to = a.corners[(i + 1) % 4];
      return b.corners.every(
        ({ x, y }) => (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x) <= 0,
      );
    });

  const blocks = [...svg.querySelectorAll("[data-set]")].map((node) => {
    const box = node.getBBox();
    return { node, left: box.x, right: box.x + box.width, top: box.y, bottom: box.y + box.height };
  });
  texts.forEach((text, i) => {
    if (text.left < 0 || text.top < 0 || text.right > width || text.bottom > height)
      faults.push(`"${text.words}" is cut off`);
    for (const other of texts.slice(i + 1)) {
      if (near(text, other) && !separates(text, other) && !separates(other, text))
        faults.push(`"${text.words}" overlaps "${other.words}"`);
    }
    const owner = text.node.closest(".set")?.dataset.name;
    const steps = Math.ceil(text.box.width / 2);
    for (const block of blocks) {
      if (block.node.dataset.set === owner || !near(text, block)) continue;
      for (let step = 0; step <= steps; step++) {
        if (![0, 0.5, 1].some((v) => block.node.isPointInFill(text.at(step / steps, v)))) continue;
        faults.push(`"${text.words}" covers a block of ${block.node.dataset.set}`);
        break;
      }
    }
  });

  const written = new Set(texts.map(({ words }) => words.replace(/ \([\d,.·<>% ]+\)$/, "")));
  return [
    ...faults,
    ...names.filter((name) => !written.has(name)).map((name) => `"${name}" is not written out`),
  ];
}
