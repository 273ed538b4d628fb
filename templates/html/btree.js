// Insertion into a B-tree whose keys are ranks, with a record of the last one.
/* exported Btree */
"use strict";

/**
 * @typedef {{keys: number[], children: BtreeNode[]}} BtreeNode
 * @typedef {{key: number, halves: BtreeNode[]}} Split with the key that it pushes up
 * @typedef {{key: number, leaf: BtreeNode, splits: Split[], grew: boolean}} Insertion
 */

class Btree {
  /**
   * @param {number} order a node splits when it holds this many keys
   * @param {number} keptLeft the keys that stay in its left half
   * @param {number[]} keys
   */
  constructor(order, keptLeft, keys) {
    this.order = order;
    this.keptLeft = keptLeft;
    /** @type {BtreeNode} */
    this.root = { keys: [], children: [] };
    /** @type {Insertion | null} */
    this.last = null;
    for (const key of keys) this.insert(key);
  }

  /** @param {number} key */
  insert(key) {
    const position = (node) => node.keys.filter((other) => other < key).length;
    const above = [];
    let node = this.root;
    while (node.children.length > 0) {
      above.push(node);
      node = node.children[position(node)];
    }
    node.keys.splice(position(node), 0, key);
    this.last = { key, leaf: node, splits: [], grew: false };
    while (node.keys.length === this.order) {
      if (above.length === 0) {
        this.root = { keys: [], children: [node] };
        this.last.grew = true;
      }
      const parent = above.pop() ?? this.root;
      this.split(node, parent);
      node = parent;
    }
  }

  /**
   * @param {BtreeNode} node
   * @param {BtreeNode} parent
   */
  split(node, parent) {
    const right = { keys: node.keys.splice(this.keptLeft + 1), children: node.children.splice(this.keptLeft + 1) };
    const key = node.keys.pop();
    const at = parent.children.indexOf(node);
    parent.keys.splice(at, 0, key);
    parent.children.splice(at + 1, 0, right);
    this.last.splits.push({ key, halves: [node, right] });
  }

  /** From left to right. @returns {BtreeNode[]} */
  leaves(node = this.root) {
    return node.children.length ? node.children.flatMap((child) => this.leaves(child)) : [node];
  }

  /**
   * The last insertion in words.
   * @param {(key: number) => string} nameOf
   * @param {boolean} namesNewKey
   */
  describe(nameOf, namesNewKey) {
    if (!this.last) return "The tree is empty.";
    const { key, leaf, splits, grew } = this.last;
    const entry = `${namesNewKey ? `Key ${nameOf(key)}` : "A key"} enters leaf ${this.leaves().indexOf(leaf) + 1}`;
    if (splits.length === 0) return `${entry}, which has room.`;
    const [first, ...later] = splits.map((split) => nameOf(split.key));
    const nodes = later.length === 1 ? "its parent splits" : `${later.length} nodes above it split`;
    const cascade = later.length ? `; ${nodes} too, pushing up ${later.join(", then ")}` : "";
    return `${entry}, which splits and pushes up ${first}${cascade}${grew ? " into a new root" : ""}.`;
  }
}
