import { defineTool } from "./tool.js";

export const getFigure = defineTool({
  name: "get_figure",
  title: "",
  description: "",
  input: {},
  run: async () => {
    throw new Error("Not built yet.");
  },
  render: () => "",
});
