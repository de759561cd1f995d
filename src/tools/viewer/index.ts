import type { Tool } from "../tool.js";
import { viewerLinks } from "./links.js";
import { viewerOutline } from "./outline.js";
import { viewerPage } from "./page.js";
import { viewerPicture } from "./picture.js";

/** The tools that only the viewer calls. A model never sees them or their replies. */
export const viewerTools: Tool[] = [viewerPage, viewerPicture, viewerLinks, viewerOutline];
