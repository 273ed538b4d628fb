// What every interactive page needs: elements, wording, keys and the address.
/* exported byId, draw, plural, grouped, bindKeys, Address */
"use strict";

const byId = (/** @type {string} */ id) => document.getElementById(id);
const plural = (/** @type {number} */ number, /** @type {string} */ word) => `${number} ${word}${number === 1 ? "" : "s"}`;
const grouped = (/** @type {bigint | number} */ number) => number.toLocaleString("en-US");

/**
 * Appends an element of the parent's own kind, HTML or SVG.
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

/**
 * Gives keys their actions wherever the focus is, unless an element has stopped the event.
 * @param {Record<string, () => void>} actions by the key's name; letters in lower case
 */
function bindKeys(actions) {
  document.addEventListener("keydown", (event) => {
    const action = actions[event.key.length === 1 ? event.key.toLowerCase() : event.key];
    if (!action || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    action();
  });
}

/** The reader's place, kept after the # of the address. */
class Address {
  static PAUSE_MS = 100; // browsers refuse a flood of changes
  #waiting = null;
  #timer = 0;

  read() {
    return new URLSearchParams(location.hash.slice(1));
  }

  /** @param {Record<string, string>} place */
  write(place) {
    this.#waiting = place;
    if (!this.#timer) this.#flush();
  }

  #flush() {
    this.#timer = 0;
    if (!this.#waiting) return;
    history.replaceState(null, "", `${location.href.split("#")[0]}#${new URLSearchParams(this.#waiting)}`);
    this.#waiting = null;
    this.#timer = setTimeout(() => this.#flush(), Address.PAUSE_MS);
  }
}
