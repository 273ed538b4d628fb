// The inspector and a gallery's index in headless Chromium, against what the command says.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { KEYS, btfig, folder, visit } = require("../support/browser.js");

function inspect(words, steps) {
  btfig(...words, "-o", "page.html");
  return visit("page.html", steps);
}

const historicOf = async (page) => /'(.*)'/.exec(await page.textContent("#command"))[1];

// The B-tree's nodes from the top and from the left, with • for a key in a leaf.
const nodesShown = (page) =>
  page.$$eval("#T > g", (groups) =>
    groups
      .map((group) => ({ box: group.getBBox(), keys: [...group.children].map((cell) => cell.textContent || "•").join() }))
      .sort((a, b) => Math.round(a.box.y / 10) - Math.round(b.box.y / 10) || a.box.x - b.box.x)
      .map((node) => node.keys),
  );

function nodesOf(panel) {
  const lowest = Math.max(...panel.nodes.map((node) => node.y));
  return panel.nodes
    .sort((a, b) => a.y - b.y || a.x - b.x)
    .map((node) => node.labels.map((key) => (node.y === lowest ? "•" : key)).join());
}

test("the arrow keys and the slider go through the labellings in btfig's order", () =>
  inspect(["labellings", "--random", "16"], async (page) => {
    const all = btfig("list", "labellings", "--random", "16").split("\n");
    for (const expected of all) {
      assert.equal(await historicOf(page), expected);
      await page.keyboard.press("ArrowDown");
    }
    assert.equal(await page.textContent("#labelling-text"), `${all.length} of ${all.length}`);
    await page.keyboard.press("ArrowUp");
    assert.equal(await historicOf(page), all.at(-2));
    await page.locator("#labelling").fill("40");
    assert.equal(await historicOf(page), all[40]);
  }));

for (const order of [["--order", "3"], ["--order", "4"], ["--order", "4", "--split", "upper"], ["--order", "5"]]) {
  const input = ["--random", "36", ...order];
  test(`each step shows the library's B-tree at ${order.join(" ")}`, () =>
    inspect(["bijection", ...input], async (page) => {
      await page.keyboard.press("Home");
      for (const panel of JSON.parse(btfig("history", ...input, "-f", "json")).panels) {
        await page.keyboard.press("ArrowRight");
        assert.deepEqual(await nodesShown(page), nodesOf(panel));
      }
      const info = JSON.parse(btfig("info", ...input, "--json"));
      for (const [i, size] of info.leaf_sizes.entries()) {
        await page.hover(`#H [aria-label="external vertex ${i + 1}"]`);
        assert.match(await page.textContent("#status"), new RegExp(`leaf ${i + 1}, which holds ${size} key`));
        assert.equal(await page.locator(`#T .lit[data-leaf="${i + 1}"] .dot`).count(), size);
      }
      for (const [j, label] of info.branchings.entries()) {
        await page.hover(`#H [aria-label="branching ${label}"]`);
        assert.equal(await page.textContent("#T .lit"), String(info.pi_iota[j]));
      }
      assert.equal(await page.isVisible("#build"), false);
    }));
}

test("clicks build a labelling, and its command draws it", () =>
  inspect(["labellings", KEYS], async (page) => {
    const vertex = (v) => page.locator("#G .node").nth(v);
    await page.click("#build");
    for (const v of [0, 1, 2, 3, 4, 5]) await vertex(v).click();
    await vertex(6).click(); // it waits for a red edge
    assert.equal(await page.textContent("#time-text"), "6 of 9");
    await page.click("#undo");
    for (const v of [7, 8, 5, 6]) await vertex(v).click();
    assert.equal(await historicOf(page), btfig("list", "labellings", KEYS, "--index", "3"));
    assert.equal(await page.textContent("#labelling-text"), "3 of 3");
    btfig(...(await page.textContent("#command")).replaceAll("'", "").split(" ").slice(1));
    btfig("bijection", KEYS, "--index", "3", "-o", "third.pdf");
    assert.deepEqual(fs.readFileSync(path.join(folder, "history.pdf")), fs.readFileSync(path.join(folder, "third.pdf")));
  }));

test("the keyboard alone does the same", () =>
  inspect(["labellings", KEYS], async (page) => {
    for (const key of "b Enter Enter Enter Enter Enter Enter u Tab Enter Enter Enter Enter".split(" ")) await page.keyboard.press(key);
    assert.equal(await historicOf(page), btfig("list", "labellings", KEYS, "--index", "2"));
    await page.focus('#H [aria-label="external vertex 2"]');
    assert.equal(await page.getAttribute("#T .lit", "data-leaf"), "2");
  }));

test("keys stay text", () =>
  inspect(["labellings", "%s", "</script><b>", "a&b", "--caption", "<i>"], async (page) => {
    assert.deepEqual(await nodesShown(page), ["</script><b>", "•", "•"]);
    assert.equal(await page.textContent("h1"), "<i>");
  }));

test("a gallery's index filters, and holds only some cards at a time", () => {
  fs.writeFileSync(path.join(folder, "g.ini"), "[g]\nfigure = btree\nrandom = 3\nseed = 1..400\n");
  btfig("gallery", "g.ini", "-o", "gallery");
  return visit("gallery/index.html", async (page) => {
    assert.equal(await page.locator("main figure").count(), 120);
    await page.locator("#more").scrollIntoViewIfNeeded();
    await page.locator("main figure").nth(200).waitFor({ state: "attached" });
    await page.fill("#filter", "SEED399");
    assert.equal(await page.textContent("#count"), "1 of 400");
    assert.equal(await page.textContent("main code"), "btfig btree --random 3 --seed 399 -o g-seed399.svg");
    await page.waitForFunction(() => document.querySelector("main img").naturalWidth > 0);
  });
});
