import { wordClipboard } from "../editor/word-clipboard";
import { useEditor } from "./editor-driver";

const open = useEditor();

test("looking around reports no change, and undoing an edit gives back the very bytes", async () => {
  const loose = "1  One __bold__\nline.\n\n\n* item\n";
  const editor = await open(loose);
  await editor.goTo("item");
  await editor.page.getByRole("button", { name: "Markdown source" }).dblclick();
  expect(await editor.changes()).toEqual([]);
  expect(await editor.page.evaluate(() => window.cursors.at(-1))).toBe(1);
  await editor.goTo("item");
  await editor.type("s");
  expect(await editor.posted()).toBe("1  One **bold** line.\n\n- items\n");
  await editor.press("Control+z");
  expect((await editor.changes()).at(-1)).toBe(loose);
});

test("a text is typed with Word's keys, and Markdown's signs stay words", async () => {
  const editor = await open("");
  await editor.text.click();
  await editor.type("2.3 See *No.*");
  await editor.press("Control+Shift+Space", "Control+b");
  await editor.type("9.27");
  await editor.press("Control+b");
  await editor.type(" m");
  await editor.press("Control+Shift+Equal");
  await editor.type("2\n- one\ntwo");
  await editor.press("Tab", "Enter", "Enter", "Enter");
  await editor.type("End");
  expect(await editor.posted()).toBe(
    "2.3 See \\*No.\\*\u00a0**9.27** m<sup>2</sup>\n\n- one\n  - two\n\nEnd\n",
  );
});

test("a text from outside keeps the cursor and the undo history, and is not reported", async () => {
  const editor = await open("1 One\n\n2 Two\n");
  await editor.goTo("Two");
  await editor.type(" a");
  await editor.show({ value: "1 One, merged\n\n1bis New\n\n2 Two a\n" });
  await editor.text.getByText("merged").waitFor();
  expect(await editor.changes()).not.toContain("1 One, merged\n\n1bis New\n\n2 Two a\n");
  await editor.type("b");
  expect(await editor.posted()).toBe("1 One, merged\n\n1bis New\n\n2 Two ab\n");
  await editor.press("Control+z", "Control+z", "Control+z");
  expect(await editor.posted()).toBe("1 One, merged\n\n1bis New\n\n2 Two\n");
});

test("adding a provision renumbers, says what changed, and is undone in one step", async () => {
  const before = "1 One, see § 2.\n\n2 Two\n";
  const editor = await open(before);
  await editor.goTo("One");
  await editor.choose("Provision", "and renumber what follows");
  await editor.type("New");
  expect(await editor.page.getByRole("status").innerText()).toMatch(/§ 2. → .§ 3/);
  expect(await editor.posted()).toBe("1 One, see § 3.\n\n2 New\n\n3 Two\n");
  await editor.press("Control+z", "Control+z");
  expect(await editor.posted()).toBe(before);
  await editor.show({ focusBlock: { index: 1 } });
  await editor.page.waitForFunction(() => window.cursors.at(-1) === 1);
  await editor.press("Alt+Shift+ArrowUp");
  expect(await editor.posted()).toBe("1 Two\n\n2 One, see § 1.\n");
});

test("a table is made, filled with Tab, merged and split", async () => {
  const editor = await open("");
  await editor.choose("Table", "Insert a table");
  await editor.press("2", "Tab", "1", "Enter");
  await editor.type("A");
  await editor.page.locator("th").last().click();
  await editor.type("B");
  await editor.press("Tab");
  await editor.type("c");
  expect(await editor.posted()).toMatch(/^\| A +\| B +\|\n.*\n\| c +\| +\|\n$/);
  await editor.page.locator("th").first().click({ delay: 30 });
  await editor.page
    .locator("th")
    .last()
    .click({ modifiers: ["Shift"] });
  await editor.choose("Table", "Merge cells");
  expect(await editor.posted()).toContain('<th colspan="2">');
  await editor.choose("Table", "Split cell");
  expect(await editor.posted()).not.toContain("colspan");
});

test("formulas and footnotes are made and changed in dialogs that never submit the form", async () => {
  const editor = await open("Ratio\n");
  await editor.goTo("Ratio");
  await editor.press("Alt+=");
  await editor.page.getByRole("button", { name: "Square root" }).click();
  await editor.type("x");
  await editor.page.locator("dialog msqrt").waitFor();
  await editor.press("Enter", "Control+Alt+f");
  await editor.type("†\n");
  await editor.type("A note");
  expect(await editor.posted()).toBe("Ratio$\\sqrt{x}$[^†]\n\n[^†]: A note\n");
  await editor.text.locator("math").dblclick();
  await editor.type("+1\n");
  await editor.text.getByText("†").dblclick();
  await editor.type("6\n");
  expect(await editor.posted()).toBe("Ratio$\\sqrt{x}+1$[^6]\n\n[^6]: A note\n");
  expect(await editor.page.evaluate(() => window.submissions)).toBe(0);
});

