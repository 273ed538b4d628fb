// A long text that shows a few lines, with a sign at each cut and a button for the whole.
/* exported Excerpt */
"use strict";

class Excerpt {
  /**
   * @param {HTMLElement} text whose height the style sheet bounds, unless it has the class "whole"
   * @param {string} offer the words of the button
   */
  constructor(text, offer) {
    this.text = text;
    this.offer = offer;
    this.lead = Object.assign(document.createElement("span"), { className: "lead", textContent: "…" });
    this.button = Object.assign(document.createElement("button"), { className: "more" });
    text.before(this.lead);
    text.after(this.button);
    this.button.addEventListener("click", () => {
      text.classList.toggle("whole");
      this.update();
    });
    text.addEventListener("scroll", () => this.update());
    addEventListener("resize", () => this.update());
  }

  update() {
    const { text, button } = this;
    const SLACK = 4; // pixels by which a line's ink may overflow
    const isWhole = text.classList.contains("whole");
    button.textContent = isWhole ? "Show less" : `… ${this.offer}`;
    button.hidden = !isWhole && text.scrollHeight <= text.clientHeight + SLACK;
    this.lead.style.visibility = text.scrollTop > SLACK ? "" : "hidden";
    this.lead.hidden = button.hidden;
  }
}
