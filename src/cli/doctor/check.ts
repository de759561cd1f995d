export interface Check {
  name: string;
  /** Says what it found, or throws. A UserError names its own fix. */
  run(): Promise<string>;
  fix?: string;
}

/** A finding that the user should know of, but that may be meant. It names its own fix, and does not fail `doctor`. */
export class Warning extends Error {}
