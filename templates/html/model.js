// The inspector's mathematics. Vertices of G are numbered in preorder, from 0, and a labelling is
// the sequence of its vertices by rising label.
/* exported Model */
"use strict";

/**
 * @typedef {{parent: number, children: number[], held: number}} Vertex
 * @typedef {{keys: number, isFinal: boolean}} Slot an external vertex; no more keys come to a final one
 */

class Model {
  static MOST_SWAPS = 1e7; // about a tenth of a second

  /** @param {{order: number, kept: number[], vertices: Vertex[], path: number[]}} data */
  constructor(data) {
    this.order = data.order;
    this.kept = data.kept;
    this.vertices = data.vertices;
    this.n = data.vertices.length;
    const path = data.path.map((vertex) => vertex - 1);
    this.path = path;
    this.redParent = new Map(path.slice(1).map((vertex, j) => [vertex, path[j]]));
  }

  /** @param {number} vertex */
  isBranching(vertex) {
    return vertex >= 0 && this.vertices[vertex].held === this.order;
  }

  /**
   * The vertices that may take the next label, from left to right.
   * @param {number[]} sequence
   */
  available(sequence) {
    const placed = new Set([-1, undefined, ...sequence]);
    return [...this.vertices.keys()].filter(
      (v) => !placed.has(v) && placed.has(this.vertices[v].parent) && placed.has(this.redParent.get(v)),
    );
  }

  /**
   * The labelling after (1) or before (-1) a complete one, in btfig's order; or null.
   * @param {number[]} sequence
   * @param {number} direction
   */
  neighbour(sequence, direction) {
    const nearest = (/** @type {number[]} */ vertices) => vertices.at(direction > 0 ? 0 : -1);
    for (let kept = this.n - 1; kept >= 0; kept--) {
      const result = sequence.slice(0, kept);
      let next = nearest(this.available(result).filter((v) => (v - sequence[kept]) * direction > 0));
      if (next === undefined) continue;
      for (; next !== undefined; next = nearest(this.available(result))) result.push(next);
      return result;
    }
    return null;
  }

  /**
   * A labelling that is approximately uniform. Each step swaps two consecutive labels, on the toss
   * of a coin and unless an edge joins their vertices. That keeps the uniform distribution, and
   * some n³ log n steps come near it from any start.
   * @param {number[]} start a whole labelling
   */
  shuffle(start) {
    const { n } = this;
    const COINS = 30; // from one random number
    const sequence = Int32Array.from(start);
    const parent = Int32Array.from(this.vertices, (vertex) => vertex.parent);
    const redParent = Int32Array.from(this.vertices.keys(), (v) => this.redParent.get(v) ?? -1);
    const sweeps = Math.min(n ** 3 * Math.log(n), Model.MOST_SWAPS) / n;
    let coins = 0;
    let coinsLeft = 0;
    for (let sweep = 0; sweep < sweeps; sweep++) {
      for (let i = 1; i < n; i++) {
        const earlier = sequence[i - 1];
        const later = sequence[i];
        if (parent[later] === earlier || redParent[later] === earlier) continue;
        if (coinsLeft === 0) {
          coins = (Math.random() * 2 ** COINS) | 0;
          coinsLeft = COINS;
        }
        if ((coins >> --coinsLeft) & 1) continue;
        sequence[i - 1] = later;
        sequence[i] = earlier;
      }
    }
    return [...sequence];
  }

  /**
   * Walks the historic tree of a sequence from left to right.
   * @param {number[]} sequence
   * @returns {{slots: Slot[], notation: string}}
   */
  walk(sequence) {
    const label = new Map(sequence.map((vertex, i) => [vertex, i + 1]));
    const slots = [];
    const visit = (vertex, parent, side) => {
      if (!label.has(vertex)) {
        const keys = this.isBranching(parent) ? this.kept[side] : (this.vertices[parent]?.held ?? 0);
        slots.push({ keys, isFinal: vertex < 0 });
        return "_";
      }
      const [left, right] = this.vertices[vertex].children;
      const children = [visit(left, vertex, 0)];
      if (this.isBranching(vertex)) children.push(visit(right, vertex, 1));
      return label.get(vertex) + (children.every((child) => child === "_") ? "" : `(${children})`);
    };
    return { slots, notation: visit(0, -1, 0) };
  }

  /** Whether a sequence is a whole labelling. @param {number[]} sequence */
  isLabelling(sequence) {
    const placed = new Set();
    for (const vertex of sequence) {
      if (!this.vertices[vertex] || placed.has(vertex) || this.blockers(vertex, placed).length) return false;
      placed.add(vertex);
    }
    return placed.size === this.n;
  }

  /**
   * The edges into a vertex whose other end has no label yet.
   * @param {number} vertex
   * @param {{has: (vertex: number) => boolean}} placed
   */
  blockers(vertex, placed) {
    const edges = [
      { kind: "black", from: this.vertices[vertex].parent },
      { kind: "red", from: this.redParent.get(vertex) ?? -1 },
    ];
    return edges.filter(({ from }) => from >= 0 && !placed.has(from));
  }

  /**
   * By vertex, the rank of the key that it pushes up, and of one that it may insert. A leaf sees
   * its own vertices in one order in every labelling, so the same keys serve for all of them.
   */
  chooseKeys() {
    const pivots = [];
    const inserted = [];
    let rank = 0;
    const keysBefore = (vertex, count) => {
      if (vertex < 0) return Array.from({ length: count }, () => rank++);
      const { children, held } = this.vertices[vertex];
      const keys = keysBefore(children[0], this.isBranching(vertex) ? this.kept[0] : held);
      if (this.isBranching(vertex)) {
        pivots[vertex] = rank++;
        keys.push(pivots[vertex], ...keysBefore(children[1], this.kept[1]));
      }
      inserted[vertex] = keys.pop();
      return keys;
    };
    keysBefore(0, 0);
    return { pivots, inserted };
  }
}
