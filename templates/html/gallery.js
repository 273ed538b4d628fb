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

/**
 * A pending card without its picture was not drawn, so its links lead to nothing or to old files.
 * @param {Element} card
 */
function markMissing(card) {
  const notice = document.createElement("p");
  notice.className = "missing";
  notice.textContent = "Not drawn";
  card.querySelector("a").replaceWith(notice);
  card.querySelector("nav").remove();
}

for (const { element } of cards) {
  const picture = element.querySelector("img[data-pending]");
  if (!picture) continue;
  picture.addEventListener("error", () => markMissing(element), { once: true });
  // Loading starts afresh, in case it failed before this script ran.
  picture.setAttribute("src", picture.getAttribute("src"));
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
