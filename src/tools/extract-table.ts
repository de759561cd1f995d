import { defineTool } from "./tool.js";

export const extractTable = defineTool({
  name: "extract_table",
  title: "",
  description: "",
  input: {},
  run: async () => {
    throw new Error("Not built yet.");
  },
  render: () => "",
});
