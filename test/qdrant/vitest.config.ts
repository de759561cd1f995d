import { defineConfig } from "vitest/config";
import base from "../../vitest.config.js";

// These tests need a Qdrant at QDRANT_URL, so their files have an ending that `npm test` does not pick up.
export default defineConfig({ test: { ...base.test, include: ["test/qdrant/*.qdrant.ts"] } });
