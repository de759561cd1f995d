// Reads the viewer as a person sees it. `viewer` is a tab, or the app's frame.
import { expect, onTestFinished } from "vitest";

/** A tab whose test fails on a script error, a dialog, a breach of the policy, or a request to another place. */
export async function openTab(browser, options, origin = "none") {
  const tab = await browser.newPage(options);
  const faults = [];
  tab.on("pageerror", ({ message }) => faults.push(message));
  tab.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
  tab.on("console", (line) => /Content Security Policy/.test(line.text()) && faults.push(line.text()));
  tab.on("request", (request) => request.url().startsWith(origin) || faults.push(request.url()));
  onTestFinished(async () => {
    await tab.close();
    expect(faults).toEqual([]);
  });
  return tab;
}

export const button = (viewer, name) => viewer.getByRole("button", { name, exact: typeof name === "string" });

export const seesPage = (viewer, page) => viewer.getByAltText(`Page ${page} as printed`).waitFor();

export const seesText = (viewer, text) => viewer.getByText(text).filter({ visible: true }).first().waitFor();

export const boxOf = (viewer, selector) => viewer.locator(selector).first().boundingBox();

export const paperWidth = async (viewer) => (await boxOf(viewer, "#sheet")).width;

export async function isInView(viewer, selector) {
  const [inner, outer] = [await boxOf(viewer, selector), await boxOf(viewer, "#stage")];
  const fits = (at, size) => inner[at] >= outer[at] && inner[at] + inner[size] <= outer[at] + outer[size];
  return fits("x", "width") && fits("y", "height");
}

export const isDark = (viewer) =>
  viewer.locator("body").evaluate((body) => Number(/\d+/.exec(getComputedStyle(body).backgroundColor)) < 128);
