// The inspector's state and controls.
/* global Address, Catalogue, Excerpt, Model, Panels, Transport, bindKeys, byId, draw, grouped, plural, saveSvg */
"use strict";

const MOST_KEYS_ABREAST = 20; // a larger B-tree is wide, and lies below H

const data = JSON.parse(byId("data").textContent);
const graph = new Model(data);
const catalogue = new Catalogue(graph, data);
const transport = new Transport(byId("transport"), goTo);
const panels = new Panels(graph, data);
const address = new Address();
const numberBox = byId("number");
const excerpts = [
  new Excerpt(byId("keys"), `Show all ${graph.n}`),
  new Excerpt(byId("pi1"), `Show all ${data.pi1.length}`),
  new Excerpt(byId("command"), "Show all"),
];

const state = {
  choice: catalogue.start,
  time: graph.n,
  moved: new Set(), // by the last change of labelling
  draft: null, // while a labelling is built, its vertices so far
  timeBeforeDraft: 0,
};

const sequence = () => state.draft ?? state.choice.sequence;
const now = () => sequence().slice(0, state.time);
const isOwn = () => !state.draft && catalogue.isOwn(state.choice.sequence);
const canChoose = () => data.all && !state.draft;
const numberText = () => (state.choice.index === null ? "" : grouped(state.choice.index));

/**
 * @param {HTMLElement} list
 * @param {(string | number)[]} items
 */
function fillList(list, items) {
  for (const [i, item] of items.entries()) {
    if (i > 0) list.append(", ");
    draw(list, "span").textContent = item;
  }
  if (items.length === 0) list.append("empty");
}

/**
 * @param {HTMLElement} list
 * @param {number} done the items that lie in the past
 * @param {boolean} isFresh whether the last of them came with this step
 */
function markList(list, done, isFresh) {
  for (const [i, item] of [...list.children].entries()) {
    item.classList.toggle("future", i >= done);
    item.classList.toggle("current", isFresh && i === done - 1);
  }
  const current = list.querySelector(".current");
  if (current) list.scrollTop = current.offsetTop;
}

function showFacts() {
  const followsKeys = isOwn() && data.permutation !== undefined;
  markList(byId("keys"), followsKeys ? state.time : graph.n, followsKeys);
  markList(byId("pi1"), now().filter((vertex) => graph.isBranching(vertex)).length, graph.isBranching(now().at(-1) ?? -1));
  for (const step of document.querySelectorAll(".step")) step.textContent = state.time;
  const split = data.kept[0] > data.kept[1] ? " --split upper" : "";
  const notation = graph.walk(state.choice.sequence).notation;
  byId("command").textContent = `btfig bijection --order ${data.order}${split} --historic '${notation}' -o history.pdf`;
  byId("command-line").style.visibility = state.draft ? "hidden" : "";
  for (const excerpt of excerpts) excerpt.update();
}

function fitNumberBox() {
  numberBox.style.height = "0";
  numberBox.style.height = `${numberBox.scrollHeight + 2}px`;
}

function showChoice() {
  const { choice, draft } = state;
  const { total, numbering } = catalogue;
  for (const id of ["choosing", "choosing-help"]) byId(id).hidden = !canChoose();
  for (const id of ["building", "building-help"]) byId(id).hidden = !draft;
  byId("undo").disabled = !draft || state.time === 0;
  byId("left").textContent = `${plural(graph.n - state.time, "label")} to go`;
  byId("previous").disabled = !catalogue.beside(choice, -1);
  byId("next").disabled = !catalogue.beside(choice, 1);
  byId("own").disabled = isOwn();
  numberBox.value = numberText();
  numberBox.ariaInvalid = "false";
  if (numbering) {
    byId("total").textContent = `of ${grouped(total)}`;
    byId("labelling").value = catalogue.sliderAt(choice.index);
    fitNumberBox();
  } else {
    const all = total === null ? "too many to count" : grouped(total);
    byId("total").textContent = `${numberText() || "one"} of ${all}`;
  }
}

function story() {
  if (state.draft) return `Click a dashed vertex of G to give it the label ${state.time + 1}.`;
  const step = state.time ? `Step ${state.time}: ${panels.sentence}` : panels.sentence;
  const number = numberText() && `, labelling ${numberText()}`;
  const own = isOwn() ? `The input’s own history${data.all ? "" : number}. ` : "";
  const moved = state.moved.size ? `${plural(state.moved.size, "label")} moved (ringed). ` : "";
  return own + moved + step;
}

function show() {
  panels.show({ sequence: now(), isOwn: isOwn(), isBuilding: state.draft !== null, moved: state.moved });
  panels.follow(now().find((vertex) => state.moved.has(vertex)) ?? now().at(-1));
  transport.show(state.time, sequence().length, graph.n);
  byId("story").textContent = story();
  showChoice();
  showFacts();
}

function keepPlace() {
  if (state.draft) return;
  const place = {};
  if (data.all && catalogue.numbering) place.labelling = String(state.choice.index);
  else if (state.choice !== catalogue.start) place.vertices = state.choice.sequence.join(".");
  address.write({ ...place, time: String(state.time) });
}

