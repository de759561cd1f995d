/** The product's own settings, and those of the services that it can use. */
const SETTING = /^(QDRANT|OPENAI|MANUAL_MCP)_/;

/** This process's environment without the settings, so that a child runs the default set-up and sends nothing away. */
export const defaultEnv: Record<string, string> = Object.fromEntries(
  Object.entries(process.env as Record<string, string>).filter(([name]) => !SETTING.test(name)),
);
