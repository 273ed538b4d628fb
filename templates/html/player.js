// Steps through an animated SVG: its clock is stopped, and set from here.
/* global byId, bindKeys, Address, PanZoom, Transport */
"use strict";

/** @typedef {{start: number, end: number, caption: string}} Frame It stands still between these milliseconds. */

class Player {
  /**
   * @param {SVGSVGElement} svg
   * @param {Frame[]} frames
   */
  constructor(svg, frames) {
    this.svg = svg;
    this.frames = frames;
    this.shown = null;
    this.request = 0;
    this.address = new Address();
    this.transport = new Transport(byId("transport"), (index) => this.show(index));
    this.transport.stepLength = (index) => frames[index].end - (frames[index - 1]?.end ?? 0);
    bindKeys(this.transport.keys);
    svg.pauseAnimations();
    this.followAddress();
    addEventListener("hashchange", () => this.followAddress());
  }

  followAddress() {
    const wanted = Number.parseInt(this.address.read().get("frame"), 10) || 0;
    this.show(Math.max(0, Math.min(wanted, this.frames.length - 1)));
  }

  /** Glides to a neighbour of the frame that is shown, and jumps to any other. @param {number} index */
  show(index) {
    const before = this.shown;
    if (index === before) return;
    const frame = this.frames[index];
    this.shown = index;
    this.transport.show(index, this.frames.length - 1);
    byId("story").textContent = frame.caption;
    this.address.write({ frame: String(index) });
    cancelAnimationFrame(this.request);
    const glides = before !== null && !matchMedia("(prefers-reduced-motion: reduce)").matches;
    if (glides && index === before + 1) this.glide(this.frames[before].end, frame.start);
    else if (glides && index === before - 1) this.glide(this.frames[before].start, frame.end);
    else this.rest();
  }

  rest() {
    const { start, end } = this.frames[this.shown];
    this.svg.setCurrentTime((start + end) / 2 / 1000);
  }

  /**
   * @param {number} from
   * @param {number} to
   */
  glide(from, to) {
    const began = performance.now();
    const tick = () => {
      const passed = performance.now() - began;
      if (passed >= Math.abs(to - from)) {
        this.rest();
        return;
      }
      this.svg.setCurrentTime((from + Math.sign(to - from) * passed) / 1000);
      this.request = requestAnimationFrame(tick);
    };
    tick();
  }
}

{
  const { font, frames } = JSON.parse(byId("data").textContent);
  const svg = document.querySelector("figure > svg");
  const { x, y, width, height } = svg.viewBox.baseVal;
  svg.removeAttribute("width");
  svg.removeAttribute("height");
  new PanZoom(svg, font).hold({ x, y, width, height });
  new Player(svg, frames);
}
