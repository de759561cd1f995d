import { defineTool } from "./tool.js";

export const addManual = defineTool({
  name: "add_manual",
  title: "",
  description: "",
  input: {},
  run: async () => {
    throw new Error("Not built yet.");
  },
  render: () => "",
});
