// The viewer as a web page. It holds nothing of the library: it asks /mcp for everything, with the token.
import { createHash } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { readViewerHtml } from "../app.js";
import { HttpError } from "./guards.js";

export const VIEWER_PATH = "/view";

export async function sendViewerPage({ method }: IncomingMessage, response: ServerResponse): Promise<void> {
  if (method !== "GET" && method !== "HEAD") throw new HttpError(405, "Use GET.", { Allow: "GET, HEAD" });
  const html = await readViewerHtml();
  const script = /<script type="module">(.*)<\/script>/s.exec(html)?.[1] ?? "";
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}'`,
    "style-src 'unsafe-inline'",
    "img-src data:",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ];
  response
    .writeHead(200, {
      "Content-Type": "text/html; charset=utf-8",
      "Content-Security-Policy": policy.join("; "),
      "X-Content-Type-Options": "nosniff",
      "Cache-Control": "no-cache",
    })
    .end(html);
}