test("an image comes from a file, a file that is none is refused, and no address is loaded", async () => {
  const editor = await open("![Far](http://localhost/far.png) here\n");
  expect(await editor.text.locator("img[src]").count()).toBe(0);
  await editor.goTo("here");
  await editor.choose("Insert", "Image");
  const file = editor.page.getByLabel("File");
  await file.setInputFiles({ name: "a.png", mimeType: "image/png", buffer: Buffer.from("words") });
  await editor.page.getByText("a.png is not a PNG").waitFor();
  const buffer = await editor.page.screenshot({ clip: { x: 0, y: 0, width: 4, height: 4 } });
  await file.setInputFiles({ name: "b.png", mimeType: "image/png", buffer });
  await editor.page.getByLabel("Description").fill("Mask");
  await editor.page.getByRole("button", { name: "OK" }).click();
  expect(await editor.posted()).toContain(
    `here![Mask](data:image/png;base64,${buffer.toString("base64")})`,
  );
});

test("a paste from Word keeps its structure, and its footnote takes a free sign", async () => {
  const editor = await open("Call[^1] it\n\n[^1]: Old\n");
  await editor.goTo("Call");
  await editor.press("Enter");
  await editor.paste(wordClipboard);
  const posted = await editor.posted();
  expect(posted).toMatch(/^Call\[\^1\] it\n\n## 4 Test beacons\n\n4\.1 .* seven days\[\^2\]/);
  expect(posted).toMatch(/\[\^1\]: Old\n\n\[\^2\]: Calendar days\.\n$/);
  expect(await editor.page.getByRole("status").innerText()).toContain("tracked changes");
  await editor.press("Control+z");
  await editor.goTo("Call");
  await editor.press("ArrowLeft");
  await editor.paste("<p class=MsoNormal><b>s</b></p>");
  expect(await editor.posted()).toMatch(/^Call\[\^1\] i\*\*s\*\*t\n/);
});

test("cutting everything and pasting it back loses nothing", async () => {
  const text =
    '## 1 A\n\n3) b $x$[^*] [not reproduced] [c](/rules "T")\n   - d<br>e\n\n> f\n\n$$\ny\n$$\n\n' +
    "| g |\n| :-: |\n| h |\n\n```js\ni\n```\n\n[^*]: j\n";
  const editor = await open(text);
  await editor.goTo("A");
  await editor.press("Control+a", "Control+x");
  expect(await editor.posted()).toBe("");
  await editor.press("Control+v");
  expect(await editor.posted()).toBe(text);
});

test("a source that is refused stays as typed, with the reason, until it is corrected", async () => {
  const editor = await open("One\n");
  const toggle = editor.page.getByRole("button", { name: "Markdown source" });
  await toggle.click();
  const source = editor.page.getByRole("textbox");
  const deep = `${">".repeat(40)} One`;
  await source.fill(deep);
  await toggle.press("Enter");
  expect(await editor.page.getByRole("alert").innerText()).toContain("32 levels");
  expect([await source.inputValue(), await editor.posted()]).toEqual([deep, deep]);
  expect(await editor.changes()).toEqual([]);
  await source.fill("# Two");
  await toggle.click();
  expect(await editor.text.getByRole("heading").innerText()).toBe("Two");
});

test("find and replace keeps styles, and a typed space finds a no-break one", async () => {
  const editor = await open("**No.\u00a09.7** and no. 9.7\n");
  await editor.goTo("and");
  await editor.press("Control+h");
  await editor.type("No. 9.7\n");
  await editor.page.getByText("1 of 2").waitFor();
  await editor.page.getByLabel("Replace with").fill("$& 9.8");
  await editor.page.getByRole("button", { name: "Replace all" }).click();
  expect(await editor.text.locator("strong").innerText()).toBe("$& 9.8");
  expect(await editor.text.innerText()).toBe("$& 9.8 and $& 9.8");
});

test("the toolbar and its menus work from the keyboard, as one stop for Tab", async () => {
  const editor = await open("Title\n");
  await editor.goTo("Title");
  await editor.press("Shift+Tab", "ArrowRight", "ArrowRight", "ArrowDown", "ArrowDown", "Enter");
  await editor.type("s");
  expect(await editor.posted()).toBe("# Titles\n");
  await editor.press("Tab");
  expect(await editor.page.locator(":focus").innerText()).toBe("Save");
});

test("an Arabic text hangs its labels on the right, and nothing overflows a phone", async () => {
  const editor = await open("1.1 نص أول\n\nنص ثان\n", { language: "ar", locale: "fr" });
  await editor.page.setViewportSize({ width: 375, height: 700 });
  const rights = await editor.text.locator("p").evaluateAll((paragraphs) =>
    [paragraphs[0].firstChild, paragraphs[0].lastChild, paragraphs[1].firstChild].map((words) => {
      const range = document.createRange();
      range.selectNode(words!);
      return Math.round(range.getBoundingClientRect().right);
    }),
  );
  expect(rights[0]).toBeGreaterThan(rights[1]);
  expect(Math.abs(rights[1] - rights[2])).toBeLessThanOrEqual(1);
  await editor.page.getByRole("button", { name: "Disposition" }).click();
  expect(await editor.page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});

test("what is typed before the editor's code arrives is carried into it", async () => {
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  const editor = await open("One", {}, async (page) => {
    await page.route(/\/editor-[A-Z\d]+\.js$/, (route) => held.then(() => route.continue()));
  });
  await editor.page.locator("textarea").fill("One two");
  release();
  await editor.page.getByRole("toolbar").waitFor();
  await editor.page.locator("[contenteditable]:focus").waitFor();
  await editor.type("!");
  expect(await editor.posted()).toBe("One two!\n");
});
