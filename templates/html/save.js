// Saves panels as one SVG that needs no style sheet.
/* global draw */
/* exported saveSvg */
"use strict";

/** A copy of what is visible, with its styles as attributes. @param {SVGElement} element */
function styledCopy(element) {
  const copy = element.cloneNode(element.childElementCount === 0);
  const style = getComputedStyle(element);
  const names = ["fill", "stroke", "stroke-width", "stroke-opacity", "stroke-dasharray", "stroke-linecap"];
  if (element.tagName === "text") names.push("font-family", "font-size", "text-anchor");
  const plain = (value) => value.replace(/^calc\((.*)\)$/, "$1"); // other programs read no calc()
  for (const name of names) copy.setAttribute(name, plain(style.getPropertyValue(name)));
  for (const name of ["tabindex", "role", "aria-label"]) copy.removeAttribute(name);
  for (const child of element.children) {
    if (!child.matches("[hidden], .reach")) copy.append(styledCopy(child));
  }
  return copy;
}

/**
 * Each panel is saved whole, however it is zoomed.
 * @param {{svg: SVGSVGElement, caption: string}[][]} rows
 * @param {string} fileName
 */
function saveSvg(rows, fileName) {
  const GAP = 14;
  const page = getComputedStyle(document.body);
  const root = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  draw(root, "rect", { width: "100%", height: "100%", fill: page.backgroundColor });
  document.body.classList.add("saving");
  let width = 0;
  let top = GAP;
  for (const row of rows) {
    let left = GAP;
    let bottom = top;
    for (const { svg, caption } of row) {
      const box = svg.getBBox();
      const { fontFamily, fontSize } = getComputedStyle(svg);
      const size = parseFloat(fontSize);
      draw(root, "text", { x: left, y: top + size, fill: page.color, "font-family": fontFamily, "font-size": size }).textContent = caption;
      const group = draw(root, "g", { id: svg.id, transform: `translate(${left - box.x} ${top + 2 * size - box.y})` });
      group.append(...styledCopy(svg).children);
      left += Math.max(box.width, 0.55 * size * caption.length) + GAP;
      bottom = Math.max(bottom, top + 2 * size + box.height);
    }
    width = Math.max(width, left);
    top = bottom + GAP;
  }
  document.body.classList.remove("saving");
  root.setAttribute("viewBox", `0 0 ${width} ${top}`);
  root.setAttribute("width", `${width}pt`);
  root.setAttribute("height", `${top}pt`);
  const file = new Blob([new XMLSerializer().serializeToString(root)], { type: "image/svg+xml" });
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: fileName });
  link.click();
  URL.revokeObjectURL(link.href);
}
