// The viewer's calls to the server. Pages and pictures are kept for a while, so that one fetched ahead opens at once.
import { LRUCache } from "lru-cache";
import type { Box } from "../manual/box.js";
import type { Manual } from "../manual/manual.js";
import { withoutEscapes } from "../manual/markdown.js";
import type { Hit } from "../search/hit.js";
import type { OutlineItem, PageLink, PageView } from "../tools/viewer/views.js";
import type { Host, ToolResult } from "./hosts/host.js";
import type { Place } from "./place.js";

export type ListedManual = Manual & { searchable: boolean };

const KEPT_REPLIES = 24;
/** Long enough to read a page, and short enough to notice soon that its manual was replaced or removed. */
const KEPT_MS = 5 * 60_000;
const SEARCH_HITS = 10;

export class Client {
  readonly #host: Host;
  readonly #replies = new LRUCache<string, Promise<ToolResult>>({ max: KEPT_REPLIES, ttl: KEPT_MS });

  constructor(host: Host) {
    this.#host = host;
  }

  async page({ manual, page, page_label, highlight }: Place): Promise<PageView> {
    const args = { manual, page, page_label, highlight: highlight?.length ? highlight : undefined };
    return jsonOf(await this.#cached("viewer_page", args));
  }

  /** As a data: address, the only kind that every host's policy allows. */
  async picture({ manual, page }: PageView, detail?: { crop: Box; pixels: number }): Promise<string> {
    const args = { manual: manual.id, page: page.page, ...detail };
    const reply = detail ? this.#call("viewer_picture", args) : this.#cached("viewer_picture", args, manual.sha256);
    const image = (await reply).content.find(({ type }) => type === "image");
    if (!image) throw new Error("The client did not pass the picture on.");
    return `data:${image.mimeType};base64,${image.data}`;
  }

  async links({ manual, page }: PageView): Promise<PageLink[]> {
    const reply = await this.#cached("viewer_links", { manual: manual.id, page: page.page }, manual.sha256);
    return jsonOf<{ links: PageLink[] }>(reply).links;
  }

  async outline({ manual }: PageView): Promise<OutlineItem[]> {
    const reply = await this.#cached("viewer_outline", { manual: manual.id }, manual.sha256);
    return jsonOf<{ sections: OutlineItem[] }>(reply).sections;
  }

  async search(query: string, manual: string | undefined): Promise<{ hits: Hit[]; notes: string[] }> {
    const args = { query, manual, limit: SEARCH_HITS };
    const parts = await this.#allParts<{ hits?: Hit[]; notes?: string[] }>("search_manual", args);
    const notes = new Set(parts.flatMap((part) => part.notes ?? []));
    return { hits: parts.flatMap(({ hits = [] }) => hits), notes: [...notes].map(withoutEscapes) };
  }

  async manuals(): Promise<ListedManual[]> {
    const parts = await this.#allParts<{ manuals?: ListedManual[] }>("list_manuals", {});
    return parts.flatMap(({ manuals = [] }) => manuals);
  }

  async #call(name: string, args: object): Promise<ToolResult> {
    const reply = await this.#host.callTool(name, args);
    if (reply.isError) throw new Error(withoutEscapes(textOf(reply)));
    return reply;
  }

  #cached(name: string, args: object, revision = ""): Promise<ToolResult> {
    const key = JSON.stringify([name, args, revision]);
    const kept = this.#replies.get(key);
    if (kept) return kept;
    const reply = this.#call(name, args);
    this.#replies.set(key, reply);
    reply.catch(() => this.#replies.delete(key));
    return reply;
  }

  /** The tools that a model also calls give a long reply in parts. */
  async #allParts<Part>(name: string, args: object, cursor?: string): Promise<Part[]> {
    const part = jsonOf<Part & { next_cursor?: string }>(await this.#call(name, { ...args, format: "json", cursor }));
    return [part, ...(part.next_cursor ? await this.#allParts<Part>(name, args, part.next_cursor) : [])];
  }
}

const textOf = ({ content }: ToolResult): string => content[0]?.text ?? "";

const jsonOf = <Result>(reply: ToolResult): Result => JSON.parse(textOf(reply));
