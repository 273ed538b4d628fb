// The inspector's controls, on a desktop and on a phone.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const { test } = require("node:test");
const { KEYS, btfig } = require("../support/browser.js");
const { DESKTOP, PHONE, historicOf, inspect, numberOf } = require("../support/inspector.js");

const timeOf = async (page) => Number(await page.inputValue("#time"));

for (const size of [DESKTOP, PHONE]) {
  test(`any labelling of 60 keys is reached at ${size.width} px, and nothing is cut`, () =>
    inspect(["labellings", "--random", "60"], async (page) => {
      const agrees = async () => {
        const index = (await page.inputValue("#number")).replaceAll(",", "");
        assert.equal(await historicOf(page), btfig("list", "labellings", "--random", "60", "--index", index));
      };
      await agrees();
      await page.click("#random");
      await agrees();
      await page.fill("#number", "123 456 789 012");
      await page.click("#next");
      assert.equal(await page.inputValue("#number"), "123,456,789,013");
      await agrees();
      await page.locator("#labelling").fill(await page.getAttribute("#labelling", "max"));
      const total = BigInt(btfig("count", "labellings", "--random", "60")).toLocaleString("en-US");
      assert.equal(await numberOf(page), `${total} of ${total}`);
      assert.equal(await page.isDisabled("#next"), true);
      const cut = await page.$$eval("html, #number", (all) => all.filter((one) => one.scrollWidth > one.clientWidth).length);
      assert.equal(cut, 0);
      await page.fill("#number", "0");
      await page.keyboard.press("Enter");
      assert.equal(await page.textContent("#story"), `Give a whole number from 1 to ${total}.`);
      await page.locator("#T").scrollIntoViewIfNeeded();
      assert.ok((await page.locator("#previous").boundingBox()).y >= 0);
    }, size));

  test(`building is entered on purpose and can be left at ${size.width} px`, () =>
    inspect(["labellings", KEYS], async (page) => {
      const own = await historicOf(page);
      await page.locator("#G .node").nth(5).click();
      assert.ok((await page.locator("#shares .current rect").boundingBox()).height > 20);
      await page.click("#back");
      await page.click("#G .later");
      assert.equal(await timeOf(page), 8);
      for (const leave of [() => page.click("#cancel"), () => page.keyboard.press("Escape")]) {
        await page.click("#build");
        assert.equal(await page.isDisabled("#undo"), true);
        await page.click("#G .available");
        assert.equal(await page.isDisabled("#undo"), false);
        await leave();
        assert.deepEqual([await timeOf(page), await historicOf(page), await page.isVisible("#undo")], [8, own, false]);
      }
    }, size));
}

