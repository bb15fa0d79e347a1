import type { Key, Plan } from "./plan";
import { emptyResult, orderFor, type Result } from "./result";

/**
 * The result of a simulated participant, for trying the analysis and the collector. The same number gives the
 * same answers. Later styles are made a little slower and less liked, so that there is something to find.
 */
export function simulate(plan: Plan, key: Key, number: number): Result {
  let state = Math.imul(number, 0x9e3779b1) ^ key.seed;
  const chance = (): number => {
    state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x297a2d39;
    return ((state ^ (state >>> 13)) >>> 0) / 2 ** 32;
  };
  const pace = 6000 + 6000 * chance();
  const order = orderFor(plan, number, 0);
  const trials = order.trials.flatMap((id) => key.trials.find((trial) => trial.id === id) ?? []);
  const rating = (place: number): number =>
    Math.min(5, Math.max(1, Math.round(2.4 + 3 * chance() - 0.4 * place)));
  const ratingsOf = (place: number): Record<string, number> =>
    Object.fromEntries(
      plan.questionnaires.eachCondition.flatMap(({ name, scale }) =>
        scale ? [[name, Math.ceil((rating(place) * scale) / 5)]] : [],
      ),
    );
  const at = new Date(Date.UTC(2000, 0, 1, 0, number)).toISOString();
  return {
    ...emptyResult(plan, `simulated-${number}`, true),
    revision: trials.length + 1,
    startedAt: at,
    finishedAt: at,
    number,
    order,
    trials: trials.map(({ id, style, options, answer }) => {
      const place = plan.styles.indexOf(style);
      const wrong = options.filter((option) => !answer.includes(option)).slice(0, 1);
      return {
        id,
        response: chance() < 0.92 - 0.05 * place ? answer : wrong,
        ms: Math.round(pace * Math.exp(chance() + chance() - 1 + 0.08 * place)),
        interrupted: false,
        awayMs: 0,
        resizes: 0,
        pictureWidth: 1270,
      };
    }),
    ...(key.checks && { checks: key.checks.map(({ id, answer }) => ({ id, response: answer, ms: 3000 })) }),
    ratings: Object.fromEntries(
      plan.styles
        .filter((style) => trials.some((trial) => trial.style === style))
        .map((style) => [style, ratingsOf(plan.styles.indexOf(style))]),
    ),
  };
}
