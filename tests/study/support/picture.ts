// Reads a stimulus as a participant does, from the SVG's geometry and text alone.

const attribute = (tag, name) => Number(tag.match(new RegExp(` ${name}="([^"]+)"`))?.[1]);
const words = (text) => text.replace(/<[^>]+>/g, "");

export function readPicture(svg) {
  const [, header] = svg.match(/<g class="header">(.*?)<\/g>/s);
  const people = header
    .match(/<text.*?<\/text>/g)
    .map((text) => ({ name: words(text), x: attribute(text, "x") }))
    .sort((a, b) => a.x - b.x);
  const sets = svg.match(/<g class="set">.*?<\/g>/gs).map((group) => {
    const blocks = group.match(/<rect(?![^>]*class=)[^>]*>/g);
    const covers = (x) =>
      blocks.some(
        (block) => x > attribute(block, "x") && x < attribute(block, "x") + attribute(block, "width"),
      );
    return {
      name: words(group.match(/<text[^>]*class="label".*?<\/text>/)?.[0] ?? ""),
      y: attribute(blocks[0], "y"),
      members: people.filter(({ x }) => covers(x)).map(({ name }) => name),
    };
  });
  const nearest = (x) => people.toSorted((a, b) => Math.abs(a.x - x) - Math.abs(b.x - x))[0].name;
  return {
    width: attribute(svg, "width"),
    people: people.map(({ name }) => name),
    dotted: (svg.match(/<circle[^>]*>/g) ?? []).map((dot) => nearest(attribute(dot, "cx"))),
    // In one interleaved row, the blocks of a set stand a little higher or lower to clear the other's link.
    rows: sets
      .map(({ y }) => y)
      .sort((a, b) => a - b)
      .filter((y, at, all) => at === 0 || y - all[at - 1] > 10),
    sets,
  };
}

/** The right options, worked out from the picture and the question's words. */
export function solve(picture, { task, question, options }) {
  const { sets, people } = picture;
  if (task === "T1") {
    const named = people.filter((name) => question.split(/\W+/).includes(name));
    const shared = sets.filter(({ members }) => named.every((name) => members.includes(name)));
    return { named, focus: shared, answer: shared.map(({ name }) => name) };
  }
  const target = sets.find(({ name }) => name === question.match(/Project \d+/)[0]);
  const overlap = (set) =>
    set === target ? 0 : set.members.filter((name) => target.members.includes(name)).length;
  const most = Math.max(...sets.map(overlap));
  const answers = {
    T2: options.filter((name) => target.members.includes(name)),
    T3: [String(target.members.length)],
    T4: sets.filter((set) => overlap(set) > 0).map(({ name }) => name),
    T5: sets.filter((set) => overlap(set) === most).map(({ name }) => name),
  };
  return { named: [], focus: [target], answer: answers[task], meeting: answers.T4.length };
}
