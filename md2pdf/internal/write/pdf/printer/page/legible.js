// What KaTeX and Mermaid leave hard to read: labels that overprint, and type that has shrunk.
"use strict";

// clearEquationNumbers moves a formula aside that would run into its number, or else the number below it.
// The numbers of several lines must stay beside them, so such a formula is scaled down with them.
function clearEquationNumbers() {
  const classes = all(".math-display .katex-html > .katex-tag").map((number) => {
    const line = number.parentElement;
    const formula = sum(all(":scope > .katex-base", line).map((part) => part.getBoundingClientRect().width));
    const claimed = number.getBoundingClientRect().width + parseFloat(getComputedStyle(number).fontSize);
    const spare = line.getClientRects()[0]?.width - formula;
    if (!(spare < 2 * claimed) || line.querySelector(":scope > .katex-newline")) return [line, null];
    const numbered = all(".vlist > span", number).filter((row) => row.textContent.trim() || row.querySelector(".eqn-num"));
    return [line, spare >= claimed || numbered.length > 1 ? "number-beside" : "number-below"];
  });
  for (const [line, name] of classes) if (name) line.classList.add(name);
}

// thinTicks keeps every second or later date of a Gantt chart's axis, so that none touches the next.
function thinTicks(diagram) {
  for (const axis of all("svg[aria-roledescription=gantt] .grid", diagram)) {
    const labels = all(".tick text", axis);
    const boxes = labels.map((label) => label.getBoundingClientRect());
    const touches = (box, next) => next !== undefined && box.right + box.height / 2 > next.left;
    let stride = 1;
    while (boxes.some((box, i) => i % stride === 0 && touches(box, boxes[i + stride]))) stride++;
    labels.forEach((label, i) => { if (i % stride !== 0) label.remove(); });
  }
}

const smallestLabelPoints = 5;

// findSmallDiagrams warns of each diagram whose usual label is too small to read.
function findSmallDiagrams(warn) {
  for (const diagram of all(".diagram[data-line]")) {
    const sizes = all("svg text", diagram).filter((label) => label.textContent.trim() && label.getScreenCTM()).map((label) => {
      const { a, b } = label.getScreenCTM();
      return parseFloat(getComputedStyle(label).fontSize) * Math.hypot(a, b) / pixelsPerPoint;
    });
    const median = sizes.sort((a, b) => a - b)[sizes.length >> 1];
    if (median < smallestLabelPoints) {
      warn("small", diagram, `the diagram shrinks to fit the page, and its text to ${median.toFixed(1)} pt; ` +
        "split it, change its direction, or use a larger page");
    }
  }
}
