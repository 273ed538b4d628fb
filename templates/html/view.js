// The inspector's three drawings. G and H keep the geometry of btfig's scene.
/* exported GraphView, BtreeView */
"use strict";

/**
 * @param {Element} parent
 * @param {string} name
 * @param {Record<string, string | number>} attributes
 */
function draw(parent, name, attributes = {}) {
  const element = document.createElementNS(parent.namespaceURI, name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  parent.append(element);
  return element;
}

class View {
  /** @param {SVGSVGElement} svg */
  constructor(svg) {
    this.svg = svg;
    this.box = { x: 0, y: 0, width: 0, height: 0 };
  }

  /** Takes what is drawn now as the size of the view. */
  measure() {
    this.box = this.svg.getBBox();
  }

  /** @param {number} scale */
  zoom(scale) {
    const { x, y, width, height } = this.box;
    this.svg.setAttribute("viewBox", `${x - 2} ${y - 2} ${width + 4} ${height + 4}`);
    this.svg.style.width = `${scale * (width + 4)}px`;
    this.svg.style.height = `${scale * (height + 4)}px`;
  }
}

class GraphView extends View {
  /**
   * @param {SVGSVGElement} svg
   * @param {{nodes: object[], edges: object[]}} panel
   * @param {{font: number, arrow: number}} sizes
   */
  constructor(svg, panel, sizes) {
    super(svg);
    for (const kind of ["black", "red"]) {
      const marker = draw(svg, "marker", {
        id: `${svg.id}-${kind}`, viewBox: "0 -5 10 10", refX: 9, markerUnits: "userSpaceOnUse",
        markerWidth: sizes.arrow, markerHeight: sizes.arrow, orient: "auto",
      });
      draw(marker, "path", { d: "M10 0L0 3.8L2.5 0L0 -3.8Z", fill: `var(--${kind}-edge)` });
    }
    this.places = panel.nodes.map((node) => ({ node, parent: null, side: 0, vertex: -1 }));
    for (const edge of panel.edges) this.addEdge(edge);
    let vertices = 0;
    for (const place of this.places) {
      const { x, y, w, kind } = place.node;
      if (kind !== "external") place.vertex = vertices++;
      place.group = draw(svg, "g", { role: "button" });
      draw(place.group, "circle", { class: "reach", cx: x, cy: y, r: Math.max(w / 2, sizes.font * 0.8) });
      place.circle = draw(place.group, "circle", { class: "shape", cx: x, cy: y, r: w / 2 });
      place.text = draw(place.group, "text", { x, y: y + 0.33 * sizes.font });
    }
    this.measure();
  }

  /** @param {{from: number, to: number, kind: string, side: string, path: number[][], gaps?: number[][][], arrow?: boolean}} edge */
  addEdge(edge) {
    const [start, ...rest] = edge.path;
    const gaps = (edge.gaps ?? []).map(([from, to]) => `L${from}M${to}`).join("");
    const d = `M${start}${gaps}${rest.length > 1 ? "C" : "L"}${rest.join(" ")}`;
    const line = draw(this.svg, "path", { class: `edge ${edge.kind}`, d });
    if (edge.arrow) line.setAttribute("marker-end", `url(#${this.svg.id}-${edge.kind})`);
    if (edge.kind !== "red") {
      Object.assign(this.places[edge.to], { parent: this.places[edge.from], side: +(edge.side === "R"), line });
    }
  }

  /**
   * Gives a place of H another size, and takes its edge to the new rim.
   * @param {object} place
   * @param {number} radius
   */
  resize(place, radius) {
    place.circle.setAttribute("r", String(radius));
    if (!place.line) return;
    const [from, to] = [place.parent.node, place.node];
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    const at = (share) => [from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)];
    place.line.setAttribute("d", `M${at(from.w / 2 / length)}L${at(1 - radius / length)}`);
  }
}

class BtreeView extends View {
  /**
   * @param {SVGSVGElement} svg
   * @param {{cell: number, font: number, vertices: {key?: string}[]}} data
   */
  constructor(svg, data) {
    super(svg);
    this.data = data;
    const ruler = draw(svg, "text");
    this.keyWidths = data.vertices.map((vertex) => {
      ruler.textContent = vertex.key ?? "";
      return vertex.key ? Math.max(data.cell, ruler.getComputedTextLength() + 0.45 * data.font) : 0;
    });
  }

  /** @param {number} key */
  widthOf(key) {
    return key < 0 ? 0.8 * this.data.cell : this.keyWidths[key];
  }

  /**
   * Gives each subtree a span of its own, and each node its place in that.
   * @param {object} node
   */
  size(node) {
    node.children.forEach((child) => this.size(child));
    const gap = 0.4 * this.data.cell;
    node.width = node.keys.reduce((sum, key) => sum + this.widthOf(key), 0);
    node.below = node.children.reduce((sum, child) => sum + child.span, 0);
    node.span = Math.max(node.width + gap, node.below);
  }

  /**
   * Returns the middle of the node.
   * @param {object} node
   * @param {number} left
   * @param {number} y
   */
  drawNode(node, left, y) {
    const { cell, font } = this.data;
    let next = left + (node.span - node.below) / 2;
    const below = y + cell * 2.2;
    const middles = node.children.map((child) => this.drawNode(child, (next += child.span) - child.span, below));
    const wanted = middles.length ? (middles[0] + middles.at(-1)) / 2 : left + node.span / 2;
    const start = Math.min(Math.max(wanted - node.width / 2, left), left + node.span - node.width);
    const group = draw(this.svg, "g", node.leaf === undefined ? { class: "inner" } : { class: "leaf", "data-leaf": node.leaf + 1 });
    let x = start;
    const edge = (i) => middles.length && draw(this.svg, "path", { class: "edge", d: `M${x} ${y + cell}L${middles[i]} ${below}` });
    edge(0);
    node.keys.forEach((key, i) => {
      const width = this.widthOf(key);
      const slot = draw(group, "g", key < 0 ? {} : { "data-vertex": key });
      draw(slot, "rect", { class: "shape", x, y, width, height: cell });
      if (key < 0) draw(slot, "circle", { class: "dot", cx: x + width / 2, cy: y + cell / 2, r: 0.19 * font });
      else draw(slot, "text", { x: x + width / 2, y: y + cell / 2 + 0.33 * font }).textContent = this.data.vertices[key].key;
      x += width;
      edge(i + 1);
    });
    return start + node.width / 2;
  }

  /** @param {object} root */
  show(root) {
    this.svg.replaceChildren();
    this.size(root);
    this.drawNode(root, -root.span / 2, 0);
  }
}
