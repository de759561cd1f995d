import { defineTool } from "./tool.js";

export const getOutline = defineTool({
  name: "get_outline",
  title: "",
  description: "",
  input: {},
  run: async () => {
    throw new Error("Not built yet.");
  },
  render: () => "",
});
