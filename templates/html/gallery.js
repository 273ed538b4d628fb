// Filters the cards of a gallery, and puts them on the page a batch at a time.
"use strict";

const BATCH = 120;
const main = document.querySelector("main");
const filter = document.getElementById("filter");
const more = document.getElementById("more");
const cards = [...main.children, ...document.querySelector("template").content.children].map(
  (element) => ({ element, text: element.textContent.toLowerCase() }),
);
let matches = cards;

function showMore() {
  const shown = main.childElementCount;
  main.append(...matches.slice(shown, shown + BATCH).map((card) => card.element));
  more.hidden = main.childElementCount === matches.length;
}

function applyFilter() {
  const words = filter.value.toLowerCase().split(/\s+/);
  matches = cards.filter((card) => words.every((word) => card.text.includes(word)));
  document.getElementById("count").value = `${matches.length} of ${cards.length}`;
  main.replaceChildren();
  showMore();
}

filter.addEventListener("input", applyFilter);
more.addEventListener("click", showMore);
new IntersectionObserver(
  (changes) => {
    if (changes.some((change) => change.isIntersecting)) showMore();
  },
  { rootMargin: "600px" },
).observe(more);
applyFilter();
