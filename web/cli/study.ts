import type { Command } from "commander";
import { type OptionTable, pick } from "../options/option";
import { powerOptions } from "../options/tables.generated";
import { addFlags } from "./flags";

const serveOptions = {
  host: {
    kind: "text",
    default: "127.0.0.1",
    label: "Host",
    help: "The address to listen on; 0.0.0.0 for every network.",
  },
  port: {
    kind: "integer",
    least: 0,
    most: 65535,
    default: 8080,
    label: "Port",
    help: "The port; 0 for any that is free.",
  },
  rate: {
    kind: "integer",
    least: 1,
    most: 1e9,
    default: 12_000,
    placeholder: "N",
    label: "Rate",
    help: "Requests a minute from one address.",
  },
  maxRuns: {
    kind: "integer",
    least: 1,
    most: 1e6,
    default: 5000,
    placeholder: "N",
    label: "Runs",
    help: "Store at most this many runs.",
  },
} as const satisfies OptionTable;

/** Each subcommand loads its code, and the study's wasm, only when it runs. */
export function addStudyCommand(program: Command): void {
  const study = program.command("study").description("Build, host and analyse a user study");
  study
    .command("build")
    .description("Draw the stimuli and write the study as a static site, with its answer key beside it")
    .argument("[FILE...]", "a study file, or data for the paper's design; without either, synthetic data")
    .requiredOption("-o, --output <DIR>", "The folder for the site.")
    .option("--key <FILE>", "Where the answer key goes. (default: DIR.key.json)")
    .option("--jspsych <DIR>", "Also write the trials with their jsPsych plugin.")
    .option("--revisit <DIR>", "Also write the study as a folder for reVISit's public/.")
    .addHelpText(
      "after",
      "\nExamples:\n  linsets study build study.json -o site\n  linsets study build movies.csv -o site",
    )
    .action(async (files, flags) => (await import("./study-build")).build(files, flags));

  const serve = study
    .command("serve")
    .description("Serve a built study and collect its results")
    .argument("<DIR>", "the folder that build wrote")
    .requiredOption("--results <OUT>", "The folder for the results.")
    .addHelpText("after", "\nExample:\n  linsets study serve site --results results")
    .action(async (site, flags) => {
      const { host, port, rate, maxRuns } = serveOptions;
      const defaults = {
        host: host.default,
        port: port.default,
        rate: rate.default,
        maxRuns: maxRuns.default,
      };
      await (await import("./study-serve")).serve(site, flags.results, {
        ...defaults,
        ...pick(serveOptions, flags),
      });
    });
  addFlags(serve, "Server", serveOptions);

  const analyze = study
    .command("analyze")
    .description("Score results, run the paper's tests, and write a report and tidy tables")
    .argument(
      "<PATH...>",
      "results and their key (also from jsPsych or reVISit), folders or ZIP archives of them, or a CSV of scored trials",
    )
    .option("--key <FILE>", "The answer key, if it is not among the paths.")
    .option("-o, --output <DIR>", "The folder for the report. (default: study-report; none with --json)")
    .option("--json", "Print the whole analysis as JSON.")
    .option("--keep-incomplete", "Count an incomplete run in the tasks that it finished.")
    .option("--keep-ids", "Name participants by their own ids, in place of pseudonyms.")
    .addHelpText(
      "after",
      "\nExamples:\n  linsets study analyze results -o report\n  linsets study analyze trials.csv --json",
    )
    .action(async (paths, flags) => (await import("./study-analyze")).analyzePaths(paths, flags));
  addFlags(analyze, "Bootstrap", { seed: powerOptions.seed });

  const power = study
    .command("power")
    .description("Find by simulation how many participants an effect needs")
    .argument("[FILE]", "a study file; without one, the paper's design")
    .option("--json", "Print the result as JSON.")
    .addHelpText(
      "after",
      "\nExamples:\n  linsets study power study.json --time-ratio 1.2\n  linsets study power study.json --accuracy 0.9 --other-accuracy 0.75",
    )
    .action(async (file, flags) =>
      (await import("./study-plan")).printPower(file, pick(powerOptions, flags), flags.json),
    );
  addFlags(power, "Simulation", powerOptions);

  study
    .command("texts")
    .description("Print every text that participants see, to translate or change in a study file")
    .argument("[FILE]", "a study file; without one, the standard texts")
    .action(async (file) => (await import("./study-plan")).printTexts(file));
}
