// The inspector draws G as its scene has it.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { btfig, visit } = require("../support/browser.js");

test("edges are unpainted in their gaps, and only there", () => {
  btfig("labellings", "--random", "40", "--rows", "layers", "-o", "page.html");
  return visit("page.html", async (page) => {
    const { edges, nodes } = JSON.parse(await page.textContent("#data")).scene.panels[0];
    const middle = (a, b) => ({ x: (a[0] + b[0]) / 2, y: (a[1] + b[1]) / 2 });
    const broken = [...edges.entries()].filter(([, edge]) => edge.gaps);
    assert.ok(broken.length > 0);
    for (const [i, edge] of broken) {
      const stops = [edge.path[0], ...edge.gaps.flat(), edge.path[1]];
      const probes = stops.slice(1).map((stop, j) => middle(stops[j], stop));
      const painted = await page
        .locator("#G .edge")
        .nth(i)
        .evaluate((line, points) => points.map((point) => line.isPointInStroke(point)), probes);
      assert.deepEqual(painted, probes.map((_, j) => j % 2 === 0));
    }
    const widths = await page.$$eval("#G .shape", (circles) => circles.map((circle) => 2 * Number(circle.getAttribute("r"))));
    assert.deepEqual(widths, nodes.map((node) => node.w));
  });
});
