// The time to turn a page in the viewer when nothing was fetched ahead, beside a bare pdf.js render of that page.
import { basename } from "node:path";
import { MAX_IMAGE_PIXELS } from "../src/replies/limits.js";
import { type BenchContext, reportRatio } from "./context.js";
import { baseline, CLI, connect, quantile, timeNode } from "./processes.js";

const PAGES_PER_MANUAL = 20;

export async function benchViewer({ files, library }: BenchContext): Promise<void> {
  const { client } = await connect(CLI, "serve", "--library", library);
  const call = async (name: string, input: Record<string, unknown>): Promise<string> => {
    const { isError, content } = await client.callTool({ name, arguments: input });
    const [{ text }] = content as { text: string }[];
    if (isError) throw new Error(text);
    return text;
  };
  const [ours, bare]: number[][] = [[], []];
  for (const file of files) {
    const manual = basename(file);
    const count: number = JSON.parse(await call("viewer_page", { manual, page: 1 })).manual.page_count;
    const first = Math.max(1, Math.floor((count - PAGES_PER_MANUAL) / 2));
    const pages = Array.from({ length: Math.min(count, PAGES_PER_MANUAL + 1) }, (_, index) => first + index);
    const times: number[] = [];
    for (const page of pages) {
      const started = performance.now();
      await call("viewer_page", { manual, page });
      await call("viewer_picture", { manual, page });
      times.push(performance.now() - started);
    }
    const { stdout } = await timeNode(baseline("render"), file, String(MAX_IMAGE_PIXELS), ...pages.map(String));
    // The first page opens the file, and is no turn.
    ours.push(...times.slice(1));
    bare.push(...JSON.parse(stdout).slice(1));
  }
  await client.close();
  const mean = (times: number[]): number => times.reduce((sum, time) => sum + time, 0) / times.length;
  reportRatio("turning a page, median / bare render", quantile(ours, 0.5), quantile(bare, 0.5), "ms");
  reportRatio("turning a page, mean / bare render", mean(ours), mean(bare), "ms", `${ours.length} pages`);
}
