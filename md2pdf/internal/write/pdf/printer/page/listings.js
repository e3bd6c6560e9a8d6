// The size of code: a listing that keeps to the theme's --code-columns does not wrap.
"use strict";

const pixelsPerPoint = 96 / 72;

// Code that would have to be smaller than this wraps instead.
const smallestCode = 6.5 * pixelsPerPoint;

// fitListings shrinks all listings alike until those of the full width fit, and an indented one further if it must.
function fitListings(columns) {
  if (columns === 0) return;
  const canvas = new OffscreenCanvas(1, 1).getContext("2d");
  const listings = all("pre").filter((pre) => !pre.closest("table")).map((pre) => {
    const style = getComputedStyle(pre);
    const size = parseFloat(style.fontSize);
    const sides = ["paddingLeft", "paddingRight", "borderLeftWidth", "borderRightWidth"].map((side) => parseFloat(style[side]));
    const inside = (pre.getClientRects()[0]?.width ?? Infinity) - sum(sides);
    const sampleSize = 1000;
    canvas.font = `${sampleSize}px ${style.fontFamily}`;
    const letterEms = canvas.measureText("0").width / sampleSize;
    const fitting = inside * undershoot / (Math.min(columns, longestLine(pre, parseInt(style.tabSize))) * letterEms);
    return { pre, size, fitting: fitting < smallestCode ? Infinity : fitting };
  });
  const common = listings.filter(({ pre }) => !pre.closest("li, dd, blockquote, .alert")).reduce((least, { fitting }) => Math.min(least, fitting), Infinity);
  for (const { pre, size, fitting } of listings) {
    if (Math.min(common, fitting) < size) pre.style.fontSize = Math.min(common, fitting) + "px";
  }
}

function longestLine(pre, tabSize) {
  const lines = pre.textContent.replaceAll("\t", " ".repeat(tabSize)).split("\n");
  return lines.reduce((longest, line) => Math.max(longest, line.trimEnd().length), 1);
}
