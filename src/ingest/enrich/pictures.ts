// The pictures of pages and tables that are sent to a model.
import { messageOf } from "../../errors.js";
import { digestOf, type ReplyCache } from "../../inference/openai/cache.js";
import type { ImagePart } from "../../inference/openai/chat-request.js";
import { RequestFailed } from "../../inference/openai/errors.js";
import { imageTokens } from "../../inference/openai/tokens.js";
import type { Box } from "../../manual/box.js";
import type { Page } from "../../manual/page.js";
import { grow, height, width } from "../geometry/box.js";
import type { Picture, RenderRequest } from "../pdf/document.js";

/** Body text is legible at this size, and the API would shrink a much larger page anyway. */
const PAGE_PX = 1280;
/** A neighbour is shown for its layout; its words come as text. */
const NEIGHBOUR_PX = 768;
/** A table's print is often small, and every digit must be legible. */
const TABLE_PX = 1568;
/** Keeps a table's outer rules in its picture. */
const TABLE_MARGIN_PT = 4;
/** Five of these, in base64, stay far under the request size of any provider. */
const MAX_PICTURE_BYTES = 1_000_000;
/** Enough for the windows that are being asked about at one time. */
const MAX_KEPT_PICTURES = 48;

export type Render = (request: RenderRequest) => Promise<Picture>;
type PageSize = Pick<Page, "page" | "width" | "height">;

export const pageView = ({ page }: PageSize): RenderRequest => ({
  page,
  maxPixels: PAGE_PX,
  maxBytes: MAX_PICTURE_BYTES,
});
export const neighbourView = (size: PageSize): RenderRequest => ({ ...pageView(size), maxPixels: NEIGHBOUR_PX });

export function tableView(size: PageSize, bbox: Box): RenderRequest {
  const [left, top, right, bottom] = grow(bbox, TABLE_MARGIN_PT);
  const crop: Box = [Math.max(0, left), Math.max(0, top), Math.min(size.width, right), Math.min(size.height, bottom)];
  return { ...pageView(size), crop, maxPixels: TABLE_PX };
}

export function imageTokensOf(
  size: PageSize,
  { crop = [0, 0, size.width, size.height], maxPixels }: RenderRequest,
): number {
  const scale = maxPixels / Math.max(width(crop), height(crop), 1);
  return imageTokens(width(crop) * scale, height(crop) * scale);
}

/**
 * The pictures of one file. Their digests are cached, so that a rerun finds its replies without rendering anything,
 * while a new revision still finds those of its unchanged pages.
 */
export class PictureCache {
  readonly #recent = new Map<string, Promise<Picture>>();

  /** Without `render`, as in a dry run, a picture that was never rendered has no digest, and so no cached reply. */
  constructor(
    private readonly fileDigest: string,
    private readonly cache: ReplyCache | undefined,
    private readonly render?: Render,
  ) {}

  async imagePart(size: PageSize, view: RenderRequest): Promise<ImagePart> {
    const key = `llm:picture:${digestOf(JSON.stringify([this.fileDigest, view]))}`;
    const load = (): Promise<Picture> => this.#load(key, view);
    let digest = await this.cache?.read(key);
    if (digest === undefined && this.render) {
      digest = digestOf((await load()).data);
      await this.cache?.write(key, digest);
    }
    return { digest: digest ?? "", tokens: imageTokensOf(size, view), load };
  }

  async #load(key: string, view: RenderRequest): Promise<Picture> {
    if (!this.render) throw new Error("A dry run renders nothing.");
    const picture = this.#recent.get(key) ?? this.render(view);
    this.#recent.set(key, picture);
    const [oldest] = this.#recent.keys();
    if (oldest && this.#recent.size > MAX_KEPT_PICTURES) this.#recent.delete(oldest);
    return picture.catch((error) => {
      throw new RequestFailed(`Page ${view.page} could not be rendered. ${messageOf(error)}`);
    });
  }
}
