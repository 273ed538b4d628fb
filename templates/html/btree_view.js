// Draws a state of a B-tree, and moves each key there from where it was in the last.
/* global draw, PanZoom */
/* exported BtreeView */
"use strict";

/**
 * @typedef {{id: number, text: string | null, mark?: string}} Cell a key; without text, a dot
 * @typedef {{cells: Cell[], children: ShownNode[], mark?: string}} ShownNode marks are CSS classes
 */

class BtreeView {
  static MOVE_MS = 450;

  /**
   * @param {SVGSVGElement} svg
   * @param {{cell: number, font: number}} sizes
   */
  constructor(svg, sizes) {
    this.svg = svg;
    this.sizes = sizes;
    this.viewport = new PanZoom(svg, sizes.font);
    this.ruler = document.createElement("canvas").getContext("2d");
    this.ruler.font = `${sizes.font}px ${getComputedStyle(svg).fontFamily}`;
    /** @type {Map<number, object>} by key: its element, width, goal and present place */
    this.cells = new Map();
    this.edges = [];
    this.box = null;
    this.frame = 0;
    this.followedBox = null;
  }

  /** @param {Cell} key */
  widthOf({ text }) {
    const { cell, font } = this.sizes;
    return text === null ? 0.8 * cell : Math.max(cell, this.ruler.measureText(text).width + 0.45 * font);
  }

  /** Gives each subtree a span of its own. @param {ShownNode} node */
  measure(node) {
    const children = node.children.map((child) => this.measure(child));
    const widths = node.cells.map((cell) => this.widthOf(cell));
    const width = widths.reduce((sum, one) => sum + one, 0);
    const below = children.reduce((sum, child) => sum + child.span, 0);
    const span = Math.max(width + 0.4 * this.sizes.cell, below);
    // A wide fan of edges needs more height.
    const drop = Math.max(2.2 * this.sizes.cell, span / 14);
    return { node, children, widths, width, below, span, drop };
  }

  /**
   * Makes the elements of a measured subtree, and returns its root's cells.
   * @param {object} measured
   * @param {number} left
   * @param {number[]} rows the heights of its levels
   */
  addNode({ node, children, widths, width, below, span }, left, [y, ...lowerRows]) {
    let next = left + (span - below) / 2;
    const lower = children.map((child) => {
      next += child.span;
      return this.addNode(child, next - child.span, lowerRows);
    });
    const middleOf = (cells) => (cells[0].goal.x + cells.at(-1).goal.x + cells.at(-1).width) / 2;
    const wanted = lower.length ? (middleOf(lower[0]) + middleOf(lower.at(-1))) / 2 : left + span / 2;
    let x = Math.min(Math.max(wanted - width / 2, left), left + span - width);
    const group = draw(this.svg, "g", { class: `${lower.length ? "inner" : "leaf"} ${node.mark ?? ""}` });
    if (!lower.length) group.dataset.leaf = String(++this.leafCount);
    const cells = node.cells.map((cell, i) => {
      x += widths[i];
      return this.addCell(group, cell, widths[i], { x: x - widths[i], y });
    });
    for (const [i, child] of lower.entries()) {
      const line = draw(this.lines, "path", { class: "edge" });
      this.edges.push({ line, from: cells[Math.max(0, i - 1)], fromRight: i > 0, child });
    }
    return cells;
  }

  /**
   * @param {SVGGElement} group
   * @param {Cell} key
   * @param {number} width
   * @param {{x: number, y: number}} goal
   */
  addCell(group, key, width, goal) {
    const { cell: height, font } = this.sizes;
    const element = draw(group, "g", { class: key.mark ?? "", "data-key": key.id });
    draw(element, "rect", { class: "shape", width, height });
    if (key.text === null) draw(element, "circle", { class: "dot", cx: width / 2, cy: height / 2, r: 0.19 * font });
    else draw(element, "text", { x: width / 2, y: height / 2 + 0.33 * font }).textContent = key.text;
    const cell = { element, width, goal };
    this.cells.set(key.id, cell);
    return cell;
  }

  /** @param {ShownNode} root */
  show(root) {
    const before = this.cells;
    this.cells = new Map();
    this.edges = [];
    this.leafCount = 0;
    this.followedBox = null;
    this.svg.replaceChildren();
    this.lines = draw(this.svg, "g");
    const measured = this.measure(root);
    const rows = [0];
    for (let level = measured; level.children.length; level = level.children[0]) rows.push(rows.at(-1) + level.drop);
    this.addNode(measured, -measured.span / 2, rows);

    const height = this.sizes.cell;
    for (const [id, cell] of this.cells) cell.start = before.get(id)?.now ?? { x: cell.goal.x, y: cell.goal.y - 1.5 * height };
    const isStill = !this.box || matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.startBox = this.viewport.box;
    this.box = { x: -measured.span / 2, y: 0, width: measured.span, height: rows.at(-1) + height };
    if (isStill) this.settle();
    else this.move(performance.now());
  }

  /** @param {number} began */
  move(began) {
    cancelAnimationFrame(this.frame);
    const share = Math.min(1, (performance.now() - began) / BtreeView.MOVE_MS);
    this.place((1 - Math.cos(Math.PI * share)) / 2);
    if (this.followedBox) this.viewport.frame(this.followedBox); // the bounds of the view move too
    if (share < 1) this.frame = requestAnimationFrame(() => this.move(began));
  }

  /** Ends any movement. */
  settle() {
    cancelAnimationFrame(this.frame);
    this.place(1);
  }

  /** Keeps the step's splits in view, or a key if there are none. @param {number} id */
  follow(id) {
    const split = [...this.cells.values()].filter(({ element }) => element.matches(".promoted, .split > *"));
    const cells = split.length ? split : [this.cells.get(id)];
    const x = Math.min(...cells.map(({ goal }) => goal.x));
    const y = Math.min(...cells.map(({ goal }) => goal.y));
    const right = Math.max(...cells.map(({ goal, width }) => goal.x + width));
    const bottom = Math.max(...cells.map(({ goal }) => goal.y)) + this.sizes.cell;
    this.followedBox = { x, y, width: right - x, height: bottom - y };
    this.viewport.frame(this.followedBox);
  }

  /** @param {number} share of the way, from 0 to 1 */
  place(share) {
    const between = (start, goal) => Object.fromEntries(Object.keys(goal).map((name) => [name, (1 - share) * start[name] + share * goal[name]]));
    for (const cell of this.cells.values()) {
      cell.now = between(cell.start, cell.goal);
      cell.element.setAttribute("transform", `translate(${cell.now.x} ${cell.now.y})`);
    }
    for (const { line, from, fromRight, child } of this.edges) {
      const middle = (child[0].now.x + child.at(-1).now.x + child.at(-1).width) / 2;
      const x = from.now.x + (fromRight ? from.width : 0);
      line.setAttribute("d", `M${x} ${from.now.y + this.sizes.cell}L${middle} ${child[0].now.y}`);
    }
    this.viewport.hold(between(this.startBox, this.box));
  }
}
