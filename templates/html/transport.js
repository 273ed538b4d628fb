// The controls of time: step and play buttons, a slider, and their keys.
/* global draw */
/* exported Transport */
"use strict";

class Transport {
  static STEP_MS = 1100;
  static ICONS = { back: "M10 2l1.5 1.5L7 8l4.5 4.5L10 14 4 8z", forward: "M6 2L4.5 3.5 9 8l-4.5 4.5L6 14l6-6z", play: "M4 2v12l10-6z", pause: "M3 2h4v12H3zM9 2h4v12H9z" };

  /**
   * @param {HTMLElement} row which takes the controls
   * @param {(time: number) => void} onChange must answer by calling `show`
   */
  constructor(row, onChange) {
    this.onChange = onChange;
    this.time = 0;
    this.last = 0;
    this.timer = 0;
    /** @type {(time: number) => number} How many milliseconds playing stays at a time. */
    this.stepLength = () => Transport.STEP_MS;
    this.keys = {
      ArrowLeft: () => this.seek(this.time - 1),
      ArrowRight: () => this.seek(this.time + 1),
      Home: () => this.seek(0),
      End: () => this.seek(this.last),
      p: () => (this.timer ? this.pause() : this.play()),
    };
    const add = (id, name, action) => {
      const button = draw(row, "button", { id, "aria-label": name, title: name });
      button.innerHTML = `<svg viewBox="0 0 16 16"><path d="${Transport.ICONS[id]}"/></svg>`;
      button.addEventListener("click", action);
      return button;
    };
    this.back = add("back", "Step back", this.keys.ArrowLeft);
    this.playButton = add("play", "Play", this.keys.p);
    this.forward = add("forward", "Step forward", this.keys.ArrowRight);
    this.slider = draw(row, "input", { id: "time", type: "range", min: 0, "aria-label": "Time" });
    this.slider.addEventListener("input", () => this.seek(Number(this.slider.value)));
    this.text = draw(row, "span", { id: "time-text" });
  }

  /**
   * @param {number} time
   * @param {number} last the latest time that can be reached
   * @param {number} length of the slider
   */
  show(time, last, length = last) {
    Object.assign(this, { time, last });
    Object.assign(this.slider, { max: length, value: time });
    this.text.textContent = `${time} of ${length}`;
    this.back.disabled = time === 0;
    this.forward.disabled = time === last;
    this.playButton.disabled = last === 0;
  }

  /** @param {number} time */
  seek(time) {
    this.pause();
    this.onChange(Math.max(0, Math.min(time, this.last)));
  }

  /** At the end, it starts again. */
  play() {
    if (this.last === 0) return;
    const advance = () => {
      this.onChange(this.time === this.last ? 0 : this.time + 1);
      if (this.time === this.last) this.pause();
      else this.timer = setTimeout(advance, this.stepLength(this.time));
    };
    this.dressPlayButton("pause", "Pause");
    advance();
  }

  pause() {
    clearTimeout(this.timer);
    this.timer = 0;
    this.dressPlayButton("play", "Play");
  }

  /**
   * @param {string} icon
   * @param {string} name
   */
  dressPlayButton(icon, name) {
    this.playButton.querySelector("path").setAttribute("d", Transport.ICONS[icon]);
    Object.assign(this.playButton, { ariaLabel: name, title: name });
  }
}
