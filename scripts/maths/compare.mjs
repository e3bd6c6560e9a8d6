// Reduces LaTeX to what a reader sees, so that two spellings of a formula compare equal.
import { createRequire } from "node:module";

const katex = createRequire(new URL("../../internal/bundle/", import.meta.url))("katex");

// Characters that differ in code but hardly in print.
const alike = { "∣": "|", "∥": "‖", "−": "-", "∗": "*", "∖": "\\", "ˉ": "‾", "·": "⋅", "⋯": "…", "⊥": "⟂" };

// parseError returns KaTeX's complaint about a formula, or nothing.
export function parseError(tex) {
  try {
    mathML(tex);
  } catch (error) {
    return error.message;
  }
}

// normalise keeps the symbols, their alphabets and their structure. It drops spaces,
// invisible groups, the sizes of delimiters, and whether limits are above or beside.
export function normalise(tex) {
  const [, body, tag] = tex.match(/^(.*?)(?:\\tag\{(.*)\})?\s*$/s);
  return parseError(tex) ? `error: ${tex}` : flatten(tree(mathML(body))) + (tag ? ` #${tag}` : "");
}

function mathML(tex) {
  return katex.renderToString(tex, { output: "mathml", displayMode: true, strict: "ignore" });
}

function tree(xml) {
  const open = [{ name: "", attributes: "", children: [] }];
  for (const [, close, name, attributes, empty, text] of xml.matchAll(/<(\/?)(\w+)([^>]*?)(\/?)>|([^<]+)/g)) {
    if (close) {
      open.pop();
      continue;
    }
    const node = text ? { text } : { name, attributes, children: [] };
    open.at(-1).children.push(node);
    if (!text && !empty) open.push(node);
  }
  return open[0];
}

function flatten(node) {
  if (node.text) return [...node.text.replace(/[\s\u2061-\u2063]/g, "")].map((c) => alike[c] ?? c).join("");
  const parts = node.children.map(flatten);
  const [first, second, third] = parts;
  const variant = node.attributes.match(/mathvariant="(?!normal|italic)([\w-]+)"/)?.[1];
  switch (node.name) {
    case "annotation":
      return "";
    case "msub":
    case "munder":
      return `${first}_{${second}}`;
    case "mover":
      if (node.attributes.includes('accent="true"')) return `accent{${first}}{${second}}`;
    // falls through
    case "msup":
      return `${first}^{${second}}`;
    case "msubsup":
    case "munderover":
      return `${first}_{${second}}^{${third}}`;
    case "mfrac":
      return `${node.attributes.includes('linethickness="0') ? "stack" : "frac"}{${first}}{${second}}`;
    case "msqrt":
    case "mroot":
    case "mtable":
    case "mtr":
    case "mtd":
      return `${node.name}{${parts.join(node.name === "mroot" ? "}{" : "")}}`;
    default:
      return variant ? [...parts.join("")].map((c) => `${variant}{${c}}`).join("") : parts.join("");
  }
}
