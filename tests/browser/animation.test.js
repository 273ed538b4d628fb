// The animated SVG and the player, against the stills of --frames.
/* global Image, OffscreenCanvas, getComputedStyle */
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { KEYS, btfig, folder, visit } = require("../support/browser.js");

/** @typedef {import("playwright-core").Page} Page */

const B_PLUS = ["history", "--tree", "[[1,2],3,[3,4]]", "--variant", "bplus", "--then", "insert 5; delete 3", "--explain"];

/** @type {(name: string) => string} */
const read = (name) => fs.readFileSync(path.join(folder, name), "utf8");

/** @type {(svg: string) => string} */
const urlOf = (svg) => `data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`;

/** @type {(words: string[]) => {start: number, end: number, caption: string}[]} */
const framesOf = (words) => JSON.parse(/id="data"[^>]*>(.*?)<\/script>/s.exec(btfig(...words, "--animate", "-f", "html"))[1]).frames;

/** @type {(words: string[]) => string[]} */
function stillsOf(words) {
  const own = path.basename(fs.mkdtempSync(path.join(folder, "stills-")));
  btfig(...words, "--frames", "-o", `${own}/s.svg`);
  return fs.readdirSync(path.join(folder, own)).sort().map((name) => read(`${own}/${name}`));
}

/** @type {(html: string, steps: (page: Page) => Promise<void>) => Promise<void>} */
function show(html, steps) {
  fs.writeFileSync(path.join(folder, "page.html"), `<!doctype html><meta charset="utf-8"><body style="margin: 0">${html}`);
  return visit("page.html", steps);
}

/** @type {(page: Page, ms: number) => Promise<void>} */
const setClock = (page, ms) =>
  page.$eval("svg", (svg, seconds) => {
    svg.pauseAnimations();
    svg.setCurrentTime(seconds);
  }, ms / 1000);

/** @type {(page: Page, shots: Buffer[]) => Promise<number>} How many pixels differ by more than smoothing. */
const difference = (page, shots) =>
  page.evaluate(async (urls) => {
    const [a, b] = await Promise.all(urls.map(async (url) => {
      const image = Object.assign(new Image(), { src: url });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      return context.getImageData(0, 0, image.width, image.height).data;
    }));
    return a.filter((value, i) => Math.abs(value - b[i]) > 70).length / 3;
  }, shots.map((shot) => `data:image/png;base64,${shot.toString("base64")}`));

/** @type {(page: Page, place: number) => Promise<Buffer>} */
const shotOf = (page, place) => page.screenshot({ clip: { x: 600 * place, y: 0, width: 600, height: 500 } });

/** @type {(...pictures: string[]) => string} */
const abreast = (...pictures) =>
  pictures.map((picture, i) => `<div style="position: absolute; left: ${600 * i}px">${picture}</div>`).join("");

// The dark figure is a whole number of pixels wide, as Cairo's versions differ in a part of one.
for (const words of [
  ["bijection", "3,1,2,5,4", "--highlight", "--theme", "dark", "--mark", "key:2", "--width", "339pt"],
  [...B_PLUS, "--slots", "--width", "12cm"],
]) {
  test(`each frame is its still: ${words.join(" ")}`, () => {
    const frames = framesOf(words);
    const stills = stillsOf(words);
    assert.equal(frames.length, stills.length);
    return show(abreast(btfig(...words, "--animate", "-f", "svg"), ""), async (page) => {
      for (const [i, { start, end }] of frames.entries()) {
        await setClock(page, (start + end) / 2);
        await page.$eval("div + div", (div, svg) => (div.innerHTML = svg), stills[i]);
        const wrong = await difference(page, [await shotOf(page, 0), await shotOf(page, 1)]);
        assert.ok(wrong < 10, `${wrong} pixels are wrong in frame ${i}`);
      }
    });
  });
}

test("it plays inside <img>, and ends on the last still", () => {
  const words = ["history", KEYS, "--steps", "6..7", "--width", "8cm"];
  const images = [btfig(...words, "--animate", "-f", "svg"), stillsOf(words)[1]];
  return show(abreast(...images.map((svg) => `<img src="${urlOf(svg)}">`)), async (page) => {
    const still = await shotOf(page, 1);
    for (const wanted of [false, true, false]) {
      let tries = 200;
      while ((await difference(page, [await shotOf(page, 0), still])) < 10 !== wanted) assert.ok(tries-- > 0);
    }
  });
});

