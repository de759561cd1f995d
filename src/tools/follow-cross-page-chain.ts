import { defineTool } from "./tool.js";

export const followCrossPageChain = defineTool({
  name: "follow_cross_page_chain",
  title: "",
  description: "",
  input: {},
  run: async () => {
    throw new Error("Not built yet.");
  },
  render: () => "",
});
