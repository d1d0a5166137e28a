import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { concord, folderWith } from "../../cli/test/concord.ts";
import { eventually, executablePath, launch, visit } from "./browser.ts";
import { serve } from "./serving.ts";

const onAllFive = (answer) =>
  Object.fromEntries(["msos", "denotational", "cps", "machine", "escape"].map((e) => [e, answer]));

if (!executablePath)
  console.warn("Skipping the browser tests: install chromium, or set CONCORD_CHROMIUM.");

describe.skipIf(!executablePath)("the playground in Chromium", () => {
  let browser, server;
  beforeAll(
    async () => ([browser, server] = await Promise.all([launch(), serve()])) && undefined,
    180_000,
  );
  afterAll(() => Promise.all([browser?.close(), server?.stop()]), 180_000);
  const open = (options) => visit(browser, server.address, options);

  test("shows rule 34 disagree, and steps to the handler that makes it so", async () => {
    const { page, choose, click, verdict, answers, ruleIn, highlighted, pane } = await open();
    await eventually(answers).toEqual(onAllFive("29"));
    await choose("Example", "rule34/stale-handler.sml");
    await eventually(verdict).toMatch(/^disagree msos-rule34 /);
    expect(await answers()).toEqual({ ...onAllFive("uncaught E"), "msos-rule34": "2" });
    expect(await page.locator("tr.dissents th").allTextContents()).toEqual(["msos-rule34 differs"]);

    await pane("msos-rule34").waitFor();
    await click("Next control event");
    await eventually(() => ruleIn("msos-rule34")).toBe("20, 23 capture");
    await eventually(highlighted).toBe("callcc (fn k => throw k 1 handle E => 2)");
    await click("Next control event");
    await click("Next control event");
    await eventually(() => ruleIn("machine")).toBe("o-uncaught raise");
    await eventually(() => ruleIn("msos-rule34")).toBe("2, 4 raise");

    await click("msos-rule34");
    await eventually(verdict).toMatch(/^agree 5 engines/);
  });

  test("steps by keyboard, and draws the captured frames and the derivation", async () => {
    const { page, pane, ruleIn, editor } = await open();
    await page.getByText("3 control events").waitFor();
    await page.keyboard.press("n");
    await eventually(() => ruleIn("machine")).toBe("o-capture capture");
    await eventually(() => ruleIn("msos")).toBe("20, 23 capture");
    const texts = (engine, selector) => pane(engine).locator(selector).allTextContents();
    expect(await texts("machine", ".captured li")).toEqual(["2 * □"]);
    expect(await texts("machine", ".delimiter")).toEqual(["prompt", "top"]);
    expect(await texts("msos", ".inference .inference .inference .working > .bar")).toEqual(["20"]);

    const positions = () => page.getByRole("slider").evaluateAll((all) => all.map((s) => +s.value));
    const [machine, denotational, msos] = await positions();
    for (const key of ["ArrowRight", "ArrowRight", "[", "ArrowLeft"])
      await page.keyboard.press(key);
    await eventually(positions).toEqual([machine + 2, denotational, msos - 1]);
    await page.keyboard.press("Shift+ArrowRight");
    await eventually(positions).toEqual([machine, denotational, msos]);

    await editor().press("End");
    await editor().press("Tab");
    expect(await editor().evaluate((element) => element === document.activeElement)).toBe(false);
    expect(await positions()).toEqual([machine, denotational, msos]);
    await page.keyboard.press("End");
    await eventually(() => page.locator(".final code").allTextContents()).toEqual([
      "29",
      "29",
      "29",
    ]);
  });

  test("finds a program against an edited rule, and shares it all by link", async () => {
    const { page, tab, choose, click, verdict, answers, editor } = await open();
    await tab("Rules");
    await click("Search for a disagreement");
    await page.getByText(/^Tried /).waitFor();
    await click("Stop");
    await page.getByText(/^No disagreement .* That is not a proof/).waitFor();

    await choose("Go to rule", { label: "23: capture" });
    await page.locator(".cm-line", { hasText: "-> prompt(apply(F, K))" }).click();
    await page.keyboard.press("End");
    for (let left = "prompt(apply(F, K))".length; left > 0; left--)
      await page.keyboard.press("Shift+ArrowLeft");
    await page.keyboard.insertText("apply(F, ");
    await page.getByText("The edited rules have an error").waitFor();
    expect(await page.getByRole("button", { name: "Search" }).isDisabled()).toBe(true);
    await page.keyboard.insertText("K)");
    await eventually(answers).toEqual({ ...onAllFive("29"), "msos-edited": "29" });

    await click("Search for a disagreement");
    await click("Open in the editor");
    await eventually(verdict).toMatch(/^disagree msos-edited /);
    await click("cps-printed");
    await choose("Continuations", "poly");
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await click("Copy link");
    await page.getByText("Copied").waitFor();

    const other = await visit(browser, await page.evaluate(() => navigator.clipboard.readText()));
    await eventually(other.verdict).toMatch(/^disagree msos-edited /);
    expect(await other.editor().textContent()).toBe(await editor().textContent());
    expect(await other.answers()).toHaveProperty("cps-printed");
    expect(await other.page.getByLabel("Continuations").inputValue()).toBe("poly");
  });

  test("drops an endless run for the next program, even once the server has gone", async () => {
    const own = await serve();
    onTestFinished(() => own.stop());
    const { page, write, click, answers, verdict } = await visit(browser, own.address);
    await eventually(answers).toEqual(onAllFive("29"));
    await page.evaluate(async () => void (await document.fonts.ready));
    await own.stop();

    // Each step is so slow that fuel would not end this for hours.
    await write("fun f x = (x * x; f x); f (IntInf.pow (3, 300000))");
    expect(await answers()).toEqual(onAllFive("…"));
    // The new row comes from the worker, so the run has begun.
    await click("msos-reset");
    await eventually(answers).toEqual({ ...onAllFive("…"), "msos-reset": "…" });
    expect(await verdict()).toMatch(/^running/);

    const ended = Promise.race(page.workers().map((worker) => once(worker, "close")));
    await write("6 * 7");
    await eventually(answers).toEqual({ ...onAllFive("42"), "msos-reset": "42" });
    await ended;
  });

  test("marks errors where they are, in each language", async () => {
    const { page, write, choose, verdict } = await open();
    const underlined = (kind) => page.locator(`.cm-lintRange-${kind}`).allTextContents();
    await write("1 +\n  calcc (fn k => 2)");
    await eventually(() => underlined("error")).toEqual(["calcc"]);
    expect(await page.locator(".problems").textContent()).toMatch(/^2:3 .*did you mean callcc/);
    await write("if true then 1 else ()");
    await eventually(verdict).toMatch(/^agree/);
    await eventually(() => underlined("warning")).toEqual(["()"]);
    await choose("Language", "block");
    await write("var x := 1; esc nowhere");
    await eventually(() => underlined("error")).toEqual(["nowhere"]);
    await choose("Language", "scheme");
    await write("(call/cc (lambda (k) 1.5))");
    await eventually(() => underlined("error")).toEqual(["1.5"]);
    expect(await page.locator(".program .syntax-control").allTextContents()).toEqual(["call/cc"]);
  });

  test("shows types and translations, and keeps program text as text", async () => {
    const { page, write, tab, click, editor, answers, choose, verdict } = await open();
    const markup = "</script><img src=x>";
    await write(`fun escape k = throw k 1; (print "${markup}"; "${markup}")`);
    await eventually(answers).toEqual(onAllFive(`"${markup}"`));
    await click("End");
    await eventually(() => page.locator(".pane footer").first().textContent()).toBe(markup);
    await tab("Types");
    await eventually(() => editor("Types").textContent()).toContain("int cont -> 'a");
    await tab("Translations");
    await click("funcons");
    await eventually(() => editor("Translation").textContent()).toContain("throw-to(bv(k), 1)");
    expect(await page.locator("main img[src=x]").count()).toBe(0);

    await choose("Example", "types/void/two-contexts.sml");
    await eventually(verdict).toMatch(/^agree/);
    expect(await page.getByLabel("Continuations").inputValue()).toBe("void");
  });

  test("Back undoes the choice of an example, and a damaged link loses nothing", async () => {
    const { page, write, choose, answers } = await open();
    await write("40 + 2");
    await choose("Example", "papers/discard.sml");
    await eventually(answers).toEqual(onAllFive("8"));
    await page.goBack();
    await eventually(answers).toEqual(onAllFive("42"));

    const damaged = page.url().slice(0, -5);
    await page.goto(damaged);
    expect(await page.getByRole("alert").textContent()).toMatch(/damaged/);
    expect(await answers()).toEqual(onAllFive("42"));
    await page.reload();
    await eventually(answers).toEqual(onAllFive("29"));
    expect(await page.getByRole("alert").textContent()).toMatch(/damaged/);
    expect(page.url()).toBe(damaged);
  });

  test("works from a folder with no server, on a narrow screen, in both themes", async () => {
    const folder = join(folderWith(), "course/week 3");
    concord(["playground", "--out", folder]);
    const address = pathToFileURL(join(folder, "index.html")).href;
    const options = { viewport: { width: 380, height: 740 }, colorScheme: "dark" };
    const { page, choose, click, tab, verdict, pane } = await visit(browser, address, options);
    await choose("Example", "block/section-8.blk");
    await eventually(verdict).toMatch(/^disagree escape-printed /);
    await pane("escape-printed").waitFor();
    for (const name of ["Steps", "Types", "Translations", "Rules"]) {
      await tab(name);
      const rightmost = await page
        .locator("button:visible, select:visible, .editor:visible")
        .evaluateAll((all) => Math.max(...all.map((each) => each.getBoundingClientRect().right)));
      expect(rightmost, name).toBeLessThanOrEqual(380);
    }

    const red = () =>
      page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
    expect(await red()).toBeLessThan(64);
    await click("Switch between light and dark");
    await eventually(red).toBeGreaterThan(192);
  });
});
