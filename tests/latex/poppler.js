// Reads a page of a PDF back, with Poppler's tools.
"use strict";

const { execFileSync } = require("node:child_process");

/** @typedef {{file: string, number: number}} Page */
/** @typedef {{text: string, left: number, top: number, right: number, bottom: number}} Word */
/** @typedef {{width: number, height: number, rgb: Buffer}} Image */

/**
 * @param {string} tool
 * @param {Page} page
 * @param {string[]} options
 * @returns {Buffer}
 */
function run(tool, page, options) {
  const range = ["-f", String(page.number), "-l", String(page.number)];
  return execFileSync(tool, [...range, page.file, ...options], { maxBuffer: 1 << 28 });
}

/**
 * The page's size and words, in bp from its top left.
 * @param {Page} page
 * @returns {{width: number, height: number, words: Word[]}}
 */
function readText(page) {
  const entities = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };
  const html = run("pdftotext", page, ["-bbox", "-"]).toString();
  const [, width, height] = html.match(/<page width="(.*?)" height="(.*?)"/);
  const pattern = /<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<\/word>/g;
  const words = [...html.matchAll(pattern)].map(([, left, top, right, bottom, text]) => ({
    text: text.replace(/&(\w+);/g, (_, name) => entities[name]).normalize("NFKC"),
    left: Number(left),
    top: Number(top),
    right: Number(right),
    bottom: Number(bottom),
  }));
  return { width: Number(width), height: Number(height), words };
}

/**
 * @param {Page} page
 * @param {number} zoom pixels in a bp
 * @returns {Image}
 */
function readImage(page, zoom) {
  const ppm = run("pdftoppm", page, ["-r", String(72 * zoom)]);
  const [header, width, height] = ppm.toString("latin1", 0, 40).match(/^P6\s(\d+) (\d+)\s255\s/);
  return { width: Number(width), height: Number(height), rgb: ppm.subarray(header.length) };
}

module.exports = { readText, readImage };