test("arrow keys mean the same wherever the focus is, and the address keeps the place", () =>
  inspect(["labellings", "--random", "16", "--index", "1"], async (page) => {
    for (const [i, id] of ["#time", "#labelling", "#number", "#random", "#G .node"].entries()) {
      await page.focus(id);
      await page.keyboard.press("ArrowLeft");
      await page.keyboard.press("ArrowDown");
      assert.deepEqual([await timeOf(page), await page.inputValue("#number")], [15 - i, String(i + 2)]);
    }
    await page.waitForURL(/#labelling=6&time=11$/);
    await page.reload();
    assert.deepEqual([await timeOf(page), await page.inputValue("#number")], [11, "6"]);
    await page.goto(page.url().replace(/#.*/, "#labelling=0&time=x&vertices=3.3"));
    await page.reload();
    assert.deepEqual([await timeOf(page), await page.inputValue("#number")], [16, "1"]);
  }));

test("play runs to the end, and keys glide unless motion is reduced", () =>
  inspect(["bijection", KEYS], async (page) => {
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(60000);
    await page.click("#play");
    await page.clock.runFor(20000);
    assert.deepEqual([await timeOf(page), await page.getAttribute("#play", "title")], [9, "Play"]);
    const placeOfKey = () => page.getAttribute('#T [data-key="5"]', "transform");
    const end = await placeOfKey();
    await page.locator("#time").fill("4");
    const start = await placeOfKey();
    await page.emulateMedia({ reducedMotion: "no-preference" });
    await page.keyboard.press("End");
    await page.clock.runFor(200);
    assert.equal(new Set([start, await placeOfKey(), end]).size, 3);
    await page.clock.runFor(1000);
    assert.equal(await placeOfKey(), end);
  }));

test("a panel zooms, pans and fits again", () =>
  inspect(["bijection", "--random", "40"], async (page) => {
    const rootBox = () => page.locator("#G .shape").first().boundingBox();
    await page.click('#G-panel [title="Zoom in"]');
    const zoomed = await rootBox();
    const { x, y } = await page.locator("#G").boundingBox();
    await page.mouse.move(x + 50, y + 50);
    await page.mouse.down();
    await page.mouse.move(x + 50, y + 90, { steps: 4 });
    await page.mouse.up();
    assert.equal(Math.round((await rootBox()).y - zoomed.y), 40);
    await page.click('#G-panel [title="Show the whole"]');
    assert.ok((await rootBox()).width < zoomed.width / 1.5);
  }));

test("the saved SVG stands alone and holds the view", () =>
  inspect(["labellings", KEYS], async (page) => {
    await page.locator("#time").fill("5");
    const [download] = await Promise.all([page.waitForEvent("download"), page.click("#save")]);
    const svg = fs.readFileSync(await download.path(), "utf8");
    assert.doesNotMatch(svg, /var\(|calc\(|hidden/);
    await page.goto(`data:image/svg+xml,${encodeURIComponent(svg)}`);
    assert.deepEqual((await page.locator("#T text").allTextContents()).sort(), ["1", "2", "4", "6", "7"]);
    assert.equal(await page.locator("#G .red.edge").first().getAttribute("stroke"), "rgb(214, 32, 58)");
  }));

for (const [theme, ground] of [[[], "rgb(22, 24, 29)"], [["--theme", "paper"], "rgb(255, 255, 255)"]]) {
  test(`in dark mode the page with [${theme}] is ${ground}`, () =>
    inspect(["labellings", KEYS, ...theme], async (page) => {
      await page.emulateMedia({ colorScheme: "dark" });
      assert.equal(await page.evaluate("getComputedStyle(document.body).backgroundColor"), ground);
    }));
}

test("a list or command that is cut says so, and opens", () =>
  inspect(["bijection", "--random", "200"], async (page) => {
    assert.equal(await page.isVisible(".lead:has(+ #keys)"), true);
    for (const id of ["#keys", "#command"]) {
      const hiddenHeight = () => page.$eval(id, (text) => text.scrollHeight - text.clientHeight);
      assert.ok((await hiddenHeight()) > 4);
      await page.click(`${id} + .more`);
      assert.ok((await hiddenHeight()) <= 4);
    }
  }));

test("on a phone the controls keep their names, and the readout keeps off the vertex", () =>
  inspect(["labellings", KEYS], async (page) => {
    for (const id of ["number", "time"]) assert.equal(await page.isVisible(`label[for=${id}]`), true);
    for (const vertex of await page.locator("#G .node").all()) {
      await vertex.click();
      const [tapped, readout] = [await vertex.boundingBox(), await page.locator("#readout").boundingBox()];
      assert.ok(tapped.y + tapped.height <= readout.y || readout.y + readout.height <= tapped.y);
    }
  }, PHONE));

test("a zoomed B-tree keeps every split in view", () =>
  inspect(["bijection", "--random", "60"], async (page) => {
    for (let i = 0; i < 3; i++) await page.click('#T-panel [title="Zoom in"]');
    let seen = 0;
    for (let time = 59; time > 35; time--) {
      await page.keyboard.press("ArrowLeft");
      const [panel, ...parts] = await page.$$eval("#T, #T .split, #T .promoted", (all) => all.map((one) => one.getBoundingClientRect().toJSON()));
      for (const part of parts) {
        assert.ok(part.left >= panel.left && part.right <= panel.right && part.top >= panel.top && part.bottom <= panel.bottom, `step ${time}`);
      }
      seen += parts.length;
    }
    assert.ok(seen > 0);
  }));
