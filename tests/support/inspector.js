// What the inspector's tests share: opening a page, and reading what it shows.
"use strict";

const { btfig, visit } = require("./browser.js");

const DESKTOP = { width: 1280, height: 720 };
const PHONE = { width: 390, height: 780 };

/**
 * Opens the page of a command, without motion.
 * @param {string[]} words
 * @param {(page: import("playwright-core").Page) => Promise<void>} steps
 */
function inspect(words, steps, size = DESKTOP) {
  btfig(...words, "-o", "page.html");
  return visit("page.html", async (page) => {
    page.setDefaultTimeout(10000);
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.setViewportSize(size);
    await steps(page);
  });
}

const historicOf = async (page) => /'(.*)'/.exec(await page.textContent("#command"))[1];
const numberOf = async (page) => `${await page.inputValue("#number")} ${await page.textContent("#total")}`;

// The B-tree's nodes from the top and from the left, with • for a key that is not known.
const nodesShown = (page) =>
  page.$$eval("#T .inner, #T .leaf", (groups) =>
    groups
      .map((group) => ({ box: group.getBBox(), keys: [...group.children].map((cell) => cell.textContent || "•").join() }))
      .sort((a, b) => Math.round(a.box.y / 10) - Math.round(b.box.y / 10) || a.box.x - b.box.x)
      .map((node) => node.keys),
  );

const nodesOf = (panel) => panel.nodes.sort((a, b) => a.y - b.y || a.x - b.x).map((node) => node.labels.join());

module.exports = { DESKTOP, PHONE, historicOf, inspect, nodesOf, nodesShown, numberOf };
