import { defineConfig } from "vitest/config";
import base from "../../vitest.config.js";

export default defineConfig({
  test: { ...base.test, include: ["test/viewer/*.browser.ts"], expect: { poll: { timeout: 30_000 } } },
});
