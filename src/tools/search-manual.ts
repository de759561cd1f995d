import { defineTool } from "./tool.js";

export const searchManual = defineTool({
  name: "search_manual",
  title: "",
  description: "",
  input: {},
  run: async () => {
    throw new Error("Not built yet.");
  },
  render: () => "",
});