/** @type {(page: Page, key: string) => Promise<{x: number, y: number}[]>} Where a key is seen, from the top. */
const placesOf = (page, key) =>
  page.$$eval("svg text", (texts, wanted) =>
    texts
      .filter((text) => text.textContent === wanted && getComputedStyle(text.parentNode).opacity > 0)
      .map((text) => text.parentNode.transform.animVal.getItem(0).matrix)
      .map(({ e, f }) => ({ x: e, y: f }))
      .sort((a, b) => a.y - b.y), key);

test("a key that goes up glides between its places", () => {
  const words = ["history", KEYS, "--steps", "4..5", "--svg-text"];
  const [first, second] = framesOf(words);
  return show(btfig(...words, "--animate", "-f", "svg"), async (page) => {
    const heights = [];
    for (const share of [0, 0.3, 0.6, 1]) {
      await setClock(page, first.end + share * (second.start - first.end));
      const places = await placesOf(page, "6");
      assert.equal(places.length, 1);
      heights.push(places[0].y);
    }
    for (let i = 1; i < heights.length; i++) assert.ok(heights[i] < heights[i - 1] - 1, String(heights));
  });
});

test("a key deleted from a B⁺-tree's leaf does not move into its separator", () => {
  const words = ["history", "--tree", "[[1,2],3,[3,4]]", "--variant", "bplus", "--delete", "3", "--svg-text"];
  const [first, second] = framesOf(words);
  return show(btfig(...words, "--animate", "-f", "svg"), async (page) => {
    const heightsAt = async (ms) => {
      await setClock(page, ms);
      return (await placesOf(page, "3")).map(({ y }) => y);
    };
    const before = await heightsAt(first.start);
    assert.equal(before.length, 2);
    assert.deepEqual(await heightsAt((first.end + second.start) / 2), before);
  });
});

test("the player steps, plays and fits a phone, and keys stay text", () => {
  const key = "</script><b>";
  const words = ["history", "a", key, "c", "--explain", "--svg-text"];
  const frames = framesOf(words);
  btfig(...words, "-o", "player.html");
  return visit("player.html", async (page) => {
    const isAt = async (index) => {
      const { start, end, caption } = frames.at(index);
      assert.equal(await page.textContent("#story"), caption);
      const clock = await page.$eval("figure > svg", (svg) => 1000 * svg.getCurrentTime());
      assert.ok(start < clock && clock < end);
    };
    await page.setViewportSize({ width: 390, height: 800 });
    await page.emulateMedia({ reducedMotion: "reduce" });
    await isAt(0);
    await page.click("#forward");
    await isAt(1);
    assert.ok(frames.some(({ caption }) => caption.includes(key)));
    await page.keyboard.press("End");
    await isAt(-1);
    assert.equal((await placesOf(page, key)).length, 1);
    await page.keyboard.press("ArrowLeft");
    await isAt(-2);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);

    await page.emulateMedia({ reducedMotion: "no-preference" });
    const clockAtClick = await page.$eval("#play", (play) => {
      play.click();
      return 1000 * document.querySelector("figure > svg").getCurrentTime();
    });
    assert.ok(clockAtClick < frames.at(-1).start);
    await page.waitForFunction((ms) => 1000 * document.querySelector("figure > svg").getCurrentTime() > ms, frames.at(-1).start);
    await isAt(-1);
  });
});

test("what cannot move says so", () => {
  assert.throws(() => btfig("history", KEYS, "--animate", "--frames", "-o", "x.svg"), /choose one/);
  assert.throws(() => btfig("history", "--random", "201", "--animate", "-o", "x.svg"), /an animation has a limit/);
  assert.equal(btfig("history", KEYS, "--animate", "-f", "tex"), btfig("history", KEYS, "-f", "tex"));
  btfig("history", "1", "2", "--frames", "-o", "still.html");
  assert.doesNotMatch(read("still-2.html"), /<script|<animate/);
});
