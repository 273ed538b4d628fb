// The index of shards that were copied together, in headless Chromium.
"use strict";

const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { test } = require("node:test");
const { pathToFileURL } = require("node:url");
const { chromium } = require("playwright-core");

const program = process.env.BTFIG ?? path.join(__dirname, "../../build/btfig");

test("a card has a picture and links only if its shard has arrived", async (context) => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "btfig-"));
  context.after(() => fs.rmSync(folder, { recursive: true }));
  fs.writeFileSync(path.join(folder, "g.ini"), "[g]\nfigure = btree\nrandom = 3\nseed = 1..3\n");
  for (const shard of ["1", "2"])
    execFileSync(program, ["gallery", "g.ini", "-o", shard, "--shard", `${shard}/3`], { cwd: folder, stdio: "pipe" });
  fs.cpSync(path.join(folder, "2"), path.join(folder, "1"), { recursive: true });

  const executablePath = process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  const args = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];
  const browser = await chromium.launch({ executablePath, args });
  context.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(pathToFileURL(path.join(folder, "1/index.html")).href);
  await page.waitForFunction(() => [...document.images].every((image) => image.naturalWidth > 0));
  assert.deepEqual(await page.locator("figure:has(img):has(nav) h2").allTextContents(), ["g-seed1", "g-seed2"]);
  assert.deepEqual(await page.locator("figure:has(.missing):not(:has(a)) h2").allTextContents(), ["g-seed3"]);
});
