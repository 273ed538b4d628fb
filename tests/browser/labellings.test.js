// The page's numbering of labellings, against the command's. It needs no browser.
"use strict";

const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const vm = require("node:vm");

const program = process.env.BTFIG ?? path.join(__dirname, "../../build/btfig");
const btfig = (...words) => execFileSync(program, words, { encoding: "utf8", stdio: "pipe" }).trim();
const source = fs.readFileSync(path.join(__dirname, "../../templates/html/labellings.js"), "utf8");
const Labellings = vm.runInThisContext(`${source}; Labellings`);

const sceneOf = (...words) => JSON.parse(btfig("dag", ...words, "-f", "json")).panels[0];

function labellingsOf(input) {
  const { nodes, edges } = sceneOf(...input);
  const vertices = nodes.map(() => ({ parent: -1, children: [-1, -1] }));
  for (const edge of edges.filter(({ kind }) => kind === "black")) {
    vertices[edge.to].parent = edge.from;
    vertices[edge.from].children[edge.side === "R" ? 1 : 0] = edge.to;
  }
  const first = nodes.filter(({ kind }) => kind === "branching").slice(0, 1);
  const red = edges.filter(({ kind }) => kind === "red");
  return Labellings.of(vertices, [...first.map(({ id }) => id), ...red.map(({ to }) => to)]);
}

function sequenceAt(input, index) {
  const { nodes } = sceneOf(...input, "--index", String(index));
  return nodes.sort((a, b) => a.labels[0] - b.labels[0]).map(({ id }) => id);
}

for (const [n, order] of [[1, 3], [3, 3], [9, 3], [30, 3], [60, 3], [40, 4], [60, 5], [60, 8]]) {
  test(`${n} keys of order ${order} are numbered as the command does`, () => {
    const input = ["--random", String(n), "--order", String(order), "--seed", String(n + order)];
    const labellings = labellingsOf(input);
    const { total } = labellings;
    assert.equal(String(total), btfig("count", "labellings", ...input));
    for (const index of [1n, total / 7n + 1n, (5n * total) / 8n + 1n, total]) {
      const sequence = sequenceAt(input, index);
      assert.deepEqual(labellings.at(index), sequence);
      assert.equal(labellings.indexOf(sequence), index);
    }
  });
}

test("a random index can be any, and no other", () => {
  const labellings = labellingsOf(["6,1,2,4,7,5,9,8,3"]);
  const seen = new Set(Array.from({ length: 200 }, () => labellings.random()));
  assert.deepEqual([...seen].sort(), [1n, 2n, 3n]);
});

test("a G that is too large is not counted", () => assert.equal(labellingsOf(["--random", "200"]), null));
