import { connectControls } from "./controls.js";
import { byId } from "./dom.js";
import { appHost } from "./hosts/app-host.js";
import { browserHost } from "./hosts/browser-host.js";
import { showMessage } from "./messages.js";
import { Viewer } from "./viewer.js";

// The web page refuses to be framed, so a frame means a client's conversation.
const host = window.parent === window ? browserHost() : appHost();
const viewer = new Viewer(host);
connectControls(viewer);

try {
  await host.start((place) => void viewer.open(place, "host"));
  Object.assign(byId("action"), { textContent: host.action?.label, hidden: !host.action });
} catch {
  showMessage("The viewer could not connect to this client. Ask for the page again.");
}
