// The inspector's mathematics. Vertices of G are numbered in preorder, from 0, and a labelling is
// the sequence of its vertices by rising label.
/* exported Model */
"use strict";

/**
 * @typedef {{parent: number, children: number[], held: number, key?: string}} Vertex
 * @typedef {{parent: number, side: number, keys: number}} Slot an external vertex
 * @typedef {{keys: number[], children: Node[], leaf?: number}} Node of a B-tree
 */

class Model {
  /** @param {{order: number, kept: number[], vertices: Vertex[], path: number[]}} data */
  constructor(data) {
    this.order = data.order;
    this.kept = data.kept;
    this.vertices = data.vertices;
    this.n = data.vertices.length;
    const path = data.path.map((vertex) => vertex - 1);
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
   * Walks the historic tree of a sequence from left to right.
   * @param {number[]} sequence
   * @returns {{slots: Slot[], branchings: number[], notation: string}}
   */
  walk(sequence) {
    const label = new Map(sequence.map((vertex, i) => [vertex, i + 1]));
    const slots = [];
    const branchings = [];
    const visit = (vertex, parent, side) => {
      if (!label.has(vertex)) {
        const keys = this.isBranching(parent) ? this.kept[side] : (this.vertices[parent]?.held ?? 0);
        slots.push({ parent, side, keys });
        return "_";
      }
      const [left, right] = this.vertices[vertex].children;
      const children = [visit(left, vertex, 0)];
      if (this.isBranching(vertex)) {
        branchings.push(vertex);
        children.push(visit(right, vertex, 1));
      }
      return label.get(vertex) + (children.every((child) => child === "_") ? "" : `(${children})`);
    };
    return { slots, branchings, notation: visit(0, -1, 0) };
  }

  /**
   * The B-tree after a sequence. An inner key is its branching, and a key in a leaf is -1. The
   * inner nodes are the B-tree of the keys that the branchings push up, in their order.
   * @param {number[]} sequence
   * @returns {Node}
   */
  btree(sequence) {
    const { slots, branchings } = this.walk(sequence);
    const rank = new Map(branchings.map((vertex, i) => [vertex, i]));
    const split = (node, at) => {
      const full = node.children[at];
      const middle = this.kept[0];
      const right = { keys: full.keys.splice(middle + 1), children: full.children.splice(middle + 1) };
      node.keys.splice(at, 0, full.keys.pop());
      node.children.splice(at + 1, 0, right);
    };
    const insert = (node, key) => {
      const at = node.keys.filter((other) => rank.get(other) < rank.get(key)).length;
      if (node.children.length === 0) node.keys.splice(at, 0, key);
      else if (insert(node.children[at], key)) split(node, at);
      return node.keys.length === this.order;
    };
    let root = { keys: [], children: [] };
    for (const key of sequence.filter((vertex) => rank.has(vertex))) {
      if (!insert(root, key)) continue;
      root = { keys: [], children: [root] };
      split(root, 0);
    }
    const leaves = slots.map((slot, leaf) => ({ keys: Array(slot.keys).fill(-1), children: [], leaf }));
    const hangLeaves = (node) => {
      if (node.children.length === 0) node.children = leaves.splice(0, node.keys.length + 1);
      else node.children.forEach(hangLeaves);
    };
    hangLeaves(root);
    return root.keys.length ? root : root.children[0];
  }
}
