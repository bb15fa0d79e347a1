import { defineConfig } from "@playwright/test";
import { which } from "./toolchain/shell.mjs";

// Tests serve what they need themselves, on a free loopback port (tests/support/serve.ts).
export default defineConfig({
  testDir: "tests",
  testMatch: "**/*.spec.ts",
  outputDir: "build/playwright",
  reporter: "list",
  workers: 2,
  timeout: 400_000,
  expect: { timeout: 30_000 },
  use: {
    actionTimeout: 60_000,
    launchOptions: {
      executablePath: which("chromium"),
      args: ["--disable-background-networking", "--disable-component-update"],
    },
  },
});
