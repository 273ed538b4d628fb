// The inspector's mathematics in headless Chromium, against what the command says.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { KEYS, btfig, folder } = require("../support/browser.js");
const { historicOf, inspect, nodesOf, nodesShown, numberOf } = require("../support/inspector.js");

const labelsOfG = (page) => page.locator("#G .node").allTextContents();

test("the arrow keys and the slider go through the labellings in btfig's order", () =>
  inspect(["labellings", "--random", "16"], async (page) => {
    const all = btfig("list", "labellings", "--random", "16").split("\n");
    await page.locator("#labelling").fill("0");
    for (const expected of all) {
      assert.equal(await historicOf(page), expected);
      await page.keyboard.press("ArrowDown");
    }
    assert.equal(await numberOf(page), `${all.length} of ${all.length}`);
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
        assert.equal(await page.locator(`#T .lit[data-leaf="${i + 1}"] rect`).count(), size);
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
    assert.equal(await page.locator("#G .blocking").count(), 1);
    assert.equal(await page.locator("#G .red.blocking").count(), 1);
    assert.match(await vertex(8).getAttribute("class"), /blocker/);
    await page.click("#undo");
    for (const v of [7, 8, 5, 6]) await vertex(v).click();
    assert.equal(await historicOf(page), btfig("list", "labellings", KEYS, "--index", "3"));
    assert.equal(await numberOf(page), "3 of 3");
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
    assert.deepEqual(await nodesShown(page), ["</script><b>", "%s", "a&b"]);
    assert.equal(await page.textContent("h1"), "<i>");
  }));

test("it opens on the input's own history, whose keys it follows", () =>
  inspect(["labellings", KEYS], async (page) => {
    const own = btfig("list", "labellings", KEYS, "--index", "own");
    assert.equal(await historicOf(page), own);
    assert.equal(await numberOf(page), `${btfig("list", "labellings", KEYS).split("\n").indexOf(own) + 1} of 3`);
    assert.equal(await page.textContent("#keys"), KEYS.replaceAll(",", ", "));
    assert.equal(await page.textContent("#pi1"), JSON.parse(btfig("info", KEYS, "--json")).pi1.join(", "));
    await page.locator("#time").fill("5");
    assert.match(await page.textContent("#story"), /own history. Step 5: Key 7 enters leaf 2, which splits and pushes up 6\.$/);
    assert.deepEqual(await page.locator("#T .split").allTextContents(), ["4", "7"]);
    assert.equal(await page.textContent("#T .promoted"), "6");
  }));

test("another labelling marks what moved, and shows only keys that it fixes", () =>
  inspect(["labellings", "--random", "24"], async (page) => {
    const before = await labelsOfG(page);
    await page.fill("#number", "2");
    await page.keyboard.press("Enter");
    const changed = (await labelsOfG(page)).filter((label, v) => label !== before[v]);
    assert.ok(changed.length > 0);
    assert.deepEqual(await page.locator("#G .moved").allTextContents(), changed);
    const { panels } = JSON.parse(btfig("history", "--random", "24", "--index", "2", "--labels", "keys", "-f", "json"));
    assert.deepEqual(await nodesShown(page), nodesOf(panels.at(-1)));
    for (const [i, panel] of panels.entries()) {
      await page.locator("#time").fill(String(i + 1));
      const shown = await nodesShown(page);
      const expected = nodesOf(panel).map((keys, j) => (shown[j].includes("•") ? keys.replace(/\d+/g, "•") : keys));
      assert.deepEqual(shown, expected);
      if (i === 1) assert.deepEqual(shown, ["•,•"]);
    }
  }));

test("pointing gives the library's shares", () =>
  inspect(["labellings", "--random", "16"], async (page) => {
    const { rows } = JSON.parse(btfig("stats", "probabilities", "--random", "16", "--json"));
    const { nodes } = JSON.parse(await page.textContent("#data")).scene.panels[0];
    for (const [v, node] of nodes.entries()) {
      await page.locator("#G .node").nth(v).hover();
      const bars = await page.$$eval("#shares [data-label]", (groups) => groups.map((bar) => [bar.dataset.label, Number(bar.dataset.share)]));
      const expected = Object.entries(rows.find((row) => row.vertex === node.name).labels).map(([label, fraction]) => {
        const [ways, total = 1] = fraction.split("/");
        return [label, Number((ways / total).toPrecision(4))];
      });
      assert.deepEqual(bars, expected);
    }
  }));

