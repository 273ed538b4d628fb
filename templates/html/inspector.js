// The inspector's state and controls.
/* global Model, GraphView, BtreeView */
"use strict";

const byId = (/** @type {string} */ id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const graph = new Model(data);
const G = new GraphView(byId("G"), data.scene.panels[0], data);
const H = new GraphView(byId("H"), data.scene.panels[1], data);
const T = new BtreeView(byId("T"), data);

// The slider walks from one labelling to the next, so it spans only as many as is quick.
const WINDOW = Math.max(20, Math.min(1000, Math.floor(1e6 / graph.n ** 2)));
const count = data.count ? BigInt(data.count) : null;

const state = {
  sequence: data.sequence.map((vertex) => vertex - 1), // may be unfinished while it is built
  time: graph.n,
  index: BigInt(data.index), // of the sequence; null if that is not known
  base: BigInt(data.index), // the index at the left end of the slider
};

const now = () => state.sequence.slice(0, state.time);
const isComplete = () => state.sequence.length === graph.n;
const plural = (/** @type {number} */ number, /** @type {string} */ word) => `${number} ${word}${number === 1 ? "" : "s"}`;

/**
 * @param {object} place
 * @param {(string | false)[]} classes
 * @param {number | undefined} label
 * @param {string} name for a screen reader; "" takes it out of the order of Tab
 */
function dress(place, classes, label, name) {
  place.group.setAttribute("class", ["node", ...classes.filter(Boolean)].join(" "));
  place.group.setAttribute("tabindex", name ? "0" : "-1");
  place.group.setAttribute("aria-label", name);
  place.text.textContent = label ?? "";
}

/** @param {Map<number, number>} labels */
function showG(labels) {
  const available = data.all ? graph.available(now()) : [];
  for (const place of G.places) {
    const label = labels.get(place.vertex);
    const choice = available.indexOf(place.vertex) + 1;
    const name = choice ? `available vertex ${choice}` : label && graph.isBranching(place.vertex) ? `branching ${label}` : "";
    dress(place, [place.node.kind, !label && "later", choice > 0 && "available", label === state.time && "newest"], label, name);
  }
}

/** @param {Map<number, number>} labels */
function showH(labels) {
  const { slots } = graph.walk(now());
  let leaves = 0;
  for (const place of H.places) {
    const label = labels.get(place.vertex);
    const shown = !place.parent || labels.has(place.parent.vertex);
    place.leaf = shown && !label ? ++leaves : 0;
    place.keys = slots[place.leaf - 1]?.keys;
    const name = place.leaf ? `external vertex ${place.leaf}` : label && graph.isBranching(place.vertex) ? `branching ${label}` : "";
    dress(place, [label ? place.node.kind : "external", label === state.time && "newest"], label, name);
    H.resize(place, label ? place.node.w / 2 : H.places.at(-1).node.w / 2);
    place.line?.setAttribute("class", label ? "edge" : "edge dotted");
    for (const element of [place.group, place.line]) element?.toggleAttribute("hidden", !shown);
  }
}

function showHint() {
  for (const element of document.querySelectorAll(".lit")) element.classList.remove("lit");
  byId("status").textContent =
    data.all && state.time < graph.n
      ? `Click a dashed vertex of G to give it the label ${state.time + 1}.`
      : "Point at an external vertex of H to see its leaf, or at a branching to see its key.";
}

function showControls() {
  Object.assign(byId("time"), { max: graph.n, value: state.time });
  byId("time-text").value = `${state.time} of ${graph.n}`;
  const slider = byId("labelling");
  slider.disabled = state.index === null;
  if (state.index !== null) {
    if (state.index < state.base || state.index >= state.base + BigInt(WINDOW) || state.index <= WINDOW) {
      state.base = state.index <= WINDOW ? 1n : state.index - BigInt(WINDOW >> 1);
    }
    slider.max = count === null ? WINDOW - 1 : Math.min(WINDOW - 1, Number(count - state.base));
    slider.value = Number(state.index - state.base);
  }
  byId("labelling-text").value = `${state.index ?? "your own"}${count === null ? "" : `${state.index === null ? ", one" : ""} of ${count}`}`;
  byId("undo").disabled = state.time === 0;
  for (const step of document.querySelectorAll(".step")) step.textContent = state.time;
  const split = data.kept[0] > data.kept[1] ? " --split upper" : "";
  byId("command").textContent = isComplete()
    ? `btfig bijection --order ${data.order}${split} --historic '${graph.walk(state.sequence).notation}' -o history.pdf`
    : `${plural(graph.n - state.sequence.length, "label")} to go`;
}

function show() {
  const labels = new Map(now().map((vertex, i) => [vertex, i + 1]));
  showG(labels);
  showH(labels);
  T.show(graph.btree(now()));
  showControls();
  showHint();
}

/** @param {object} place of G or H */
function light(place) {
  showHint();
  const label = now().indexOf(place.vertex) + 1;
  const lit = [];
  if (place.leaf) {
    lit.push(place.group, T.svg.querySelector(`[data-leaf="${place.leaf}"]`));
    byId("status").textContent = `External vertex ${place.leaf} is leaf ${place.leaf}, which holds ${plural(place.keys, "key")}.`;
  } else if (label && graph.isBranching(place.vertex)) {
    const twins = [...G.places, ...H.places].filter((other) => other.vertex === place.vertex);
    lit.push(...twins.map((twin) => twin.group), T.svg.querySelector(`[data-vertex="${place.vertex}"]`));
    byId("status").textContent = `Branching ${label} pushes up the key ${data.vertices[place.vertex].key}.`;
  }
  for (const element of lit) element.classList.add("lit");
}

/** @param {number} time */
function goTo(time) {
  state.time = Math.max(0, Math.min(time, state.sequence.length));
  show();
}

/** @param {number} steps forwards, or if negative backwards */
function turn(steps) {
  for (let i = 0; data.all && isComplete() && i < Math.abs(steps); i++) {
    const next = graph.neighbour(state.sequence, Math.sign(steps));
    if (!next) break;
    state.sequence = next;
    if (state.index !== null) state.index += BigInt(Math.sign(steps));
  }
  show();
}

/** The index of a complete sequence, if it is an early one. @param {number[]} sequence */
function findIndex(sequence) {
  for (let index = 1; index <= WINDOW; index++) {
    sequence = graph.neighbour(sequence, -1);
    if (!sequence) return BigInt(index);
  }
  return null;
}

/** @param {number[]} sequence */
function build(sequence) {
  if (!data.all) return;
  Object.assign(state, { sequence, time: sequence.length });
  state.index = isComplete() ? findIndex(sequence) : null;
  show();
}

/** @param {object} place of G */
function choose(place) {
  if (!data.all || !graph.available(now()).includes(place.vertex)) return false;
  build([...now(), place.vertex]);
  return true;
}

const focusAvailable = () => G.svg.querySelector(".available")?.focus();
const undo = () => build(now().slice(0, -1));

const KEYS = {
  ArrowLeft: () => goTo(state.time - 1),
  ArrowRight: () => goTo(state.time + 1),
  Home: () => goTo(0),
  End: () => goTo(graph.n),
  ArrowUp: () => turn(-1),
  ArrowDown: () => turn(1),
  b: () => {
    build([]);
    focusAvailable();
  },
  u: () => {
    undo();
    focusAvailable();
  },
};

document.addEventListener("keydown", (event) => {
  const action = KEYS[event.key.length === 1 ? event.key.toLowerCase() : event.key];
  const slides = event.target === byId("labelling") && /Left|Right|Home|End/.test(event.key);
  if (!action || slides || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  action();
});

for (const place of [...G.places, ...H.places]) {
  for (const type of ["pointerenter", "focusin"]) place.group.addEventListener(type, () => light(place));
  for (const type of ["pointerleave", "focusout"]) place.group.addEventListener(type, showHint);
}
for (const place of G.places) {
  place.group.addEventListener("click", () => choose(place));
  place.group.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    if (choose(place)) focusAvailable();
  });
}
byId("time").addEventListener("input", (event) => goTo(Number(event.target.value)));
byId("labelling").addEventListener("input", (event) => turn(Number(state.base + BigInt(event.target.value) - state.index)));
byId("build").addEventListener("click", KEYS.b);
byId("undo").addEventListener("click", undo);
for (const element of document.querySelectorAll(".all")) element.hidden = !data.all;

// All three share one scale, the largest that fits the window; a large graph scrolls instead.
function fit() {
  const views = [G, H, T];
  const width = views.reduce((sum, view) => sum + view.box.width + 4, 0);
  const height = Math.max(...views.map((view) => view.box.height + 4));
  const scale = Math.min((innerWidth - 140) / width, (innerHeight - 240) / height, 24 / data.font);
  for (const view of views) view.zoom(Math.max(scale, 8 / data.font));
  const main = document.querySelector("main");
  main.style.justifyContent = scale < 8 / data.font ? "start" : "";
}

show();
T.measure();
fit();
addEventListener("resize", fit);
