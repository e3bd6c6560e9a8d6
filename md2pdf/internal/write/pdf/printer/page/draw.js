// Formulas, diagrams and images for the formats that are not printed.
"use strict";

// draw sets each sketch in a frame of its own, and returns {drawings, problems}.
async function draw(board) {
  const { problems, warn } = newReport();
  const body = document.body;

  body.replaceChildren();
  Object.assign(document.documentElement, { lang: board.lang, dir: "ltr" });
  await setStyles(board.styles);
  body.className = "";
  body.style.cssText = `margin: 0; padding: 0; border: 0; width: ${board.textWidth}pt; background: #fff`;
  const frames = board.sketches.map(({ html }) => body.appendChild(Object.assign(document.createElement("div"), { innerHTML: html })));
  // Mermaid numbers its elements from when it was loaded, which would make markup depend on earlier documents.
  if (frames.some((frame, i) => !board.sketches[i].raster && frame.querySelector(".diagram"))) loading.delete("mermaid/mermaid.min.js");

  await awaitImages(warn);
  await typesetFormulas(warn, "", "htmlAndMathml");
  await drawDiagrams(warn);
  for (const line of all(".diagram .today")) line.remove();
  await awaitFonts();

  const drawings = frames.map(({ firstElementChild: drawn }) => ({
    done: drawn.matches("img, math, :has(> .katex, > .katex-display, > svg)"),
  }));
  for (const [i, frame] of frames.entries()) {
    if (drawings[i].done && !board.sketches[i].raster) Object.assign(drawings[i], markupOf(frame.firstElementChild));
  }
  const pictured = [...frames.keys()].filter((i) => drawings[i].done && board.sketches[i].raster);
  body.replaceChildren(...pictured.map((i) => frames[i]));
  for (const [n, box] of stack(pictured.map((i) => frames[i])).entries()) Object.assign(drawings[pictured[n]], box);
  findSmallDiagrams(warn);
  return { drawings, problems };
}

function markupOf(drawn) {
  const fonts = all(".katex *", drawn).filter((part) => part.firstChild instanceof Text)
    .flatMap((part) => getComputedStyle(part).fontFamily.match(/KaTeX_\w+/g) ?? []);
  return { html: drawn.innerHTML, fonts: [...new Set(fonts)] };
}

// stack shrinks each frame to its content, in whole pixels, and returns where they are.
function stack(frames) {
  const baselines = frames.map((frame) => {
    const drawn = frame.firstElementChild;
    const inline = drawn.matches(".math:not(.math-display), math:not([display=block])");
    frame.style.cssText = "display: flow-root; width: max-content; white-space: nowrap; line-height: 0";
    drawn.style.margin = "0";
    if (drawn.matches("img")) {
      Object.assign(drawn.style, { display: "block", maxWidth: document.body.style.width, maxHeight: "none" });
    } else if (drawn.matches(".diagram")) {
      const { width, height } = drawn.firstElementChild.getBoundingClientRect();
      const box = drawn.firstElementChild.viewBox.baseVal;
      const natural = parseFloat(drawn.firstElementChild.style.maxWidth) || width;
      const fitted = Math.min(natural, parseFloat(getComputedStyle(document.body).width));
      drawn.firstElementChild.style.cssText += `;display: block; width: ${fitted}px; height: ${box?.width ? fitted * box.height / box.width : height}px`;
    } else {
      // An italic letter leans out of its box, and an equation's number needs the whole line.
      frame.style.padding = "1px";
      if (drawn.querySelector("mtable[width], .mml-eqn-num")) frame.style.width = "auto";
    }
    return inline && frame.appendChild(Object.assign(document.createElement("span"), { style: "display: inline-block" }));
  });
  const sizes = frames.map((frame) => frame.getBoundingClientRect());
  for (const [i, frame] of frames.entries()) {
    Object.assign(frame.style, { width: Math.ceil(sizes[i].width || 1) + "px", height: Math.ceil(sizes[i].height || 1) + "px" });
  }
  return frames.map((frame, i) => {
    const { top, bottom, width, height } = frame.getBoundingClientRect();
    return { top, width, height, depth: baselines[i] ? bottom - baselines[i].getBoundingClientRect().bottom : 0 };
  });
}
