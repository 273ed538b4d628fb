// The ways to reach a labelling: by number where the page can count, and else by steps and samples.
/* global Labellings */
/* exported Catalogue */
"use strict";

/** @typedef {{sequence: number[], index: bigint | null}} Choice the index is null if unknown */

class Catalogue {
  static SLIDER_STEPS = 1000n;

  /**
   * @param {Model} graph
   * @param {{count: string, index: string, sequence: number[], own?: number[], ownIndex?: string, samples?: number[][]}} data
   */
  constructor(graph, data) {
    this.graph = graph;
    this.numbering = Labellings.of(graph.vertices, graph.path);
    this.total = this.numbering?.total ?? (data.count ? BigInt(data.count) : null);
    this.samples = data.samples ?? [];
    this.samplesTaken = 0;
    const sequence = data.sequence.map((vertex) => vertex - 1);
    this.known = [];
    if (data.index) this.known.push({ sequence, index: BigInt(data.index) });
    if (data.ownIndex) this.known.push({ sequence: data.own, index: BigInt(data.ownIndex) });
    this.start = this.of(sequence);
    this.own = data.own ? this.of(data.own) : null;
  }

  /** @param {number[]} sequence @returns {Choice} */
  of(sequence) {
    const known = this.known.find((choice) => String(choice.sequence) === String(sequence));
    if (known) return known;
    if (this.numbering) return { sequence, index: this.numbering.indexOf(sequence) };
    return { sequence, index: this.graph.neighbour(sequence, -1) ? null : 1n };
  }

  /** @param {number[]} sequence */
  isOwn(sequence) {
    return this.own !== null && String(sequence) === String(this.own.sequence);
  }

  /** @param {bigint} index */
  at(index) {
    return { sequence: this.numbering.at(index), index };
  }

  /** The labelling with a number as it was typed, or null. @param {string} text */
  named(text) {
    const digits = text.replace(/[\s,_]/g, "");
    if (!this.numbering || !/^\d+$/.test(digits)) return null;
    const index = BigInt(digits);
    return index >= 1n && index <= this.total ? this.at(index) : null;
  }

  /**
   * @param {Choice} choice
   * @param {1 | -1} direction
   */
  beside({ sequence, index }, direction) {
    const next = this.graph.neighbour(sequence, direction);
    if (!next) return null;
    return index === null ? this.of(next) : { sequence: next, index: index + BigInt(direction) };
  }

  get drawsUniformly() {
    return this.numbering !== null || this.samples.length > 0;
  }

  /** Samples are independent, so they are taken in turn. @param {Choice} present */
  random(present) {
    if (!this.drawsUniformly) return this.of(this.graph.shuffle(present.sequence));
    if (this.numbering) return this.at(this.numbering.random());
    return this.of(this.samples[this.samplesTaken++ % this.samples.length]);
  }

  /** The slider runs from the first labelling to the last, in this many even steps. */
  get sliderSteps() {
    return this.total - 1n < Catalogue.SLIDER_STEPS ? this.total - 1n : Catalogue.SLIDER_STEPS;
  }

  /** @param {string} position */
  atSlider(position) {
    return this.at(1n + (BigInt(position) * (this.total - 1n)) / this.sliderSteps);
  }

  /** The nearest position. @param {bigint} index */
  sliderAt(index) {
    const span = this.total - 1n;
    return span ? Number(((index - 1n) * this.sliderSteps + span / 2n) / span) : 0;
  }
}
