import { defineTool } from "./tool.js";

export const lookupCode = defineTool({
  name: "lookup_code",
  title: "",
  description: "",
  input: {},
  run: async () => {
    throw new Error("Not built yet.");
  },
  render: () => "",
});
