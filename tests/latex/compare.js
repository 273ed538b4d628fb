// compare.js DOCUMENT.pdf PAGE:NAME...
// Prints a line for each way in which a page differs from the scene NAME.json or from Cairo's
// NAME.pdf, and fails if there is one.
"use strict";

const fs = require("node:fs");
const { readText, readImage } = require("./poppler");

/** @typedef {import("./poppler").Word} Word */
/** @typedef {import("./poppler").Image} Image */
/** @typedef {{x: number, y: number, w: number, h: number, pointer_w?: number, labels: string[]}} SceneNode */
/** @typedef {{text: string, size: number, angle: number, ink: number[]}} SceneText */

// Pages are compared at this many pixels to an em, whatever their scale.
const EM_PIXELS = 36;
// Ink may lie this many pixels from its place, and differ this much in a channel.
const REACH = 2;
const SHADE = 56;
// A square block may have this many pixels that the other picture does not explain. Antialiasing
// accounts for up to 14; dashes for 24, as TikZ starts them outside a node's rim and not at its
// middle; and a missing dotted edge, the faintest fault, for 35.
const BLOCK = 36;
const STRAY_PIXELS = 28;

/**
 * @param {Word[]} words
 * @param {number[]} box left, top, right and bottom
 * @returns {Word[]} those whose centres are in the box
 */
function wordsIn(words, [left, top, right, bottom]) {
  return words.filter((word) => {
    const x = (word.left + word.right) / 2;
    const y = (word.top + word.bottom) / 2;
    return x > left && x < right && y > top && y < bottom;
  });
}

/**
 * @param {Word[]} words
 * @returns {string}
 */
function spell(words) {
  return words.map((word) => word.text).join("");
}

/**
 * @param {Word[]} ours
 * @param {Word[]} cairos
 * @param {boolean} upwards
 * @returns {number} how far the ends of one line are from those of the other
 */
function drift(ours, cairos, upwards) {
  const start = (words) => Math.min(...words.map((word) => (upwards ? word.top : word.left)));
  const end = (words) => Math.max(...words.map((word) => (upwards ? word.bottom : word.right)));
  return Math.max(Math.abs(start(ours) - start(cairos)), Math.abs(end(ours) - end(cairos)));
}

/**
 * Each label that Cairo spells out must be in its cell, and as wide.
 * @param {SceneNode} node
 * @param {Word[]} ours
 * @param {Word[]} cairos
 * @returns {Generator<string>}
 */
function* labelFaults(node, ours, cairos) {
  const pointer = node.pointer_w ?? 0;
  const width = (node.w - pointer) / node.labels.length - pointer;
  for (const [i, label] of node.labels.entries()) {
    const left = node.x - node.w / 2 + pointer + i * (width + pointer);
    const cell = [left, node.y - node.h / 2, left + width, node.y + node.h / 2];
    const found = wordsIn(ours, cell);
    const expected = wordsIn(cairos, cell);
    const isDotOrOutline = expected.length === 0 || /[^ -~]/.test(label);
    if (isDotOrOutline) continue;
    if (spell(found) !== label.replaceAll(" ", "")) yield `label '${label}' reads '${spell(found)}'`;
    else if (drift(found, expected, false) > 0.02 * node.h) yield `label '${label}' is out of place`;
  }
}

/**
 * @param {SceneText} text
 * @returns {number[]} its ink, with room for TeX's italics, which are not those of the PDF
 */
function surroundings(text) {
  const [left, top, right, bottom] = text.ink;
  const room = 0.25 * text.size;
  return [left - room, top - room, right + room, bottom + room];
}

/**
 * @param {SceneText} text
 * @param {Word[]} ours
 * @param {Word[]} cairos
 * @returns {Generator<string>}
 */
