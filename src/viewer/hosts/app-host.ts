// The viewer as an MCP App: in a sandboxed frame, it reaches the server and the model only through the client.
import {
  App,
  applyDocumentTheme,
  applyHostStyleVariables,
  type McpUiHostContext,
} from "@modelcontextprotocol/ext-apps";
import { byId } from "../dom.js";
import { showMessage } from "../messages.js";
import type { Place } from "../place.js";
import { type Host, LOST_SERVER } from "./host.js";

/** Set by the build. */
declare const VERSION: string;

/** Room for a few rows and their headings, without pushing the answer off a laptop's screen. */
const INLINE_HEIGHT_PX = 560;

/** Only the id and the number reach the model, so a manual cannot put words into the user's mouth. */
const describe = ({ manual, page }: Place): string => `page ${page} of the manual ${JSON.stringify(manual)}`;

export function appHost(): Host {
  const app = new App(
    { name: "manual-mcp viewer", version: VERSION },
    { availableDisplayModes: ["inline", "fullscreen"] },
    { autoResize: false },
  );
  let modelIsTold = false;

  const tellModel = (place: Place): Promise<unknown> =>
    app.updateModelContext({
      content: [{ type: "text", text: `The user has ${describe(place)} open in the viewer. get_page reads it.` }],
    });

  async function ask(place: Place): Promise<string> {
    if (app.getHostCapabilities()?.updateModelContext) {
      await tellModel(place);
      modelIsTold = true;
      return `The assistant knows that page ${place.page} is open. Ask your question in the chat.`;
    }
    const text = `I have a question about ${describe(place)}. Please read that page.`;
    const { isError } = await app.sendMessage({ role: "user", content: [{ type: "text", text }] });
    if (isError) throw new Error("The client did not take the message.");
    return `The assistant is told of page ${place.page}. Ask your question in the chat.`;
  }

  const host: Host = {
    async start(open) {
      let hasInput = false;
      app.ontoolinput = ({ arguments: { manual, page, page_label, highlight } = {} }) => {
        hasInput = true;
        // They go back to the server as they came, and it coerces them as it did for show_page.
        open({ manual, page, page_label, highlight } as Place);
      };
      app.ontoolcancelled = () => hasInput || showMessage("The request for this page was cancelled.");
      app.onhostcontextchanged = () => followHost(app, app.getHostContext());
      app.onteardown = () => ({});
      await app.connect();
      followHost(app, app.getHostContext());
      const { updateModelContext, message } = app.getHostCapabilities() ?? {};
      if (updateModelContext || message) host.action = { label: "Ask about this page", run: ask };
    },
    callTool: (name, args) =>
      app.callServerTool({ name, arguments: { ...args } }).catch(() => Promise.reject(new Error(LOST_SERVER))),
    opened(place) {
      // Otherwise the next question would be answered from a page that is no longer open.
      if (place && modelIsTold) tellModel(place).catch(() => (modelIsTold = false));
    },
  };
  return host;
}

/** The host's fonts are not loaded, since they would come from the network. */
function followHost(app: App, context: McpUiHostContext = {}): void {
  const { theme, styles, displayMode, availableDisplayModes, containerDimensions = {}, safeAreaInsets } = context;
  if (theme) applyDocumentTheme(theme);
  if (styles?.variables) applyHostStyleVariables(styles.variables);
  const { top = 0, right = 0, bottom = 0, left = 0 } = safeAreaInsets ?? {};
  document.body.style.padding = `${top}px ${right}px ${bottom}px ${left}px`;

  const isFullscreen = displayMode === "fullscreen";
  const otherMode = isFullscreen ? "inline" : "fullscreen";
  const button = byId("fullscreen");
  button.hidden = !availableDisplayModes?.includes(otherMode);
  button.ariaPressed = String(isFullscreen);
  button.onclick = async () => {
    const { mode } = await app.requestDisplayMode({ mode: otherMode });
    followHost(app, { ...app.getHostContext(), displayMode: mode });
  };

  const { height, maxHeight = Infinity } = containerDimensions as { height?: number; maxHeight?: number };
  if (!isFullscreen && height === undefined)
    void app.sendSizeChanged({ height: Math.min(INLINE_HEIGHT_PX, maxHeight) });
}
