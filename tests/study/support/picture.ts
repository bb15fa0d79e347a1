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

/** The same for an UpSet plot. Where it names nobody, each column's count stands for its people. */
export function readUpset(svg) {
  const tags = (name, role) => svg.match(new RegExp(`<${name}[^>]*class="${role}"[^>]*>[^<]*`, "g")) ?? [];
  const nearest = (items, axis, at) =>
    items.toSorted((a, b) => Math.abs(a[axis] - at) - Math.abs(b[axis] - at))[0];
  const placed = (text) => ({ name: words(text), x: attribute(text, "x"), y: attribute(text, "y") });
  const brackets = tags("path", "bracket").map((path) =>
    path
      .match(/M([\d.]+) [\d.]+L([\d.]+)/)
      .slice(1)
      .map(Number),
  );
  const named = (svg.match(/<text[^>]*rotate\(-90[^>]*>[^\d<]+/g) ?? []).map((text) => ({
    name: words(text),
    x: Number(text.match(/rotate\(-90 ([\d.]+)/)[1]),
  }));
  const counts = svg
    .match(/<g class="header">(.*?)<\/g>/s)[1]
    .match(/<text[^>]*>\d+<\/text>/g)
    .map(placed);
  const peopleAt = (x) => {
    const count = nearest(counts, "x", x);
    const [from, to] = brackets.find(([from, to]) => from < x && x < to) ?? [];
    if (from === undefined) return Array.from({ length: count.name }, (_, at) => `${count.x} ${at}`);
    return named.filter((person) => from < person.x && person.x < to).map(({ name }) => name);
  };
  const sets = tags("text", "label").map((text) => ({ ...placed(text), members: [] }));
  const dots = svg.match(/<g class="sets">.*?(?=<g class="panels">|$)/s)[0].match(/<circle[^>]*>/g) ?? [];
  for (const dot of dots)
    nearest(sets, "y", attribute(dot, "cy")).members.push(...peopleAt(attribute(dot, "cx")));
  return {
    sets,
    people: named.toSorted((a, b) => a.x - b.x).map(({ name }) => name),
    dotted: tags("circle", "dot").map((dot) => nearest(named, "x", attribute(dot, "cx")).name),
  };
}
