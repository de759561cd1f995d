import fc from "fast-check";

fc.configureGlobal({ seed: 20_260_101 });

// A developer's own keys and settings must not steer the product under test.
for (const name of Object.keys(process.env)) {
  if (/^(OPENAI|MANUAL_MCP)_/.test(name)) delete process.env[name];
}
