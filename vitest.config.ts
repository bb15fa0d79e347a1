import { defineConfig } from "vitest/config";

// The timeouts only end a hang: speed is the benchmark's concern.
export default defineConfig({
  test: { include: ["tests/**/*.test.ts"], testTimeout: 600_000, hookTimeout: 600_000, maxWorkers: 2 },
});
