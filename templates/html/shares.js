// The labels that a vertex can take, and how likely each is: in words and as bars.
/* global draw, grouped */
/* exported Shares */
"use strict";

class Shares {
  /**
   * @param {SVGSVGElement} svg
   * @param {{ranges: number[][], shares?: number[][], sharesFrom?: number}} data each row of
   *   shares covers its vertex's range; `sharesFrom` counts the samples, and is 0 if they are exact
   */
  constructor(svg, data) {
    this.svg = svg;
    this.data = data;
  }

  /** Rounding never makes a share look certain or impossible. @param {number} share */
  static percent(share) {
    if (share < 0.001) return "<0.1%";
    if (share > 0.99) return ">99%";
    return `${Number((100 * share).toFixed(share < 0.1 ? 1 : 0))}%`;
  }

  /**
   * @param {number} vertex
   * @param {number | undefined} label the one that it has now
   */
  describe(vertex, label) {
    const [least, greatest] = this.data.ranges[vertex];
    if (least === greatest) return `Every labelling gives it ${least}.`;
    const range = `It can take the labels ${least} to ${greatest}`;
    const row = this.data.shares?.[vertex];
    if (!row) return `${range}; G is too large to say how likely each is.`;
    const told = this.toldLabel(vertex, label);
    const source = this.data.sharesFrom ? `${grouped(this.data.sharesFrom)} samples (an estimate)` : "all labellings";
    return `${range}, and gets ${told} in ${Shares.percent(row[told - least])} of ${source}.`;
  }

  /**
   * The label whose share is spelt out: the present one, or else the likeliest.
   * @param {number} vertex
   * @param {number | undefined} label
   */
  toldLabel(vertex, label) {
    const row = this.data.shares[vertex];
    return label ?? this.data.ranges[vertex][0] + row.indexOf(Math.max(...row));
  }

  clear() {
    this.svg.replaceChildren();
  }

  /**
   * @param {number} vertex
   * @param {number | undefined} label
   */
  show(vertex, label) {
    const LINE = 13; // pixels for a line of text, above and below the bars
    const TEXT = 38; // and across
    const row = this.data.shares?.[vertex];
    if (!row) return;
    const bars = draw(this.svg, "g"); // an empty chart may have no height
    const { width, height } = this.svg.getBoundingClientRect();
    const least = this.data.ranges[vertex][0];
    const step = Math.min(48, (width - TEXT) / row.length);
    const every = Math.ceil(24 / step);
    const highest = Math.max(...row);
    const told = this.toldLabel(vertex, label);
    for (const [i, share] of row.entries()) {
      const x = TEXT / 2 + (i + 0.5) * step;
      const tall = share > 0 ? Math.max(1, (share / highest) * (height - 2 * LINE)) : 0;
      const y = height - LINE - tall;
      const bar = draw(bars, "g", { class: least + i === label ? "current" : "", "data-label": least + i, "data-share": share });
      draw(bar, "rect", { x: x - 0.42 * step, y, width: 0.84 * step, height: tall });
      if (i % every === 0) draw(bar, "text", { x, y: height - 2 }).textContent = least + i;
      const percent = row.length === 1 ? "100%" : Shares.percent(share);
      if (step >= TEXT) {
        draw(bar, "text", { x, y: y - 3 }).textContent = percent;
      } else if (least + i === told) {
        const middle = Math.min(Math.max(x, 1.3 * TEXT), width - 1.3 * TEXT);
        draw(bar, "path", { class: "edge", d: `M${x} ${LINE - 1}V${y}` });
        draw(bar, "text", { x: middle, y: LINE - 3 }).textContent = `label ${told}: ${percent}`;
      }
    }
  }
}
