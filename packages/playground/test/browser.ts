// Drives the page in Chromium: the one that CONCORD_CHROMIUM names, or else the first on the PATH.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { expect, onTestFinished } from "vitest";

export const executablePath =
  process.env.CONCORD_CHROMIUM ||
  ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((bin) => join(bin, name)))
    .find(existsSync);

export const launch = () => chromium.launch({ executablePath });

/** No test is timed. This only ends a wait for something that never happens. */
const timeout = 90_000;

export const eventually = (read) => expect.poll(read, { timeout });

/** The page at an address. The test fails if the page reports an error. */
export async function visit(browser, address, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, ...options });
  context.setDefaultTimeout(timeout);
  const page = await context.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => errors.push(message.text()));
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  await page.goto(address);

  const editor = (name = "Program") => page.getByRole("textbox", { name });
  const results = page.getByRole("region", { name: "Results" });
  const pane = (engine) => page.getByRole("region", { name: `Steps of ${engine}`, exact: true });
  return {
    page,
    editor,
    pane,
    write: (text) => editor().fill(text),
    choose: (label, value) => page.getByRole("combobox", { name: label }).selectOption(value),
    click: (name) => page.getByRole("button", { name, exact: true }).first().click(),
    tab: (name) => page.getByRole("tab", { name }).click(),
    verdict: () => results.getByRole("status").textContent(),
    /** Each engine's result, as the table shows it. */
    answers: () =>
      results
        .locator("tbody tr")
        .evaluateAll((rows) =>
          Object.fromEntries(
            rows.map(({ cells }) => [cells[0].firstChild.textContent, cells[1].textContent]),
          ),
        ),
    ruleIn: async (engine) => (await pane(engine).locator(".rule").textContent()).trim(),
    highlighted: async () => (await page.locator(".current-span").allTextContents()).join(""),
  };
}
