// What CSS cannot do for the text: hyphenate it, break its columns, scale it to fit, and notice a missing glyph.
"use strict";

function textNodes(root = document.body) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  return nodes;
}

const hyphenators = new Map();

// hyphenate puts soft hyphens where CSS says "hyphens: auto", since the
// headless browser has no dictionaries, and others have different ones.
async function hyphenate(patterns) {
  const blocks = new Set(all("p, li, dd, td, figcaption").filter((block) => getComputedStyle(block).hyphens === "auto"));
  if (!patterns || blocks.size === 0) return;
  const loaded = await Promise.all([load("hyphen/hyphen.js"), load(`hyphen/${patterns}.js`)]);
  if (loaded.includes(false)) return;
  if (!hyphenators.has(patterns)) {
    const name = "hyphenationPatterns" + patterns.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());
    hyphenators.set(patterns, createHyphenator(window[name], { html: false }));
  }
  const syllables = hyphenators.get(patterns);
  // Two letters stay before a break, and three go after it. Compounds and addresses stay whole.
  const split = (word) => syllables(word).replace(/(?<=^.)\u00ad|\u00ad(?=(\u00ad?[^\u00ad]){1,2}$)/g, "");
  const nodes = textNodes().filter(({ parentElement: parent }) =>
    getComputedStyle(parent).hyphens === "auto" && parent.closest("[lang]") === document.documentElement && !parent.closest("style, svg"));
  for (const node of nodes) {
    node.data = node.data.replace(/(?<![\p{L}\d\u00ad/_@.-])\p{L}\p{Ll}{5,}(?![\p{L}\d\u00ad/_@-])/gu, split);
  }
  for (const block of blocks) block.style.cssText += ';hyphens: manual; hyphenate-character: "-"';
}

// splitColumns starts new columns at each page break, as the browser ignores those within columns.
function splitColumns() {
  const main = document.querySelector("main");
  const style = getComputedStyle(main);
  if (style.columnCount === "auto" && style.columnWidth === "auto") return;
  const starts = all("main > article, main > article > *").filter((block) => getComputedStyle(block).breakBefore === "page");
  for (const start of starts.reverse()) {
    const rest = new Range();
    rest.selectNodeContents(main);
    rest.setStartBefore(start);
    const next = document.createElement("main");
    next.style.breakBefore = "page";
    next.append(rest.extractContents());
    main.after(next);
  }
}

// Three lines cannot be split without stranding one, yet the browser would do it.
function keepShortParagraphs() {
  const lines = (block) => block.offsetHeight / parseFloat(getComputedStyle(block).lineHeight);
  for (const block of all("p, li, dd").filter((block) => Math.round(lines(block)) === 3)) block.style.breakInside = "avoid";
}

// Smaller than this is hard to read, so a table's words or a formula's line are broken instead.
const smallestScale = { table: 0.55, formula: 0.8 };

// Measures are rounded, so a block that nearly fits does, and one that is scaled gets a little room to spare.
const fitsWithin = 0.998, undershoot = 0.99;

// fitWideBlocks scales down what is wider than its place. Otherwise the
// browser would cut it off, or shrink every page of the document.
function fitWideBlocks() {
  const scale = (block) => room(block) / width(block);
  const tooWide = (block) => scale(block) < fitsWithin;
  let wide = all("table, .math").filter((block) => !block.parentElement.closest("table, svg") && tooWide(block));
  for (const block of wide) block.classList.add("wide");

  const smallest = (block) => block.tagName === "TABLE" ? smallestScale.table : smallestScale.formula;
  for (const block of wide.filter((block) => scale(block) < smallest(block))) {
    block.classList.add("squeezed");
    if (block.tagName === "TABLE") block.style.zoom = smallest(block);
  }

  // Borders and small type do not scale evenly, so it may take another round.
  for (let round = 0; round < 3; round++) {
    wide = wide.filter(tooWide);
    const zooms = wide.map((block) => (parseFloat(block.style.zoom) || 1) * scale(block) * undershoot);
    wide.forEach((block, i) => { block.style.zoom = zooms[i]; });
  }
}

// The first rectangle of a block in columns is one column wide.
function room(block) {
  let parent = block.parentElement;
  while (getComputedStyle(parent).display === "inline") parent = parent.parentElement;
  const style = getComputedStyle(parent);
  return (parent.getClientRects()[0]?.width ?? Infinity) - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight);
}

function width(block) {
  const widths = [...block.getClientRects()].map((box) => box.width);
  if (block.classList.contains("math-display")) {
    widths.push(block.scrollWidth * (parseFloat(block.style.zoom) || 1));
  }
  return Math.max(1, ...widths);
}

// findMissingGlyphs warns of the characters that measure exactly as the box
// that stands for a character which no font has.
function findMissingGlyphs(warn) {
  const canvas = new OffscreenCanvas(1, 1).getContext("2d");
  const measure = (text) => {
    const m = canvas.measureText(text);
    return [m.width, m.actualBoundingBoxLeft, m.actualBoundingBoxRight, m.actualBoundingBoxAscent, m.actualBoundingBoxDescent].join();
  };
  // Each character is reported once, for the first chapter of a book that has it.
  const seen = new Set(), missing = new Map();
  for (const node of textNodes()) {
    for (const character of node.data.match(/[^\t-\r -~\u00a0-\u017f\u2010-\u2026\p{Z}\p{M}\p{DI}]/gu) ?? []) {
      if (seen.has(character) || node.parentElement.closest("style, nav.toc li")) continue;
      seen.add(character);
      const style = getComputedStyle(node.parentElement);
      canvas.font = `${style.fontStyle} ${style.fontWeight} 100px ${style.fontFamily}`;
      if (measure(character) !== measure("\u{10fffd}")) continue;
      const chapter = node.parentElement.closest("article[data-place]");
      missing.set(chapter, [...missing.get(chapter) ?? [], character]);
    }
  }
  for (const [chapter, characters] of missing) warnOfGlyphs(warn, chapter, characters);
}

function warnOfGlyphs(warn, chapter, missing) {
  const mostShown = 8;
  const shown = missing.slice(0, mostShown).map((c) => `${c} (U+${c.codePointAt(0).toString(16).toUpperCase().padStart(4, "0")})`).join(", ");
  warn("glyph", chapter, `no font has ${shown}${missing.length > mostShown ? ` and ${missing.length - mostShown} more` : ""}, so boxes are printed; ` +
    "install one that does, such as Debian's fonts-noto-core, fonts-noto-cjk or fonts-noto-color-emoji");
}