function* captionFaults(text, ours, cairos) {
  const found = wordsIn(ours, surroundings(text));
  const expected = wordsIn(cairos, surroundings(text));
  // Scripts are read in any order, and symbols have several encodings.
  const letters = (words) => [...spell(words).replace(/[^A-Za-z0-9]/g, "")].sort().join("");
  if (letters(found) !== letters(expected)) yield `text '${text.text}' reads '${spell(found)}'`;
  else if (drift(found, expected, text.angle !== 0) > 0.25 * text.size)
    yield `text '${text.text}' is out of place`;
}

/**
 * @param {Image} image
 * @param {Image} other
 * @param {number} x
 * @param {number} y
 * @returns {boolean} whether the pixel's colour is among those near it in the other image
 */
function isExplained(image, other, x, y) {
  for (let channel = 0; channel < 3; channel++) {
    const value = image.rgb[3 * (y * image.width + x) + channel];
    if (Math.abs(value - other.rgb[3 * (y * other.width + x) + channel]) <= SHADE) continue;
    let least = 255;
    let most = 0;
    for (let row = y - REACH; row <= y + REACH; row++) {
      for (let column = x - REACH; column <= x + REACH; column++) {
        const near = other.rgb[3 * (row * other.width + column) + channel];
        least = Math.min(least, near);
        most = Math.max(most, near);
      }
    }
    if (value < least - SHADE || value > most + SHADE) return false;
  }
  return true;
}

/**
 * @param {Image} ours
 * @param {Image} cairos
 * @param {number[][]} skipped boxes, in pixels
 * @returns {Generator<string>}
 */
function* imageFaults(ours, cairos, skipped) {
  const border = REACH + 1;
  const strays = new Map();
  for (let y = border; y < Math.min(ours.height, cairos.height) - border; y++) {
    for (let x = border; x < Math.min(ours.width, cairos.width) - border; x++) {
      if (isExplained(ours, cairos, x, y) && isExplained(cairos, ours, x, y)) continue;
      if (skipped.some(([left, top, right, bottom]) => x > left && x < right && y > top && y < bottom)) continue;
      const block = `${x - (x % BLOCK)},${y - (y % BLOCK)}`;
      strays.set(block, (strays.get(block) ?? 0) + 1);
    }
  }
  const [block, count] = [...strays].sort((a, b) => b[1] - a[1])[0] ?? ["", 0];
  if (count > STRAY_PIXELS) yield `the image differs in ${count} pixels of the block at ${block}`;
}

/**
 * @param {import("./poppler").Page} page
 * @param {string} name
 * @returns {Generator<string>}
 */
function* faults(page, name) {
  const scene = JSON.parse(fs.readFileSync(`${name}.json`, "utf8"));
  const nodes = scene.panels.filter((panel) => !panel.silhouette).flatMap((panel) => panel.nodes);
  const texts = [scene, ...scene.panels].flatMap((part) => part.texts ?? []);
  const cairoPage = { file: `${name}.pdf`, number: 1 };
  const ours = readText(page);
  const cairos = readText(cairoPage);

  if (Math.abs(ours.width - scene.width) > 0.05 || Math.abs(ours.height - scene.height) > 0.05)
    yield `the box is ${ours.width} by ${ours.height}, not ${scene.width} by ${scene.height}`;
  for (const node of nodes) yield* labelFaults(node, ours.words, cairos.words);
  for (const text of texts) yield* captionFaults(text, ours.words, cairos.words);

  // A node is about one and a half ems high.
  const em = texts[0]?.size ?? Math.max(...nodes.map((node) => node.h)) / 1.5;
  const zoom = EM_PIXELS / em;
  const captions = texts.map((text) => surroundings(text).map((side) => side * zoom));
  yield* imageFaults(readImage(page, zoom), readImage(cairoPage, zoom), captions);
}

const [file, ...pairs] = process.argv.slice(2);
for (const pair of pairs) {
  const [number, name] = pair.split(":");
  for (const fault of faults({ file, number: Number(number) }, name)) {
    console.log(`${file}, page ${number}, ${name}: ${fault}`);
    process.exitCode = 1;
  }
}
