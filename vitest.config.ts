import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/setup.ts"],
    // Vitest leaves one core free, which would make it run one file at a time on two cores.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Many tests start real processes. These limits only end a hang; speed is measured in bench/.
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
