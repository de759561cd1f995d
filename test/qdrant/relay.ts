import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/** Passes requests on to Qdrant under the path /behind/proxy, until `requestsLeft` runs out; then it hangs up on them. */
export async function startRelay() {
  const relay = { url: "", requestsLeft: Number.POSITIVE_INFINITY, sizes: [] };
  const server = createServer(async (request, response) => {
    if (relay.requestsLeft-- <= 0) return request.destroy();
    const body = await buffer(request);
    relay.sizes.push(body.length);
    const answer = await fetch(request.url.replace("/behind/proxy", process.env.QDRANT_URL.replace(/\/$/, "")), {
      method: request.method,
      headers: { "content-type": "application/json", "api-key": request.headers["api-key"] ?? "" },
      body: body.length ? body : undefined,
    });
    response.writeHead(answer.status, { "content-type": "application/json" }).end(await answer.text());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  relay.url = `http://127.0.0.1:${server.address().port}/behind/proxy/`;
  return relay;
}
