// The script of the one page that a tab ever shows. Each document replaces the
// last one's content, so fonts and libraries are decoded once for a whole batch.
// mdbridge calls show, prints, and may call numberContents and print again.
"use strict";

// A heading's id becomes a global name, and these would mislead the libraries' loaders.
var define, exports, module;

const all = (selector, root = document.body) => [...root.querySelectorAll(selector)];
const loading = new Map();

// load adds a script or a stylesheet from the bundle, once. It yields whether that worked.
function load(name) {
  if (!loading.has(name)) {
    const element = name.endsWith(".css")
      ? Object.assign(document.createElement("link"), { rel: "stylesheet", href: "/bundle/" + name })
      : Object.assign(document.createElement("script"), { src: "/bundle/" + name });
    loading.set(name, settled(element));
    document.head.prepend(element);
  }
  return loading.get(name);
}

function settled(element) {
  return new Promise((resolve) => {
    element.onload = () => resolve(true);
    element.onerror = () => resolve(false);
  });
}

const sheets = [];

// setStyles leaves alone a sheet that has not changed, or its fonts would load again.
async function setStyles(texts) {
  for (const spare of sheets.splice(texts.length)) spare.remove();
  await Promise.all(texts.map((text, i) => {
    sheets[i] ??= document.head.appendChild(document.createElement("style"));
    if (sheets[i].textContent === text) return null;
    const imported = text.includes("@import") && settled(sheets[i]);
    sheets[i].textContent = text;
    return imported;
  }));
}

function newReport() {
  const problems = [];
  return { problems, warn: (kind, element, text) => problems.push({ kind, text: (element?.dataset.place ?? "") + text }) };
}

// show lays out a document, and returns its problems as {kind, text}.
async function show(job) {
  const { problems, warn } = newReport();
  const body = document.body;

  body.replaceChildren();
  Object.assign(document.documentElement, { lang: job.lang, dir: job.dir });
  await setStyles(job.styles);
  body.className = job.bodyClass;
  // Measured at the width that it will be printed at.
  body.style.width = job.textWidth + "pt";
  body.innerHTML = job.html;
  const imports = all("style").filter((style) => style.textContent.includes("@import")).map(settled);

  dropHiddenBacklinks();
  wrapRelativeLinks(job.linkPrefix);
  splitColumns();
  await Promise.all([...imports, awaitImages(warn), loadRunningFonts(job.runningText)]);
  await typesetFormulas(warn, job.formulaPrefix);
  await drawDiagrams(warn);
  await hyphenate(job.hyphenation);
  await awaitFonts();
  fitListings(job.codeColumns);
  fitColumns();
  clearEquationNumbers();
  fitWideBlocks();
  findSmallDiagrams(warn);
  findMissingGlyphs(warn);
  keepShortParagraphs();
  await awaitFonts();
  body.removeAttribute("style");
  return problems;
}

// numberContents takes the page of each id.
async function numberContents(pages) {
  for (const link of all(".toc a[href]")) {
    const number = link.querySelector(".toc-page");
    if (number) number.textContent = pages[decodeURIComponent(link.hash.slice(1))] ?? "";
  }
  await awaitFonts();
}

// For each page, Chromium looks up where every linked id is, also if the link does not show.
// The links back from the notes would double that work, which grows with pages times notes.
function dropHiddenBacklinks() {
  const hidden = all("a.footnote-backref").filter((link) => getComputedStyle(link).display === "none");
  for (const link of hidden) link.removeAttribute("href");
}

// A browser would print these as absolute addresses; mdbridge unwraps them in the PDF.
function wrapRelativeLinks(prefix) {
  for (const link of all("a[href]")) {
    const href = link.getAttribute("href");
    if (!/^(#|[a-z][a-z0-9+.-]*:)/i.test(href)) {
      link.setAttribute("href", prefix + encodeURIComponent(href).replaceAll("(", "%28").replaceAll(")", "%29"));
    }
  }
}

async function awaitImages(warn) {
  const images = all("img");
  await Promise.all(images.map((image) => image.complete || settled(image)));
  for (const image of images) {
    // A drawing with no size of its own has no natural width either.
    if (image.naturalWidth > 0 || await image.decode().then(() => true, () => false)) continue;
    warn("image", image, `the image "${image.dataset.name}" is left out: it is damaged, or not PNG, JPEG, GIF, WebP, AVIF, BMP or SVG`);
    image.replaceWith(Object.assign(document.createElement("span"), { className: "missing-image", textContent: image.alt || "?" }));
  }
}

// Layout is what asks for fonts, and one that arrives may call for its fallback.
async function awaitFonts() {
  do {
    await document.fonts.ready;
    document.body.getBoundingClientRect();
  } while (document.fonts.status === "loading");
}

const variable = (name) => getComputedStyle(document.documentElement).getPropertyValue(name).trim();

// loadFont asks for just the faces that text needs, as layout would.
async function loadFont(style, text) {
  const probe = Object.assign(document.createElement("div"), { textContent: text });
  probe.style.cssText = style;
  document.body.append(probe);
  await awaitFonts();
  probe.remove();
}

// Nothing waits for a font that only headers and footers use.
async function loadRunningFonts(text) {
  let style = "";
  for (const sheet of document.styleSheets) {
    for (const rule of sheet.cssRules) {
      if (rule instanceof CSSPageRule && !rule.selectorText) {
        style += rule.style.cssText;
        await Promise.all([...rule.cssRules ?? []].filter((box) => /font/.test(box.style.cssText))
          .map((box) => loadFont(style + box.style.cssText, text)));
      }
    }
  }
  if (text) await loadFont(style, text);
}
