// A Qdrant cluster of three nodes, as seen from node 1. It stores no points: it models only which replicas take a
// write and which are marked dead, after `update_with_consistency` and `update_impl` in Qdrant 1.18.3.
import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { onTestFinished } from "vitest";

const NODES = [1, 2, 3];

export async function startCluster() {
  const collections = new Map();
  const cluster = { url: "", collections, create, killed: undefined, mayManage: true };
  const isAlive = (node) => node !== cluster.killed;

  function create(name, { metadata, ...params }) {
    // Each shard is the set of nodes whose replica is active.
    const shards = NODES.map((_, at) => new Set([...NODES, ...NODES].slice(at, at + params.replication_factor)));
    collections.set(name, { params, metadata, shards });
  }

  /** Returns the error, if any. */
  function writeShard(active, needed) {
    const leader = Math.max(...active);
    const reached = [...active].filter(isAlive);
    if (isAlive(leader) && reached.length >= needed) return void active.delete(cluster.killed);
    if (leader === NODES[0]) return "Service internal error: transport error";
    if (active.size > 1) active.delete(leader);
    return `Failed to apply update with Medium ordering via leader peer ${leader}: transport error`;
  }

  function answer(method, name, path, body) {
    const { params, metadata, shards } = collections.get(name) ?? {};
    switch (`${method} ${path}`) {
      case "GET /exists":
        return { result: { exists: collections.has(name) } };
      case "GET ":
        return { result: { config: { params, metadata }, payload_schema: {} } };
      case "PUT ":
        return { result: create(name, body) ?? true };
      case "PATCH ":
        return cluster.mayManage
          ? { result: Boolean(Object.assign(params, body.params)) }
          : { code: 403, error: "No." };
      case "POST /points":
      case "POST /points/scroll": {
        const isReadable = shards.every((active) => [...active].some(isAlive));
        return isReadable ? { result: path === "/points" ? [] : { points: [] } } : { error: "No active replica" };
      }
      default:
        return {
          result: {},
          error: shards.map((active) => writeShard(active, params.write_consistency_factor)).find(Boolean),
        };
    }
  }

  const server = createServer(async (request, response) => {
    const [, name, path] = /^\/collections\/([^/?]+)([^?]*)/.exec(request.url);
    const body = await json(request).catch(() => undefined);
    const { result, error, code = error ? 500 : 200 } = answer(request.method, name, path, body);
    response.writeHead(code, { "content-type": "application/json" });
    response.end(JSON.stringify(error ? { status: { error } } : { result }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  cluster.url = `http://127.0.0.1:${server.address().port}`;
  return cluster;
}
