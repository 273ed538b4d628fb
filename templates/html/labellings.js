// Numbers the topological labellings of G as btfig does, without listing them.
//
// What can follow a first part depends only on its number of branchings (its stage), on how far each
// stem has come, and on how much is left of the chains that end in no branching. Those chains hold
// nothing up, so a table counts as if they were one, the pool. src/count/probabilities.c has the same
// states.
/* exported Labellings */
"use strict";

/**
 * @typedef {{first: number, length: number, end: number}} Chain consecutive vertices, and the
 *   branching below them or -1
 * @typedef {{stems: Chain[], loose: Chain[], joined: Chain[], pool: number, strides: number[],
 *   states: number}} Stage a state is the vertices placed of the pool, plus those of each stem
 *   times its stride
 */

const MOST_LABELLING_STATES = 1500000;

/** @param {number} n @param {number} k */
function binomial(n, k) {
  let ways = 1n;
  for (let i = 1; i <= k; i++) ways = (ways * BigInt(n - k + i)) / BigInt(i);
  return ways;
}

/**
 * The ways to shuffle chains of these lengths into a sequence of the length `base`.
 * @param {number} base
 * @param {number[]} lengths
 */
function shuffles(base, lengths) {
  let ways = 1n;
  let total = base;
  for (const length of lengths) {
    total += length;
    ways *= binomial(total, length);
  }
  return ways;
}

class Labellings {
  /**
   * Null if G is too large to count at once.
   * @param {{parent: number, children: number[]}[]} vertices in preorder
   * @param {number[]} path the branchings along the red edges, from 0
   */
  static of(vertices, path) {
    const stages = Labellings.#stagesOf(vertices, path);
    const states = stages.reduce((sum, stage) => sum + stage.states, 0);
    return states > MOST_LABELLING_STATES ? null : new Labellings(vertices, path, stages);
  }

  /**
   * @param {{parent: number, children: number[]}[]} vertices
   * @param {number[]} path
   * @returns {Stage[]}
   */
  static #stagesOf(vertices, path) {
    const branchings = new Set(path);
    const chainFrom = (/** @type {number} */ first) => {
      const chain = { first, length: 0, end: first };
      for (; chain.end >= 0 && !branchings.has(chain.end); chain.length++) chain.end = vertices[chain.end].children[0];
      return chain;
    };
    const stages = [];
    let stems = [];
    let loose = [];
    for (const branching of [-1, ...path]) {
      const begun = (branching < 0 ? [0] : vertices[branching].children).map(chainFrom);
      const joined = begun.filter((chain) => chain.end < 0 && chain.length > 0);
      stems = [...stems.filter((stem) => stem.end !== branching), ...begun.filter((chain) => chain.end >= 0)];
      loose = [...loose, ...joined];
      const pool = loose.reduce((sum, chain) => sum + chain.length, 0);
      const strides = [];
      let states = pool + 1;
      for (const stem of stems) {
        strides.push(states);
        states *= stem.length + 1;
      }
      stages.push({ stems, loose, joined, pool, strides, states });
    }
    return stages;
  }

  /**
   * @param {{parent: number, children: number[]}[]} vertices
   * @param {number[]} path
   * @param {Stage[]} stages
   */
  constructor(vertices, path, stages) {
    this.vertices = vertices;
    this.path = path;
    this.stages = stages;
    this.branchings = new Set(path);
    /** @type {bigint[][]} by stage and state: the orders of what is left */
    this.orders = [];
    for (let j = path.length; j >= 0; j--) this.orders[j] = this.#countStage(j);
    this.total = this.#completions(new Set(), 0);
  }

  /**
   * The orders of what is left that start with the next branching.
   * @param {number} j
   * @returns {(state: number) => bigint}
   */
  #byBranching(j) {
    const stage = this.stages[j];
    if (j === this.path.length) return (state) => (state === stage.states - 1 ? 1n : 0n);
    const next = this.stages[j + 1];
    const due = stage.stems.findIndex((stem) => stem.end === this.path[j]);
    const stride = stage.strides[due];
    const radix = stage.stems[due].length + 1;
    const lengths = next.joined.map((chain) => chain.length);
    const ways = Array.from({ length: stage.pool + 1 }, (_, placed) => shuffles(stage.pool - placed, lengths));
    return (state) => {
      if (Math.floor(state / stride) % radix < radix - 1) return 0n;
      const others = (state % stride) + Math.floor(state / stride / radix) * stride;
      const placed = others % (stage.pool + 1);
      return ways[placed] * this.orders[j + 1][placed + Math.floor(others / (stage.pool + 1)) * (next.pool + 1)];
    };
  }

  /** @param {number} j */
  #countStage(j) {
    const { stems, strides, pool, states } = this.stages[j];
    const byBranching = this.#byBranching(j);
    const orders = new Array(states);
    for (let state = states - 1; state >= 0; state--) {
      let sum = byBranching(state);
      if (state % (pool + 1) < pool) sum += orders[state + 1];
      for (let i = 0; i < stems.length; i++)
        if (Math.floor(state / strides[i]) % (stems[i].length + 1) < stems[i].length) sum += orders[state + strides[i]];
      orders[state] = sum;
    }
    return orders;
  }

  /**
   * The labellings that start with these vertices, in any one order that is allowed.
   * @param {Set<number>} placed
   * @param {number} j the branchings among them
   */
  #completions(placed, j) {
    const { stems, loose, strides } = this.stages[j];
    const done = (/** @type {Chain} */ chain) => {
      let count = 0;
      while (count < chain.length && placed.has(chain.first + count)) count++;
      return count;
    };
    let state = loose.reduce((sum, chain) => sum + done(chain), 0);
    stems.forEach((stem, i) => (state += done(stem) * strides[i]));
    const left = loose.map((chain) => chain.length - done(chain));
    return this.orders[j][state] * shuffles(0, left);
  }

  /**
   * Builds a labelling. At each label, `takes` sees the vertices that may have it from left to right,
   * each with the number of labellings that go on that way, until it takes one.
   * @param {(vertex: number, ways: bigint, label: number) => boolean} takes
   */
  #walk(takes) {
    const placed = new Set();
    for (let label = 0, j = 0; label < this.vertices.length; label++) {
      for (const [v, { parent }] of this.vertices.entries()) {
        const isBranching = this.branchings.has(v);
        if (placed.has(v) || (parent >= 0 && !placed.has(parent)) || (isBranching && this.path[j] !== v)) continue;
        const stage = isBranching ? j + 1 : j;
        placed.add(v);
        if (takes(v, this.#completions(placed, stage), label)) {
          j = stage;
          break;
        }
        placed.delete(v);
      }
    }
    return [...placed];
  }

  /**
   * The vertices by rising label.
   * @param {bigint} index from 1 to the total
   */
  at(index) {
    let before = index - 1n;
    return this.#walk((vertex, ways) => {
      if (before < ways) return true;
      before -= ways;
      return false;
    });
  }

  /** @param {number[]} sequence a complete labelling */
  indexOf(sequence) {
    let index = 1n;
    this.#walk((vertex, ways, label) => {
      if (vertex !== sequence[label]) index += ways;
      return vertex === sequence[label];
    });
    return index;
  }

  /** An exactly uniform index. */
  random() {
    const bits = this.total.toString(2).length;
    for (;;) {
      const words = crypto.getRandomValues(new Uint32Array(Math.ceil(bits / 32)));
      const drawn = BigInt.asUintN(bits, words.reduce((sum, word) => (sum << 32n) | BigInt(word), 0n));
      if (drawn < this.total) return drawn + 1n;
    }
  }
}
