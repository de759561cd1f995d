// Both hosts in Chromium. They share one file, and so one library and one browser, to keep the run short.
import { chmodSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { openLibrary } from "../../src/store/open.js";
import { EXAMPLE } from "../support/example.js";
import { tempFolder } from "../support/files.js";
import { serveOverHttp } from "../support/http.js";
import { CLI, runCli, serve, WITH_APPS } from "../support/product.js";
import { launchChromium, PHONE, WIDE } from "./chromium.js";
import { showInConversation, startView } from "./hosts.js";
import { MARKUP, viewerLibrary } from "./library.js";
import { boxOf, button, isDark, isInView, openTab, paperWidth, seesPage, seesText } from "./screen.js";

const PAGE_WIDTH_PT = 612;

let library;
let browser;
let server;
let view;
beforeAll(async () => {
  [library, browser] = await Promise.all([viewerLibrary(), launchChromium()]);
  [server, view] = await Promise.all([
    serve(["--library", library], {}, CLI, WITH_APPS),
    startView(["--no-open", "--library", library]),
  ]);
});
afterAll(() => Promise.all([browser?.close(), server?.close(), view?.stop()]));

async function inApp(input, { screen = WIDE, from = server, ...host } = {}) {
  const tab = await openTab(browser, screen);
  return { tab, ...(await showInConversation(tab, from, { manual: EXAMPLE, ...input }, host)) };
}

async function inBrowser(fragment, screen = WIDE, address = view.address) {
  const tab = await openTab(browser, screen, new URL(address).origin);
  await tab.goto(address + fragment);
  return tab;
}

async function search(viewer, query) {
  await button(viewer, /^Search/).click();
  await viewer.getByRole("searchbox").fill(query);
  await viewer.getByRole("searchbox").press("Enter");
}

describe("in a conversation", () => {
  test.each([
    ["wide", WIDE],
    ["phone", PHONE],
  ])("a %s screen opens on the cited row, marked and readable", async (_, screen) => {
    const { app } = await inApp({ page_label: "5-1", highlight: "475 Nm" }, { screen });
    await seesPage(app, 21);
    expect(await isInView(app, ".mark.words")).toBe(true);
    expect(await app.locator(".mark.line").count()).toBe(1);
    expect((await paperWidth(app)) / PAGE_WIDTH_PT).toBeGreaterThan(1.3);
    for (const name of ["Ask about this page", /^Search/]) {
      const { x, width } = await button(app, name).boundingBox();
      expect(x + width).toBeLessThanOrEqual(screen.viewport.width);
    }
  });

  test("the next page is fetched ahead, and a turn asks for it no more", async () => {
    const { app, calls } = await inApp({ page: 9 });
    const pictures = () =>
      calls.filter(({ name, arguments: a }) => name === "viewer_picture" && a.page === 10 && !a.crop);
    await expect.poll(pictures).toHaveLength(1);
    await button(app, "Next page").click();
    await seesPage(app, 10);
    expect(pictures()).toHaveLength(1);
  });

  test("a zoom renders the visible part again at the screen's resolution, and a drag pans", async () => {
    const { tab, app } = await inApp({ page: 17, highlight: ["figure-17-1"] });
    await seesPage(app, 17);
    for (let step = 0; step < 5; step++) await button(app, /^Zoom in/).click();
    expect((await paperWidth(app)) / PAGE_WIDTH_PT).toBeGreaterThan(9);
    const sharpness = () => app.locator(".detail").evaluate((image) => image.naturalWidth / image.clientWidth);
    await expect.poll(sharpness).toBeGreaterThan(0.9);
    const before = await boxOf(app, "#sheet");
    await tab.mouse.move(600, 300);
    await tab.mouse.down();
    await tab.mouse.move(500, 250);
    await tab.mouse.up();
    const after = await boxOf(app, "#sheet");
    expect([after.x - before.x, after.y - before.y].map(Math.round)).toEqual([-100, -50]);
  });

  test("a printed reference, a chain, a warning and the outline each lead to their page", async () => {
    const { app } = await inApp({ page: 17 });
    await button(app, "Section 1.2, page 4").click();
    await seesPage(app, 4);
    await button(app, "Back to p. 17").click();
    await button(app, "Figure 4-1, page 17").click();
    await app.locator(".mark.element").waitFor();
    await button(app, "Procedure continues on p. 18").click();
    await seesPage(app, 18);
    await button(app, "Warning on p. 17").click();
    await seesPage(app, 17);
    await button(app, /^Outline/).click();
    await button(app, "Sections of 6 Electrical System").click();
    await button(app, /^6\.3 Fault Codes/).click();
    await seesPage(app, 25);
  });

  test("a search leads to its marked row, and the text shows what was read", async () => {
    const { app } = await inApp({ page: 1 });
    await search(app, "wheel nut torque 730");
    await button(app, /Torque: 475 Nm/).click();
    await seesPage(app, 21);
    expect(await isInView(app, ".mark.line")).toBe(true);
    await button(app, "Text").click();
    expect(await app.getByRole("row", { name: /730/ }).getByRole("cell").allTextContents()).toEqual([
      "730",
      "M20",
      "475 Nm",
    ]);
  });

  test("asking tells the model the open page, and again after each turn", async () => {
    const { tab, app } = await inApp({ page: 21 });
    const told = () => tab.evaluate(() => window.toModel);
    await seesPage(app, 21);
    expect(await told()).toEqual([]);
    await button(app, "Ask about this page").click();
    await seesText(app, "Ask your question in the chat");
    await button(app, "Next page").click();
    const page = (number) => expect.stringContaining(`context: The user has page ${number} of the manual "${EXAMPLE}"`);
    await expect.poll(told).toEqual([page(21), page(22)]);
  });

  test("a client that takes only messages gets one", async () => {
    const { tab, app } = await inApp({ page: 21 }, { capabilities: { serverTools: {}, message: { text: {} } } });
    await button(app, "Ask about this page").click();
    await expect
      .poll(() => tab.evaluate(() => window.toModel))
      .toEqual([expect.stringMatching(/^message: .*page 21 /)]);
  });

  test("it follows the host's theme, height and display modes", async () => {
    const hostContext = {
      theme: "dark",
      containerDimensions: { maxHeight: 400 },
      availableDisplayModes: ["inline", "fullscreen"],
    };
    const { tab, app } = await inApp({ page: 21 }, { hostContext });
    await seesPage(app, 21);
    expect(await isDark(app)).toBe(true);
    expect((await boxOf(tab, "iframe")).height).toBe(400);
    await tab.evaluate((context) => window.bridge.setHostContext(context), { ...hostContext, theme: "light" });
    await expect.poll(() => isDark(app)).toBe(false);
    await button(app, "Full screen").click();
    await expect.poll(async () => (await boxOf(app, "body")).height).toBe(WIDE.viewport.height);
  });

  test.each([
    [{ page: 99 }, "No page 99 in th9-service, which has pages 1 to 28."],
    [{ page: 21, highlight: ["480 Nm"] }, "Could not mark “480 Nm” on this page."],
  ])("%j gives a plain message", async (input, message) => {
    await seesText((await inApp(input)).app, message);
  });

  test("a lost server gives a plain message, and the open page stays", async () => {
    const from = await serve(["--library", library], {}, CLI, WITH_APPS);
    const { app } = await inApp({ page: 21 }, { from });
    await seesPage(app, 21);
    await from.close();
    await button(app, "Previous page").click();
    await seesText(app, "The manual-mcp server does not answer.");
    expect(await app.getByLabel("Page", { exact: true }).inputValue()).toBe("21");
  });
});

describe("in a browser", () => {
  test("the library lists its manuals and their state, and a search's place can be shared", async () => {
    const tab = await inBrowser("");
    await seesText(tab, "indexed without vectors");
    await tab.getByLabel("Search all manuals").fill("wheel nut torque 730");
    await tab.keyboard.press("Enter");
    await button(tab, /Torque: 475 Nm/).click();
    await seesPage(tab, 21);
    const shared = await inBrowser(new URL(tab.url()).hash);
    await seesPage(shared, 21);
    const markOf = (viewer) => viewer.locator(".mark.line").getAttribute("style");
    expect(await markOf(shared)).toBe(await markOf(tab));
    await tab.goBack();
    await button(tab, /TH-9 Service Manual/).click();
    await seesPage(tab, 1);
  });

  test("the library follows a manual while another process indexes it", async () => {
    const tab = await inBrowser("");
    await seesText(tab, "indexed without vectors");
    const store = await openLibrary(library);
    onTestFinished(() => store.close());
    await store.saveProgress("locked", { state: "embedding", done: 2, total: 5, failed_pages: [] });
    await seesText(tab, "embedding, 40%");
    expect(await tab.getByRole("progressbar").evaluate(({ position }) => position)).toBe(0.4);
    await store.saveProgress("locked", { state: "failed", error: "No space.", done: 0, total: 0, failed_pages: [] });
    await seesText(tab, "failed: No space.");
  });

  test("it works by keyboard, in the system's theme", async () => {
    const tab = await inBrowser(`#manual=${EXAMPLE}&page=9`, { ...WIDE, colorScheme: "dark" });
    await seesPage(tab, 9);
    expect(await isDark(tab)).toBe(true);
    for (const [key, page] of [
      ["ArrowRight", 10],
      ["End", 28],
      ["PageUp", 27],
    ]) {
      await tab.keyboard.press(key);
      await seesPage(tab, page);
    }
    const before = await paperWidth(tab);
    await tab.keyboard.press("+");
    expect(await paperWidth(tab)).toBeGreaterThan(before);
    await tab.keyboard.press("t");
    await tab.getByRole("table").waitFor();
    await tab.keyboard.press("/");
    await tab.keyboard.type("replace the return filter\n");
    await button(tab, /^p\. 17 /).press("Enter");
    await seesText(tab, "Relieve hydraulic pressure");
    await tab.getByLabel("Page", { exact: true }).fill("5-1");
    await tab.keyboard.press("Enter");
    await expect.poll(() => tab.url()).toMatch(/page=21$/);
  });

  test("a swipe turns the page and a pinch zooms", async () => {
    const tab = await inBrowser(`#manual=${EXAMPLE}&page=9`, PHONE);
    await seesPage(tab, 9);
    const devtools = await tab.context().newCDPSession(tab);
    async function touch(...steps) {
      for (const [index, xs] of [...steps, []].entries()) {
        const type = index ? (xs.length ? "touchMove" : "touchEnd") : "touchStart";
        await devtools.send("Input.dispatchTouchEvent", { type, touchPoints: xs.map((x, id) => ({ x, y: 300, id })) });
      }
    }
    await touch([300], [200], [100]);
    await seesPage(tab, 10);
    const before = await paperWidth(tab);
    await touch([140, 220], [120, 240], [100, 260]);
    await expect.poll(async () => (await paperWidth(tab)) / before).toBeCloseTo(2, 1);
  });

  test("a locked manual says so, and its text can be read", async () => {
    const tab = await inBrowser("#manual=locked&page=1&highlight=hinge");
    await seesText(tab, "The file is password-protected.");
    await button(tab, "Read the text").click();
    await seesText(tab, "Grease the hinge");
  });

  test("a removed manual gives a plain message", async () => {
    const tab = await inBrowser("#manual=short-lived&page=2");
    await seesPage(tab, 2);
    await runCli(["remove", "short-lived", "--library", library]);
    await button(tab, "Previous page").click();
    await seesText(tab, 'No manual "short-lived".');
  });

  test.skipIf(process.platform !== "linux")(
    "view opens a browser on the page, and says when it has stopped",
    async () => {
      const folder = tempFolder();
      const [opener, opened] = [join(folder, "xdg-open"), join(folder, "opened")];
      writeFileSync(opener, `#!/bin/sh\nprintf %s "$1" > "${opened}"\n`);
      chmodSync(opener, 0o755);
      const own = await startView(["th9", "--page", "21", "--library", library], { PATH: folder });
      onTestFinished(own.stop);
      expect(own.address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/view#manual=th9-service&page=21$/);
      await expect.poll(() => existsSync(opened) && readFileSync(opened, "utf8")).toBe(own.address);
      const tab = await inBrowser("", WIDE, own.address);
      await seesPage(tab, 21);
      expect(await own.stop()).toBe(0);
      await button(tab, "Previous page").click();
      await seesText(tab, "The manual-mcp server does not answer.");
    },
  );

  test("serve --http --viewer asks for the token, and keeps it out of the address", async () => {
    const { url, stop } = await serveOverHttp(["--viewer", "--library", library], { MANUAL_MCP_TOKEN: "invented" });
    onTestFinished(stop);
    const tab = await inBrowser(`#manual=${EXAMPLE}&page=21`, WIDE, new URL("/view", url).href);
    await tab.getByLabel("Token").fill("mistyped");
    await tab.keyboard.press("Enter");
    await seesText(tab, "That token is wrong.");
    await tab.getByLabel("Token").fill("invented");
    await button(tab, "Open").click();
    await seesPage(tab, 21);
    expect(tab.url()).not.toContain("invented");
  });
});

test.each([
  ["a conversation", async (highlight) => (await inApp({ manual: "markup", page: 2, highlight: [highlight] })).app],
  ["a browser", (highlight) => inBrowser(`#${new URLSearchParams({ manual: "markup", page: "2", highlight })}`)],
])("in %s, a manual's markup stays text", async (_, open) => {
  const viewer = await open("<s id=injected>absent</s>");
  const shows = async (selector, text) => {
    await expect.poll(() => viewer.locator(selector).textContent()).toContain(text);
    expect(await viewer.locator("#injected").count()).toBe(0);
  };
  await shows("#title", MARKUP.title);
  await shows("#notice", "<s id=injected>absent</s>");
  await button(viewer, "Text").click();
  await shows("#text", MARKUP.text);
  const cells = viewer.getByRole("row", { name: /Cover/ }).getByRole("cell");
  expect(await cells.allTextContents()).toEqual(["Cover", "", MARKUP.cell]);
  await button(viewer, /^Outline/).click();
  await shows("#outline", MARKUP.heading);
  await search(viewer, "soak the gasket");
  await shows("#hits", "<img id=injected");
});
