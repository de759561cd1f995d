import { defineTool } from "./tool.js";

export const checkCitation = defineTool({
  name: "check_citation",
  title: "",
  description: "",
  input: {},
  run: async () => {
    throw new Error("Not built yet.");
  },
  render: () => "",
});
