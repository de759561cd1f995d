// The server's side of MCP Apps (revision 2026-01-26). It needs only three names from the specification, so
// @modelcontextprotocol/ext-apps is bundled into the viewer and never loaded here.
import { readFile } from "node:fs/promises";
import type { ClientCapabilities, ReadResourceResult } from "@modelcontextprotocol/sdk/types.js";
import { packagePath, VERSION } from "../package.js";
import type { Tool } from "../tools/tool.js";

const EXTENSION = "io.modelcontextprotocol/ui";
const MIME_TYPE = "text/html;profile=mcp-app";

/** A host may cache the resource, so each version has an address of its own. */
const VIEWER_URI = `ui://manual-mcp/viewer-${VERSION}.html`;

/** An old conversation asks for the viewer of its day, and gets today's. */
export const isViewerUri = (uri: string): boolean => /^ui:\/\/manual-mcp\/viewer-[\w.-]+\.html$/.test(uri);

export function declaresApps(capabilities: ClientCapabilities | undefined): boolean {
  const { mimeTypes } = (capabilities?.extensions?.[EXTENSION] ?? {}) as { mimeTypes?: unknown };
  return Array.isArray(mimeTypes) && mimeTypes.includes(MIME_TYPE);
}

export function appMeta({ viewer }: Tool): Record<string, unknown> | undefined {
  if (viewer === "serves") return { ui: { visibility: ["app"] } };
  // Older hosts read the flat key.
  return viewer && { ui: { resourceUri: VIEWER_URI }, "ui/resourceUri": VIEWER_URI };
}

export const readViewerHtml = (): Promise<string> => readFile(packagePath("dist/viewer.html"), "utf8");

/** It declares no `csp`, so the host lets it connect nowhere. */
export async function readViewerResource(uri: string): Promise<ReadResourceResult> {
  return {
    contents: [{ uri, mimeType: MIME_TYPE, text: await readViewerHtml(), _meta: { ui: { prefersBorder: true } } }],
  };
}
