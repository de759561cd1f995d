import { z } from "zod";
import type { Box } from "../../manual/box.js";
import { MAX_IMAGE_PIXELS } from "../../replies/limits.js";
import { manualParameter, pageParameter } from "../parameters.js";
import { pictureOf } from "../pictures.js";
import { resolveManual } from "../resolve.js";
import { defineViewerTool } from "../tool.js";

/** The width of a 4K screen. */
const MAX_SCREEN_PIXELS = 3840;

export const viewerPicture = defineViewerTool({
  name: "viewer_picture",
  title: "A picture for the viewer",
  description: "For the viewer only: a picture of a page, or of the part of it that is in view.",
  input: {
    manual: manualParameter,
    page: pageParameter,
    crop: z.array(z.number()).length(4).optional().describe("Left, top, right and bottom, in points."),
    pixels: z.int().min(1).default(MAX_IMAGE_PIXELS).describe("The picture's longer side."),
  },
  async run({ manual: name, page, crop, pixels }, context) {
    const manual = await resolveManual(context.library, name);
    const maxPixels = Math.min(pixels, MAX_SCREEN_PIXELS);
    return { picture: await pictureOf(manual, { page, crop: crop as Box, maxPixels, forScreen: true }, context) };
  },
  json: () => ({}),
  picture: ({ picture }) => picture,
});
