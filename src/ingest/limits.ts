import { UserError } from "../errors.js";

export const MAX_PAGES = 20_000;
export const MAX_FILE_BYTES = 2 * 1024 ** 3;

/** What one page may cost the process that reads it. */
export interface PageBudget {
  /** Of CPU time, so that a good page does not fail because the machine is busy. */
  seconds: number;
  /** Of resident memory. */
  megabytes: number;
}

/** An ordinary page takes a hundredth of a second, and a dense wiring diagram a few. */
const PAGE_SECONDS = 60;
/** Room to decode a 600 dpi colour scan of a fold-out sheet. */
const PAGE_MEGABYTES = 1500;
/** OCR of a large, dense page can take a minute when nothing is wrong. */
const OCR_TIME_FACTOR = 5;

function positiveNumberFromEnv(name: string, fallback: number): number {
  const value = Number(process.env[name] || fallback);
  if (value > 0) return value;
  throw new UserError(`${name} must be a number above 0, such as ${fallback}.`);
}

export function pageBudget(withOcr: boolean): PageBudget {
  return {
    seconds: positiveNumberFromEnv("MANUAL_MCP_PAGE_SECONDS", PAGE_SECONDS) * (withOcr ? OCR_TIME_FACTOR : 1),
    megabytes: positiveNumberFromEnv("MANUAL_MCP_PAGE_MEGABYTES", PAGE_MEGABYTES),
  };
}