test("where the page cannot count, it steps and takes samples", () =>
  inspect(["labellings", "--random", "130"], async (page) => {
    const own = await historicOf(page);
    assert.equal(await page.isVisible("#number"), false);
    await page.click("#next");
    assert.equal(await historicOf(page), btfig("list", "labellings", "--random", "130", "--index", "own", "--limit", "2").split("\n")[1]);
    await page.click("#random");
    const sample = await historicOf(page);
    assert.notEqual(sample, own);
    const pi1Of = (historic) => JSON.parse(btfig("info", "--historic", historic, "--json", "--max-seconds", "1")).pi1;
    assert.deepEqual(pi1Of(sample), pi1Of(own));
    await page.locator("#G .node").nth(20).focus();
    assert.match(await page.textContent("#status"), /samples \(an estimate\)/);
  }));

test("the input's keys outlast --index", () =>
  inspect(["labellings", KEYS, "--index", "2"], async (page) => {
    await page.click("#own");
    assert.equal(await page.textContent("#keys"), KEYS.replaceAll(",", ", "));
    for (const [i, panel] of JSON.parse(btfig("history", KEYS, "-f", "json")).panels.entries()) {
      await page.locator("#time").fill(String(i + 1));
      assert.deepEqual(await nodesShown(page), nodesOf(panel));
    }
  }));

test("beyond sampling, Random walks to other labellings and says that it is approximate", () =>
  inspect(["labellings", "--random", "200", "--max-seconds", "1"], async (page) => {
    assert.match(await page.innerText("#random"), /approximately uniform/);
    const own = await historicOf(page);
    await page.keyboard.press("r");
    assert.notEqual(await historicOf(page), own);
    assert.equal(await page.evaluate("graph.isLabelling(state.choice.sequence)"), true);
  }));

test("the walk comes near the library's exact shares", () =>
  inspect(["labellings", "--random", "16"], async (page) => {
    const WALKS = 3000; // a share's standard deviation is below 0.01
    const walks = await page.evaluate(`Array.from({ length: ${WALKS} }, () => graph.shuffle(data.own))`);
    for (const row of JSON.parse(btfig("stats", "probabilities", "--random", "16", "--json")).rows) {
      const vertex = Number(row.vertex.slice(2)) - 1;
      for (const [label, fraction] of Object.entries(row.labels)) {
        const [ways, total = 1] = fraction.split("/");
        const seen = walks.filter((walk) => walk[label - 1] === vertex).length;
        assert.ok(Math.abs(seen / WALKS - ways / total) < 0.06, `${row.vertex} with ${label}`);
      }
    }
  }));

test("the readout gives a vertex's name and its label, and the bars spell out that label's share", () =>
  inspect(["labellings", "--random", "50"], async (page) => {
    const { ranges, scene } = JSON.parse(await page.textContent("#data"));
    const wide = ranges.findIndex(([least, greatest]) => greatest - least > 20);
    const label = (await labelsOfG(page))[wide];
    await page.locator("#G .node").nth(wide).focus();
    const status = await page.textContent("#status");
    assert.match(status, new RegExp(`${scene.panels[0].nodes[wide].name} has the label ${label}\\b`));
    const spelt = await page.locator("#shares text", { hasText: "%" }).allTextContents();
    assert.deepEqual(spelt, [`label ${label}: ${/\S+%/.exec(status)[0]}`]);
    await page.click("#build");
    assert.equal(await page.textContent("#status"), "Vertex G-1 is still to be labelled. Every labelling gives it 1.");
    await page.locator("#G .node").nth(1).dispatchEvent("click");
    assert.match(await page.textContent("#story"), /thick tree edge/);
  }));
