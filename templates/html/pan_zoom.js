// Zooming and panning of the SVG in a <figure>, by buttons, wheel, dragging and pinching.
/* global draw */
/* exported PanZoom */
"use strict";

/** @typedef {{x: number, y: number, width: number, height: number}} Box */

class PanZoom {
  static MARGIN = 8; // pixels
  static DRAG = 5; // pixels that tell a drag from a click
  static HAIR = 0.55; // pixels
  static STEP = 1.6;

  /**
   * @param {SVGSVGElement} svg
   * @param {number} font the size of its text, which bounds the scale
   */
  constructor(svg, font) {
    this.svg = svg;
    this.largestFit = 20 / font;
    this.largest = 60 / font;
    this.legible = 12 / font;
    this.box = { x: 0, y: 0, width: 1, height: 1 };
    this.zoomed = null; // the middle and the scale; null while the whole is fitted
    this.pointers = new Map();
    this.addButtons();
    this.listen();
    this.size = svg.getBoundingClientRect();
    new ResizeObserver(() => {
      this.size = svg.getBoundingClientRect();
      this.apply();
    }).observe(svg);
  }

  addButtons() {
    const add = (text, name, action) => {
      const button = draw(this.svg.parentElement.querySelector("figcaption"), "button", { "aria-label": name, title: name });
      button.textContent = text;
      button.addEventListener("click", action);
      return button;
    };
    this.outButton = add("−", "Zoom out", () => this.zoom(1 / PanZoom.STEP));
    add("+", "Zoom in", () => this.zoomIn());
    this.fitButton = add("Fit", "Show the whole", () => this.zoom(0));
  }

  listen() {
    const { svg, pointers } = this;
    svg.addEventListener("wheel", (event) => {
      const pageScrolls = document.documentElement.scrollHeight > innerHeight;
      if (pageScrolls && !event.ctrlKey) return;
      event.preventDefault();
      const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 30 * event.deltaY;
      this.zoom(Math.exp(-pixels / 300), event);
    }, { passive: false });
    svg.addEventListener("pointerdown", (event) => pointers.set(event.pointerId, event));
    svg.addEventListener("pointermove", (event) => this.drag(event));
    for (const type of ["pointerup", "pointercancel"]) addEventListener(type, (event) => pointers.delete(event.pointerId));
  }

  /** @param {PointerEvent} event */
  drag(event) {
    const last = this.pointers.get(event.pointerId);
    if (!last) return;
    const distance = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
    if (!this.svg.hasPointerCapture(event.pointerId) && distance(event, last) < PanZoom.DRAG) return;
    this.svg.setPointerCapture(event.pointerId);
    this.pointers.set(event.pointerId, event);
    const other = [...this.pointers.values()].find((pointer) => pointer !== event);
    if (other) {
      this.zoom(distance(event, other) / Math.max(1, distance(last, other)), other);
    } else if (this.zoomed) {
      this.zoomed.x -= (event.clientX - last.clientX) / this.zoomed.scale;
      this.zoomed.y -= (event.clientY - last.clientY) / this.zoomed.scale;
      this.apply();
    }
  }

  fitted() {
    const { x, y, width, height } = this.box;
    const room = (length) => Math.max(1, length - 2 * PanZoom.MARGIN);
    const scale = Math.min(room(this.size.width) / width, room(this.size.height) / height, this.largestFit);
    return { x: x + width / 2, y: y + height / 2, scale };
  }

  /** The first press makes the text legible at once, around the point last followed. */
  zoomIn() {
    const wasWhole = !this.zoomed;
    this.zoom(Math.max(PanZoom.STEP, this.legible / (this.zoomed ?? this.fitted()).scale));
    if (wasWhole && this.followed) this.follow(this.followed);
  }

  /**
   * @param {number} factor
   * @param {{clientX: number, clientY: number}} [fixed] the point that stays; otherwise the middle
   */
  zoom(factor, fixed) {
    const view = this.zoomed ?? this.fitted();
    const scale = Math.min(view.scale * factor, this.largest);
    if (scale <= this.fitted().scale * 1.001) {
      this.zoomed = null;
    } else {
      const { left, top, width, height } = this.svg.getBoundingClientRect();
      const right = fixed ? fixed.clientX - left - width / 2 : 0;
      const down = fixed ? fixed.clientY - top - height / 2 : 0;
      const shift = 1 / view.scale - 1 / scale;
      this.zoomed = { x: view.x + right * shift, y: view.y + down * shift, scale };
    }
    this.apply();
  }

  /** Says where the drawing lies. @param {Box} box */
  hold(box) {
    this.box = box;
    this.apply();
  }

  /** Brings a point into view, if it is not well within. @param {{x: number, y: number}} point */
  follow(point) {
    this.followed = point;
    const view = this.zoomed;
    if (!view) return;
    if (Math.abs(point.x - view.x) * view.scale > 0.45 * this.size.width) view.x = point.x;
    if (Math.abs(point.y - view.y) * view.scale > 0.45 * this.size.height) view.y = point.y;
    this.apply();
  }

  /** Brings a whole box into view, drawing back from the reader's scale only while it must. @param {Box} box */
  frame(box) {
    const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    this.followed = middle;
    const view = this.zoomed;
    if (!view) return;
    const [across, down] = [this.size.width, this.size.height].map((length) => Math.max(1, length - 2 * PanZoom.MARGIN));
    view.chosenScale ??= view.scale;
    view.scale = Math.min(view.chosenScale, across / box.width, down / box.height);
    if ((2 * Math.abs(middle.x - view.x) + box.width) * view.scale > across) view.x = middle.x;
    if ((2 * Math.abs(middle.y - view.y) + box.height) * view.scale > down) view.y = middle.y;
    this.apply();
  }

  apply() {
    const view = this.zoomed ?? this.fitted();
    const width = this.size.width / view.scale;
    const height = this.size.height / view.scale;
    const withinDrawing = (middle, seen, start, length) => {
      const play = Math.max(0, (length - seen) / 2 + (3 * PanZoom.MARGIN) / view.scale);
      return Math.min(Math.max(middle, start + length / 2 - play), start + length / 2 + play);
    };
    view.x = withinDrawing(view.x, width, this.box.x, this.box.width);
    view.y = withinDrawing(view.y, height, this.box.y, this.box.height);
    this.svg.setAttribute("viewBox", `${view.x - width / 2} ${view.y - height / 2} ${width} ${height}`);
    // Lines that would fade away in a far view are drawn this wide.
    this.svg.style.setProperty("--hair", (PanZoom.HAIR / view.scale).toFixed(1));
    this.svg.classList.toggle("zoomed", this.zoomed !== null);
    this.outButton.disabled = !this.zoomed;
    this.fitButton.disabled = !this.zoomed;
  }
}
