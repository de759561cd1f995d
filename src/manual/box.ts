import { z } from "zod";

/** [left, top, right, bottom], in points from the top left of the page as displayed. */
export const Box = z.tuple([z.number(), z.number(), z.number(), z.number()]);
export type Box = z.infer<typeof Box>;
