// G and H, in the geometry of btfig's scene.
/* global draw, PanZoom */
/* exported GraphView */
"use strict";

class GraphView {
  /**
   * @param {SVGSVGElement} svg
   * @param {{nodes: object[], edges: object[]}} panel
   * @param {{font: number, arrow: number}} sizes
   */
  constructor(svg, panel, sizes) {
    this.svg = svg;
    this.viewport = new PanZoom(svg, sizes.font);
    for (const kind of ["black", "red"]) {
      const marker = draw(svg, "marker", {
        id: `${svg.id}-${kind}`, viewBox: "0 -5 10 10", refX: 9, markerUnits: "userSpaceOnUse",
        markerWidth: sizes.arrow, markerHeight: sizes.arrow, orient: "auto",
      });
      draw(marker, "path", { d: "M10 0L0 3.8L2.5 0L0 -3.8Z", class: `head ${kind}` });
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
    this.viewport.hold(svg.getBBox());
  }

  /** @param {{from: number, to: number, kind: string, side: string, path: number[][], gaps?: number[][][], arrow?: boolean}} edge */
  addEdge(edge) {
    const [start, ...rest] = edge.path;
    const gaps = (edge.gaps ?? []).map(([from, to]) => `L${from}M${to}`).join("");
    const d = `M${start}${gaps}${rest.length > 1 ? "C" : "L"}${rest.join(" ")}`;
    const line = draw(this.svg, "path", { class: `edge ${edge.kind}`, d });
    if (edge.arrow) line.setAttribute("marker-end", `url(#${this.svg.id}-${edge.kind})`);
    if (edge.kind === "red") {
      this.places[edge.to].redLine = line;
    } else {
      Object.assign(this.places[edge.to], { parent: this.places[edge.from], side: +(edge.side === "R"), line });
    }
  }

  /**
   * Gives a place of H another size, and takes its edge to the new rim.
   * @param {object} place
   * @param {number} radius
   */
  resize(place, radius) {
    if (place.radius === radius) return;
    place.radius = radius;
    place.circle.setAttribute("r", String(radius));
    if (!place.line) return;
    const [from, to] = [place.parent.node, place.node];
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    const at = (share) => [from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)];
    place.line.setAttribute("d", `M${at(from.w / 2 / length)}L${at(1 - radius / length)}`);
  }
}
