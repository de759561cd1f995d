import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/setup.ts"],
    // Many tests start real processes. These limits only end a hang; speed is measured in bench/.
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
