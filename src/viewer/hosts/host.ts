import type { Place } from "../place.js";

export interface ToolResult {
  isError?: boolean;
  content: { type: string; text?: string; data?: string; mimeType?: string }[];
}

export const LOST_SERVER = "The manual-mcp server does not answer. Check that it is running, then try again.";

/** What the viewer needs from its surroundings: an MCP client's conversation, or a browser's tab. */
export interface Host {
  /** Calls `open` whenever the host names a place. Null is the library. */
  start(open: (place: Place | null) => void): Promise<void>;
  /** Rejects with a message for the user when the server cannot be reached. */
  callTool(name: string, args: object): Promise<ToolResult>;
  /** Told of each place that opens. A jump is worth a step in the history, and the turn of a page is not. */
  opened(place: Place | null, isJump: boolean): void;
  /** The main button, known once the host has started. `run` gives what to tell the user. */
  action?: { label: string; run(place: Place): Promise<string> };
}
