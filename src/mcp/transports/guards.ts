// What an HTTP request must pass before the server reads it.
import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { isIPv4 } from "node:net";

export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(message);
  }
}

export const isLoopback = (host: string): boolean =>
  ["localhost", "::1", "[::1]"].includes(host) || (isIPv4(host) && host.startsWith("127."));

const hostnameOf = (url: string): string => (URL.canParse(url) ? new URL(url).hostname : "");

/**
 * Guards against DNS rebinding, where a web page points its own name at a local server: its Host and Origin show it.
 */
export function checkHostAndOrigin({ headers, socket }: IncomingMessage, allowedHosts: string[]): void {
  const ownAddress = socket.localAddress?.replace(/^::ffff:/, "");
  const isOurs = (name: string): boolean =>
    isLoopback(name) || allowedHosts.includes(name) || name.replace(/^\[|\]$/g, "") === ownAddress;
  if (!isOurs(hostnameOf(`http://${headers.host}`))) {
    throw new HttpError(
      403,
      "This server does not answer to that Host. Start it with --allowed-hosts to add the name.",
    );
  }
  if (headers.origin !== undefined && !isOurs(hostnameOf(headers.origin))) {
    throw new HttpError(403, "Requests from that Origin are refused. Start the server with --allowed-hosts to add it.");
  }
}

const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

export function checkToken({ headers }: IncomingMessage, token: string | undefined): void {
  if (!token) return;
  const given = /^Bearer +(.+)$/i.exec(headers.authorization ?? "")?.[1] ?? "";
  // Digests all have the same length, so the time that the comparison takes reveals nothing, not even the token's
  // length.
  if (timingSafeEqual(digest(given), digest(token))) return;
  throw new HttpError(401, "Send the server's MANUAL_MCP_TOKEN as Authorization: Bearer <token>.", {
    "WWW-Authenticate": 'Bearer realm="manual-mcp"',
  });
}

const MINUTE_MS = 60_000;

/** A fixed-window rate limit for each address. All counts are cleared together each minute, so memory stays bounded. */
export function rateLimiter(perMinute: number, now: () => number = Date.now): (address: string) => void {
  const counts = new Map<string, number>();
  let endsAt = 0;
  return (address) => {
    if (now() >= endsAt) {
      counts.clear();
      endsAt = now() + MINUTE_MS;
    }
    const count = (counts.get(address) ?? 0) + 1;
    counts.set(address, count);
    if (count <= perMinute) return;
    const seconds = Math.ceil((endsAt - now()) / 1000);
    throw new HttpError(429, `More than ${perMinute} requests in a minute. Wait ${seconds} s, or raise --rate-limit.`, {
      "Retry-After": String(seconds),
    });
  };
}

const MAX_BODY_BYTES = 256 * 1024;

export async function readMessage(request: IncomingMessage): Promise<unknown> {
  const tooLarge = new HttpError(413, `A request may have ${MAX_BODY_BYTES} bytes at most.`, { Connection: "close" });
  if (Number(request.headers["content-length"]) > MAX_BODY_BYTES) throw tooLarge;
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    bytes += chunk.length;
    if (bytes > MAX_BODY_BYTES) throw tooLarge;
    chunks.push(chunk);
  }
  const message = parseJson(Buffer.concat(chunks).toString());
  // A batch would pass the rate limit as one request. The protocol has had none since its 2025-06-18 revision.
  if (Array.isArray(message)) throw new HttpError(400, "Batches are not served. Send one JSON-RPC message a request.");
  return message;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new HttpError(400, "The body is not JSON. Send one JSON-RPC message.");
  }
}
