// What the browser tests share: an empty folder, the command, and headless Chromium.
"use strict";

const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { after, before } = require("node:test");
const { pathToFileURL } = require("node:url");
const { chromium } = require("playwright-core");

const KEYS = "6,1,2,4,7,5,9,8,3";
const program = process.env.BTFIG ?? path.join(__dirname, "../../build/btfig");
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "btfig-"));

/** @type {(...words: string[]) => string} What the command prints, run in the folder. */
const btfig = (...words) => execFileSync(program, words, { cwd: folder, encoding: "utf8", stdio: "pipe" }).trim();

/** @type {import("playwright-core").Browser} */
let browser;

before(async () => {
  const executablePath = process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  const args = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];
  browser = await chromium.launch({ executablePath, args });
});

after(async () => {
  await browser.close();
  fs.rmSync(folder, { recursive: true });
});

/**
 * Opens a file of the folder. The page must log nothing and ask the network for nothing.
 * @param {string} file
 * @param {(page: import("playwright-core").Page) => Promise<void>} steps
 */
async function visit(file, steps) {
  const page = await browser.newPage();
  const faults = [];
  page.on("console", (message) => faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => /^(file|data):/.test(request.url()) || faults.push(request.url()));
  await page.goto(pathToFileURL(path.join(folder, file)).href);
  await steps(page);
  assert.deepEqual(faults, []);
  await page.close();
}

module.exports = { KEYS, btfig, folder, visit };
