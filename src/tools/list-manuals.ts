import { defineTool } from "./tool.js";

export const listManuals = defineTool({
  name: "list_manuals",
  title: "",
  description: "",
  input: {},
  run: async () => {
    throw new Error("Not built yet.");
  },
  render: () => "",
});
