import { defineTool } from "./tool.js";

export const getTableHtml = defineTool({
  name: "get_table_html",
  title: "",
  description: "",
  input: {},
  run: async () => {
    throw new Error("Not built yet.");
  },
  render: () => "",
});
