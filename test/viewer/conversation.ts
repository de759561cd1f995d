// Runs in the browser: a conversation that shows an app through ext-apps' own bridge, in a sandboxed frame.
import { AppBridge, PostMessageTransport } from "@modelcontextprotocol/ext-apps/app-bridge";

/** The specification's policy for an app that declares none. */
const POLICY =
  "default-src 'none'; script-src 'self' 'unsafe-inline'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; media-src 'self' data:; connect-src 'none'";

window.showApp = async ({ html, input, result, capabilities, hostContext }) => {
  const frame = document.createElement("iframe");
  frame.sandbox.add("allow-scripts");
  frame.style.cssText = "width: 100%; border: 0";
  document.body.append(frame);

  const bridge = new AppBridge(null, { name: "test", version: "1" }, capabilities, { hostContext });
  window.bridge = bridge;
  window.toModel = [];
  bridge.oncalltool = (params) => window.callServer(params);
  bridge.onupdatemodelcontext = async ({ content }) => window.toModel.push(`context: ${content[0].text}`) && {};
  bridge.onmessage = async ({ content }) => window.toModel.push(`message: ${content[0].text}`) && {};
  bridge.onrequestdisplaymode = async ({ mode }) => {
    frame.style.height = "100vh";
    return { mode };
  };
  bridge.onsizechange = ({ height }) => {
    frame.style.height = `${height}px`;
  };
  bridge.oninitialized = async () => {
    await bridge.sendToolInput({ arguments: input });
    await bridge.sendToolResult(result);
  };
  await bridge.connect(new PostMessageTransport(frame.contentWindow, frame.contentWindow));
  frame.srcdoc = html.replace("<head>", `<head><meta http-equiv="Content-Security-Policy" content="${POLICY}">`);
};
