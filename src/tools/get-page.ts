import { defineTool } from "./tool.js";

export const getPage = defineTool({
  name: "get_page",
  title: "",
  description: "",
  input: {},
  run: async () => {
    throw new Error("Not built yet.");
  },
  render: () => "",
});
