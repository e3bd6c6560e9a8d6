// Formulas and diagrams. Each stays as its source if it cannot be typeset.
"use strict";

const notBundled = "print as source, as this program has no bundle; build it with make, or give md2pdf.UseBundle one";
const oneLine = (error) => String(error.rawMessage ?? error.message ?? error).replace(/\s+/g, " ").trim().slice(0, 300);

async function typesetFormulas(warn, tagPrefix, output = "html") {
  const formulas = all(".math[data-line]");
  if (formulas.length === 0) return;
  const [bundled] = await Promise.all([load("katex/katex.min.js"), load("katex/katex.min.css")]);
  if (!bundled) warn("bundle", null, "formulas " + notBundled);
  if (bundled && formulas.some((formula) => /\\(ce|pu)\b/.test(formula.textContent))) await load("katex/mhchem.min.js");
  const macros = {}; // one formula may define what the next uses
  for (const formula of formulas) {
    const tex = formula.textContent;
    const displayMode = formula.classList.contains("math-display");
    try {
      formula.innerHTML = katex.renderToString(tex, { displayMode, macros, globalGroup: true, output, strict: "ignore" });
      // Without a role and a label, the PDF would have no tag for it.
      formula.role = "img";
      formula.ariaLabel = tagPrefix + tex.trim();
      formula.querySelector("[aria-hidden]")?.removeAttribute("aria-hidden");
      if (!displayMode) bindPunctuation(formula);
    } catch (error) {
      if (bundled && !formula.closest(".toc")) warn("formula", formula, "the formula prints as source: " + oneLine(error));
      formula.classList.add("source");
      if (!displayMode) formula.textContent = `$${tex}$`;
    }
  }
}

// A line may break on either side of a formula, even before a comma or after a bracket.
function bindPunctuation(formula) {
  const [before, after] = [formula.previousSibling, formula.nextSibling].map((node) => node instanceof Text ? node : null);
  const opening = before?.data.match(/[([“‘]*$/)[0] ?? "";
  const closing = after?.data.match(/^[.,;:!?)\]”’-]*/)[0] ?? "";
  if (!opening && !closing) return;
  before?.deleteData(before.length - opening.length, opening.length);
  after?.deleteData(0, closing.length);
  const bound = document.createElement("span");
  bound.style.whiteSpace = "nowrap";
  formula.replaceWith(bound);
  bound.append(opening, formula, closing);
  // A long formula must still be able to break within itself.
  if (formula.querySelectorAll(".katex-base").length > 3) formula.style.whiteSpace = "normal";
}

async function drawDiagrams(warn) {
  const diagrams = all(".diagram[data-line]");
  if (diagrams.length === 0) return;
  if (!await load("mermaid/mermaid.min.js")) {
    warn("bundle", null, "diagrams " + notBundled);
    return;
  }
  mermaid.initialize(diagramSettings());
  for (const [index, diagram] of diagrams.entries()) {
    const source = diagram.textContent;
    const bench = diagram.appendChild(document.createElement("div"));
    await loadFont("font-family: var(--font-small)", source);
    await loadFont("font-family: var(--font-small); font-weight: bold", source);
    seedRandom();
    try {
      diagram.innerHTML = (await mermaid.render("mdbridge-diagram-" + index, source, bench)).svg;
      thinTicks(diagram);
      diagram.role = "img";
      diagram.ariaLabel = diagram.querySelector("svg > desc, svg > title")?.textContent ?? source.trim();
    } catch (error) {
      bench.remove();
      warn("diagram", diagram, "the diagram prints as source: " + oneLine(error));
    }
  }
}

function diagramSettings() {
  const fontFamily = variable("--font-small");
  const [paper, panel, ink, muted, rule, accent] = ["--paper", "--panel", "--ink", "--muted", "--rule", "--accent"].map(hexColor);
  const size = parseFloat(getComputedStyle(document.body).fontSize) * 0.92;
  const slices = ["--accent", "--note", "--tip", "--warning", "--important", "--muted"].map(hexColor);
  return {
    startOnLoad: false, securityLevel: "strict", suppressErrorRendering: true, deterministicIds: true, handDrawnSeed: 1,
    // Labels as HTML would take on the theme's paragraph styles.
    htmlLabels: false, fontFamily, theme: "base",
    flowchart: { padding: 10, nodeSpacing: 35, rankSpacing: 40 },
    sequence: { mirrorActors: false, height: 40 },
    themeVariables: {
      fontFamily, fontSize: size + "px", darkMode: parseInt(paper.slice(3, 5), 16) < 128,
      background: paper, primaryColor: panel, primaryTextColor: ink, primaryBorderColor: muted, textColor: ink, lineColor: muted,
      secondaryColor: rule, tertiaryColor: paper, edgeLabelBackground: paper, clusterBorder: rule,
      noteBkgColor: paper, noteTextColor: ink, noteBorderColor: accent,
      pieSectionTextColor: paper, pieStrokeColor: paper, pieOuterStrokeWidth: "0", pieOpacity: "1",
      ...Object.fromEntries(slices.map((color, i) => ["pie" + (i + 1), color])),
    },
  };
}

// hexColor returns a variable's colour over the paper, in the one notation that Mermaid is sure to read.
function hexColor(name) {
  const canvas = new OffscreenCanvas(1, 1).getContext("2d");
  for (const color of ["#fff", variable("--paper"), variable(name)]) {
    canvas.fillStyle = color;
    canvas.fillRect(0, 0, 1, 1);
  }
  return "#" + [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)].map((part) => part.toString(16).padStart(2, "0")).join("");
}

// Some diagrams draw random numbers, as for the ids of commits.
function seedRandom() {
  let state = 1;
  Math.random = () => (state = (state * 48271) % 2147483647) / 2147483647;
}
