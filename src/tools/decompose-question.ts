import { defineTool } from "./tool.js";

export const decomposeQuestion = defineTool({
  name: "decompose_question",
  title: "",
  description: "",
  input: {},
  run: async () => {
    throw new Error("Not built yet.");
  },
  render: () => "",
});
