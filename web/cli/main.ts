import { Command, CommanderError } from "commander";
import { description, version } from "../../package.json";
import { LinsetsError } from "../engine/engine";
import { inlineEngine } from "../engine/inline-engine";
import { openNodeCore } from "../engine/node-core";
import { addInspectCommand } from "./inspect";
import { addLayoutCommand } from "./layout";
import { addOverlapsCommand } from "./overlaps";
import { addRenderCommand } from "./render";
import { addStudyCommand } from "./study";

const engine = inlineEngine(() => openNodeCore());
const program = new Command("linsets")
  .description(description)
  .version(version)
  .showHelpAfterError("Run it with --help for the options.")
  .exitOverride();
addInspectCommand(program, engine);
addLayoutCommand(program, engine);
addRenderCommand(program, engine);
addOverlapsCommand(program, engine);
addStudyCommand(program);

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    console.error(`linsets: ${error instanceof Error ? error.message : error}`);
    process.exitCode = error instanceof LinsetsError && error.kind === "usage" ? 2 : 1;
  }
}
