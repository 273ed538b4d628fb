// SVGs inlined in a page, as a notebook shows them.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { KEYS, btfig, folder, visit } = require("../support/browser.js");

/** @type {(...words: string[]) => string} */
const svgOf = (...words) => btfig(...words, "-f", "svg").replace(/^<\?xml.*\n/, "");

/**
 * Visits a page of these SVGs. Each starts on a whole pixel, so that screenshots can be compared.
 * @param {string[]} svgs
 * @param {(page: import("playwright-core").Page) => Promise<void>} steps
 */
function show(svgs, steps) {
  const boxes = svgs.map((svg) => `<div style="width: 600px; height: 340px; overflow: hidden">${svg}</div>`);
  fs.writeFileSync(path.join(folder, "inline.html"), `<!doctype html><meta charset="utf-8">${boxes.join("")}`);
  return visit("inline.html", steps);
}

/** @type {(page: import("playwright-core").Page) => Promise<Buffer>} */
const lastPicture = (page) => page.locator("div").last().screenshot();

/** @type {(svgs: string[]) => Promise<Buffer>} The last one, below the others. */
async function pictureOf(svgs) {
  let picture;
  await show(svgs, async (page) => {
    picture = await lastPicture(page);
  });
  return picture;
}

test("an SVG looks the same below another as alone", async () => {
  const first = svgOf("btree", "1", "2", "3");
  const others = [svgOf("btree", "7", "8", "9"), svgOf("btree", "1", "2", "3", "--theme", "slides")];
  const firstAlone = await pictureOf(["", first]);
  for (const other of others) {
    const alone = await pictureOf(["", other]);
    assert.ok(!alone.equals(firstAlone));
    assert.ok(alone.equals(await pictureOf([first, other])));
  }
});

test("a copy outlives the first one", async () => {
  const svg = svgOf("dag", KEYS);
  const alone = await pictureOf(["", svg]);
  await show([svg, svg], async (page) => {
    assert.ok(alone.equals(await lastPicture(page)));
    for (const style of ["visibility: hidden", "display: none"]) {
      await page.$eval("svg", (first, value) => first.setAttribute("style", value), style);
      assert.ok(alone.equals(await lastPicture(page)), style);
    }
    await page.$eval("svg", (first) => first.remove());
    assert.ok(alone.equals(await lastPicture(page)));
  });
});

test("a screen reader gets an image with a name and a description", () =>
  show([svgOf("btree", "<a>", "b", "c", "--caption", "$T_3$")], async (page) => {
    const session = await page.context().newCDPSession(page);
    const { nodes } = await session.send("Accessibility.getFullAXTree");
    const image = nodes.find((node) => node.role.value === "image");
    assert.equal(image.name.value, "The B-tree T: T₃");
    assert.match(image.description.value, /Node \[b\] has as children node \[<a>\] and node \[c\]\./);
  }));

test("real text lies where the scene has it", () => {
  const words = ["walkthrough", KEYS, "--caption", "two  spaces, $x_1^2 \\le \\pi_\\iota$ and more"];
  const scene = JSON.parse(btfig(...words, "-f", "json"));
  const captions = [...scene.panels, scene].flatMap((panel) => panel.texts);
  return show([svgOf(...words, "--svg-text")], async (page) => {
    const texts = await page.$$eval("text", (all) =>
      all.map((text) => ({
        words: text.textContent,
        left: text.getStartPositionOfChar(0).x,
        right: text.getEndPositionOfChar(text.getNumberOfChars() - 1).x,
        baseline: text.getStartPositionOfChar(0).y,
      })),
    );
    const labels = scene.panels.flatMap((panel) => panel.nodes.flatMap((node) => node.labels));
    assert.deepEqual(texts.map((text) => text.words).filter((text) => /^\d$/.test(text)), labels);
    const lines = texts.filter((text) => !/^\d$/.test(text.words));
    assert.equal(lines.length, captions.length);
    for (const [i, { ink, y }] of captions.entries()) {
      const { left, right, baseline } = lines[i];
      const error = Math.max(Math.abs(left - ink[0]), Math.abs(right - ink[2]), Math.abs(baseline - y));
      assert.ok(error < 1.5, `'${lines[i].words}' is ${error} pt off`);
    }
  });
});
