// What the tutorial says. Participants know a style by a letter, since its name could sway them.
import type { Style } from "../../options/layout";
import type { Plan, Task } from "../plan";

export const styleLessons: Record<Style, string> = {
  linear:
    "Each project has a row to itself, with its name at the side. Its bars lie under the people who are in it.",
  packed:
    "Projects share rows. Blocks of one colour in one row are one project, however far apart, and they lie under its people.",
  linked:
    "Projects share rows. A project's blocks lie under its people, and a thin line through the middle joins them.",
  interleaved:
    "Projects share rows, and their blocks may alternate. A thin line along the top or bottom joins the blocks of one project.",
};

export const taskHints: Record<Task, string> = {
  T1: "Look down from each name with a dot, and choose the projects that lie under both.",
  T2: "Find every block of the project, and look up to the names above it.",
  T3: "Count the names above the project. It may have more than one block.",
  T4: "Look above and below every block of the project, and choose each project that you meet.",
  T5: "For each project above or below this one, count the people that the two share. Choose the highest, or all that tie.",
};

export const taskPreviews: Record<Task, string> = {
  T1: "which projects two people have in common",
  T2: "who is in a project",
  T3: "how many people a project has",
  T4: "which projects share people with a given one",
  T5: "which project shares the most people with a given one",
};

export function letterOf(plan: Plan, style: Style): string {
  return `Style ${"ABCD"[plan.styles.indexOf(style)]}`;
}
