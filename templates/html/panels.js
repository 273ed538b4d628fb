// The inspector's three panels at one moment of one labelling, and what pointing at them shows.
/* global byId, plural, Btree, BtreeView, GraphView, Shares */
/* exported Panels */
"use strict";

/**
 * @typedef {object} Moment
 * @property {number[]} sequence the vertices that have their labels
 * @property {boolean} isOwn whether it is of the input's own history
 * @property {boolean} isBuilding
 * @property {Set<number>} moved the vertices whose labels have just changed
 */

class Panels {
  /**
   * @param {Model} graph
   * @param {object} data
   */
  constructor(graph, data) {
    this.graph = graph;
    this.data = data;
    this.G = new GraphView(byId("G"), data.scene.panels[0], data);
    this.H = new GraphView(byId("H"), data.scene.panels[1], data);
    this.T = new BtreeView(byId("T"), data);
    this.shares = new Shares(byId("shares"), data);
    Object.assign(this, graph.chooseKeys());
    data.permutation?.forEach((key, i) => (this.inserted[data.own[i]] = key));
    this.pointed = null;
    for (const view of [this.G, this.H]) this.listen(view);
  }

  /** @param {GraphView} view */
  listen(view) {
    view.svg.addEventListener("click", (event) => event.target === view.svg && this.point(null));
    for (const place of view.places) {
      const { group } = place;
      for (const type of ["pointerenter", "focusin"]) group.addEventListener(type, () => this.point(place));
      group.addEventListener("focusin", () => group.matches(":focus-visible") && view.viewport.follow(place.node));
      group.addEventListener("focusout", () => this.pointed === place && this.point(null));
      // A finger leaves as soon as it has tapped.
      group.addEventListener("pointerleave", (event) => event.pointerType !== "touch" && this.point(null));
    }
  }

  /** @param {Moment} moment */
  show(moment) {
    this.moment = moment;
    this.time = moment.sequence.length;
    this.labels = new Map(moment.sequence.map((vertex, i) => [vertex, i + 1]));
    this.slots = this.graph.walk(moment.sequence).slots;
    this.showG();
    this.showH();
    this.showT();
    this.point(this.pointed?.group.hasAttribute("hidden") ? null : this.pointed);
  }

  /** Keeps a vertex, and the key that it inserts, in view. @param {number | undefined} vertex */
  follow(vertex) {
    if (!this.labels.has(vertex)) return;
    for (const view of [this.G, this.H]) view.viewport.follow(view.places.find((place) => place.vertex === vertex).node);
    this.T.follow(this.inserted[vertex]);
  }

  /**
   * @param {object} place
   * @param {(string | false)[]} classes
   * @param {string} name for a screen reader; "" takes it out of the order of Tab
   */
  dress(place, classes, name) {
    const label = this.labels.get(place.vertex);
    const marks = [label === this.time && "newest", !place.leaf && this.moment.moved.has(place.vertex) && "moved"];
    const attributes = { class: ["node", ...classes, ...marks].filter(Boolean).join(" "), tabindex: name ? "0" : "-1", "aria-label": name };
    // Most places stay as they are, and to touch one costs its layout.
    for (const [key, value] of Object.entries(attributes)) {
      if (place.group.getAttribute(key) !== value) place.group.setAttribute(key, value);
    }
    if (place.text.textContent !== String(label ?? "")) place.text.textContent = label ?? "";
  }

  /** @param {number} vertex */
  nameOf(vertex) {
    const kind = this.graph.isBranching(vertex) ? "branching" : "vertex";
    return this.labels.has(vertex) ? `${kind} ${this.labels.get(vertex)}` : `${kind} without a label`;
  }

  showG() {
    const { isBuilding, sequence } = this.moment;
    const available = isBuilding ? this.graph.available(sequence) : [];
    for (const place of this.G.places) {
      const choice = available.indexOf(place.vertex) + 1;
      const usualName = isBuilding ? "" : this.nameOf(place.vertex);
      const classes = [place.node.kind, !this.labels.has(place.vertex) && "later", choice > 0 && "available"];
      this.dress(place, classes, choice ? `available vertex ${choice}` : usualName);
    }
  }

  showH() {
    const { H, labels } = this;
    let leaves = 0;
    for (const place of H.places) {
      const label = labels.get(place.vertex);
      const shown = !place.parent || labels.has(place.parent.vertex);
      place.leaf = shown && !label ? ++leaves : 0;
      const innerName = label && this.graph.isBranching(place.vertex) ? this.nameOf(place.vertex) : "";
      this.dress(place, [label ? place.node.kind : "external"], place.leaf ? `external vertex ${place.leaf}` : innerName);
      H.resize(place, label ? place.node.w / 2 : H.places.at(-1).node.w / 2);
      place.line?.setAttribute("class", label ? "edge" : "edge dotted");
      for (const element of [place.group, place.line]) element?.toggleAttribute("hidden", !shown);
    }
  }

