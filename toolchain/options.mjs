// Writes the option tables in core/options as TypeScript, whose literal types JSON imports would lose.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { root } from "./shell.mjs";

const folder = join(root, "core/options");
const target = join(root, "web/options/tables.generated.ts");

export function writeOptionTables() {
  const tables = readdirSync(folder)
    .filter((name) => name.endsWith(".json"))
    .map((name) => {
      const table = readFileSync(join(folder, name), "utf8").trim();
      return `export const ${basename(name, ".json")}Options = ${table} as const satisfies OptionTable;\n`;
    });
  const text = [
    "// Written by toolchain/options.mjs from core/options.",
    'import type { OptionTable } from "./option";\n',
    ...tables,
  ].join("\n");
  if (!existsSync(target) || readFileSync(target, "utf8") !== text) writeFileSync(target, text);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeOptionTables();