/** What an address says wrongly is passed over. */
function restorePlace() {
  const place = address.read();
  const vertices = (place.get("vertices") ?? "").split(".").map(Number);
  const chosen = graph.isLabelling(vertices) ? catalogue.of(vertices) : catalogue.named(place.get("labelling") ?? "");
  const time = /^\d+$/.test(place.get("time")) ? Math.min(Number(place.get("time")), graph.n) : graph.n;
  Object.assign(state, { choice: (data.all && chosen) || catalogue.start, time, moved: new Set(), draft: null });
  show();
}

/** @param {number} time */
function goTo(time) {
  Object.assign(state, { time, moved: new Set() });
  show();
  keepPlace();
}

/** @param {Choice | null} choice */
function choose(choice) {
  if (!choice || !canChoose()) return;
  state.moved = new Set(choice.sequence.filter((vertex, i) => vertex !== state.choice.sequence[i]));
  state.choice = choice;
  show();
  keepPlace();
}

function chooseTyped() {
  if (numberBox.value === numberText()) return;
  const choice = catalogue.named(numberBox.value);
  choose(choice);
  if (choice) return;
  numberBox.ariaInvalid = "true";
  byId("story").textContent = `Give a whole number from 1 to ${grouped(catalogue.total)}.`;
}

/** Building ends with the last label. @param {number[]} draft */
function setDraft(draft) {
  transport.pause();
  if (draft.length === graph.n) Object.assign(state, { choice: catalogue.of(draft), draft: null });
  else state.draft = draft;
  goTo(draft.length);
}

const focusAvailable = () => panels.G.svg.querySelector(".available")?.focus();

function build() {
  if (!canChoose()) return;
  state.timeBeforeDraft = state.time;
  setDraft([]);
  panels.G.viewport.follow(panels.G.places[0].node);
  focusAvailable();
}

function undo() {
  if (state.draft) setDraft(now().slice(0, -1));
}

function cancel() {
  transport.pause();
  if (!state.draft) {
    numberBox.value = numberText();
    show();
    return;
  }
  state.draft = null;
  goTo(state.timeBeforeDraft);
  byId("build").focus();
}

/** Gives the next label if it may, and returns whether it did. @param {number} vertex */
function label(vertex) {
  if (!state.draft) return false;
  const isAvailable = graph.available(now()).includes(vertex);
  if (isAvailable) setDraft([...now(), vertex]);
  else byId("story").textContent = panels.showBlockers(vertex);
  return isAvailable;
}

function save() {
  panels.T.settle();
  const panel = ({ svg }, caption) => ({ svg, caption });
  const number = !state.draft && numberText() ? `, labelling ${numberText()}` : "";
  const graphs = [panel(panels.G, `G${number}`), panel(panels.H, `H at step ${state.time}`)];
  saveSvg([graphs, [panel(panels.T, `T at step ${state.time}`)]], `step-${state.time}.svg`);
}

const ACTIONS = {
  previous: () => choose(catalogue.beside(state.choice, -1)),
  next: () => choose(catalogue.beside(state.choice, 1)),
  random: () => canChoose() && choose(catalogue.random(state.choice)),
  own: () => choose(catalogue.own),
  build, undo, cancel, save,
};

function listen() {
  for (const [id, action] of Object.entries(ACTIONS)) byId(id).addEventListener("click", action);
  const undoByKey = () => {
    undo();
    focusAvailable();
  };
  bindKeys({ ...transport.keys, ArrowUp: ACTIONS.previous, ArrowDown: ACTIONS.next, r: ACTIONS.random, b: build, u: undoByKey, Escape: cancel });
  for (const { group, vertex } of panels.G.places) {
    group.addEventListener("click", () => label(vertex));
    group.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      if (label(vertex)) focusAvailable();
    });
  }
  byId("labelling").addEventListener("input", (event) => choose(catalogue.atSlider(event.target.value)));
  numberBox.addEventListener("focus", () => {
    transport.pause();
    numberBox.select();
  });
  numberBox.addEventListener("input", fitNumberBox);
  numberBox.addEventListener("change", chooseTyped);
  numberBox.addEventListener("keydown", (event) => {
    const movesCaret = numberBox.value !== numberText() && /^(ArrowLeft|ArrowRight|Home|End)$/.test(event.key);
    if (movesCaret || event.key.length === 1) event.stopPropagation();
    if (event.key !== "Enter") return;
    event.preventDefault();
    chooseTyped();
    numberBox.select();
  });
  addEventListener("resize", fitNumberBox);
  addEventListener("hashchange", restorePlace);
}

/** Leaves out the controls that this G cannot have. */
function setUp() {
  fillList(byId("keys"), data.permutation?.map((key) => data.names[key]) ?? data.names);
  byId("keys-name").textContent = data.permutation ? "Input keys" : "Sorted keys";
  document.querySelector("main").classList.toggle("abreast", graph.n <= MOST_KEYS_ABREAST);
  fillList(byId("pi1"), data.pi1);
  byId("own").hidden = !catalogue.own;
  if (!catalogue.drawsUniformly) byId("random").textContent = "Random (approximately uniform)";
  else if (!catalogue.numbering) byId("random").textContent = `Random (${catalogue.samples.length} samples)`;
  numberBox.hidden = !catalogue.numbering;
  byId("labelling").hidden = !catalogue.numbering || catalogue.total === 1n;
  if (!catalogue.numbering) return;
  byId("labelling").max = String(catalogue.sliderSteps);
  numberBox.style.width = `calc(${1.18 * String(catalogue.total).length}ch + 1.5rem)`; // with room for commas;
}

setUp();
listen();
restorePlace();