  /** A labelling alone fixes the keys of a leaf only once no more will come; the rest are dots. */
  showT() {
    const { names, order, kept, permutation } = this.data;
    const knowsKeys = this.moment.isOwn && permutation !== undefined;
    const tree = new Btree(order, kept[0], this.moment.sequence.map((vertex) => this.inserted[vertex]));
    const { key: newKey, leaf, splits } = tree.last ?? { splits: [] };
    const nodeMarks = new Map(knowsKeys ? [] : [[leaf, "entered"]]);
    const keyMarks = new Map(knowsKeys ? [[newKey, "entered"]] : []);
    for (const { key, halves } of splits) {
      keyMarks.set(key, "promoted");
      for (const half of halves) nodeMarks.set(half, "split");
    }
    let leaves = 0;
    const shown = (node) => {
      const isKnown = node.children.length > 0 || this.slots[leaves++].isFinal || knowsKeys;
      const cells = node.keys.map((id) => ({ id, text: isKnown ? names[id] : null, mark: keyMarks.get(id) }));
      return { cells, children: node.children.map(shown), mark: nodeMarks.get(node) };
    };
    this.T.show(shown(tree.root));
    this.sentence = tree.describe((key) => names[key], knowsKeys);
  }

  /** @param {object | null} place of G or H */
  point(place) {
    this.pointed = place;
    for (const mark of ["lit", "blocking", "blocker"]) {
      for (const element of document.querySelectorAll(`.${mark}`)) element.classList.remove(mark);
    }
    this.shares.clear();
    byId("readout").classList.toggle("pointing", place !== null && !this.moment.isBuilding);
    let text = "Point at a vertex to see the labels that it can take, or at an external vertex of H to see its leaf.";
    if (place) text = place.leaf ? this.lightLeaf(place) : this.lightVertex(place.vertex);
    byId("status").textContent = text;
    this.keepReadoutOff(place);
  }

  /** On a small screen the readout floats at the foot; it moves above a vertex there. @param {object | null} place */
  keepReadoutOff(place) {
    const GAP = 24; // pixels, for a finger
    const readout = byId("readout");
    readout.style.translate = "";
    if (!place || getComputedStyle(readout).position !== "sticky") return;
    const vertex = place.group.getBoundingClientRect();
    const { top, height } = readout.getBoundingClientRect();
    if (vertex.bottom + GAP <= top) return;
    const belowControls = document.querySelector(".controls").getBoundingClientRect().bottom;
    readout.style.translate = `0 ${Math.min(belowControls, vertex.top - GAP - height) - top}px`;
  }

  /** @param {object} place an external vertex of H */
  lightLeaf({ group, leaf }) {
    for (const element of [group, this.T.svg.querySelector(`[data-leaf="${leaf}"]`)]) element.classList.add("lit");
    return `External vertex ${leaf} is leaf ${leaf}, which holds ${plural(this.slots[leaf - 1].keys, "key")}.`;
  }

  /** @param {number} vertex */
  lightVertex(vertex) {
    const label = this.labels.get(vertex);
    for (const twin of [...this.G.places, ...this.H.places]) twin.group.classList.toggle("lit", twin.vertex === vertex);
    this.shares.show(vertex, label);
    const pivot = this.pivots[vertex];
    if (label && pivot !== undefined) this.T.cells.get(pivot).element.classList.add("lit");
    const odds = this.shares.describe(vertex, label);
    const standing = `G-${vertex + 1} ${label ? `has the label ${label}` : "is still to be labelled"}`;
    if (pivot === undefined) return `Vertex ${standing}. ${odds}`;
    return `Branching ${standing} and ${label ? "pushes" : "will push"} up the key ${this.data.names[pivot]}. ${odds}`;
  }

  /** Marks the edges that keep a vertex from the next label, and says so. @param {number} vertex */
  showBlockers(vertex) {
    const place = this.G.places[vertex];
    const blockers = this.graph.blockers(vertex, this.labels);
    this.point(place);
    for (const { kind, from } of blockers) {
      (kind === "red" ? place.redLine : place.line).classList.add("blocking");
      this.G.places[from].group.classList.add("blocker");
    }
    // A black edge is white in dark mode.
    const kinds = blockers.map(({ kind }) => (kind === "red" ? "red" : "tree")).join(" and ");
    if (blockers.length === 0) return "That vertex has its label; Undo takes labels back.";
    if (blockers.length === 1) return `Blocked: the thick ${kinds} edge comes from a vertex that has no label yet.`;
    return `Blocked: the thick ${kinds} edges come from vertices that have no label yet.`;
  }
}
