// A gallery's index in headless Chromium, against what the command says.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { btfig, folder, visit } = require("../support/browser.js");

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
