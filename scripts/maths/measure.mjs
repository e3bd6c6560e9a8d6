// Prints sets of formulas, converts them back, and reports the share that match.
//
//   node scripts/maths/measure.mjs [-v] [--keep DIR] [--only PRINTER] MDBRIDGE SET.tex...
//   node scripts/maths/measure.mjs MDBRIDGE FILE.pdf...   (checks that every formula parses)
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { normalise, parseError } from "./compare.mjs";

const { values: flags, positionals: [binary, ...inputs] } = parseArgs({
  allowPositionals: true,
  options: { verbose: { type: "boolean", short: "v" }, keep: { type: "string" }, only: { type: "string" } },
});
const mdbridge = path.resolve(binary);
const run = (program, args, cwd) => execFileSync(program, args, { cwd, encoding: "utf8", maxBuffer: 1 << 28 });

const printers = {
  "computer-modern": latex("pdflatex", "\\usepackage{amssymb}"),
  txfonts: latex("pdflatex", "\\usepackage{txfonts}"),
  "latin-modern-math": latex("lualatex", "\\usepackage{unicode-math}"),
  "dejavu-math": latex("lualatex", "\\usepackage{unicode-math}\\setmathfont{DejaVu Math TeX Gyre}"),
  md2pdf(cases, dir, name) {
    fs.writeFileSync(path.join(dir, `${name}.md`), prose(cases, (tex) => `\n\n$$\n${tex}\n$$\n\n`));
    run(mdbridge, ["md2pdf", "-q", `${name}.md`, "-o", `${name}.pdf`], dir);
  },
};

function latex(engine, preamble) {
  return (cases, dir, name) => {
    const body = prose(cases, (tex) => `\n\\begin{equation*}${tex}\\end{equation*}\n`);
    const source = `\\documentclass{article}\\usepackage{amsmath}${preamble}\\begin{document}\n${body}\n\\end{document}\n`;
    fs.writeFileSync(path.join(dir, `${name}.tex`), source);
    run(engine, ["-interaction=batchmode", "-halt-on-error", `${name}.tex`], dir);
  };
}

// prose sets each formula in a paragraph, at varying places on its line.
function prose(cases, display) {
  const leads = ["we find", "it follows from the above that", "a short calculation, which we leave to the reader, shows"];
  return cases.map(({ tex, inline }, i) => {
    // Lines that recur at a page's edge, digits aside, would be taken for running heads.
    const name = String(i + 100).replace(/\d/g, (digit) => ["ba", "ke", "di", "fo", "gu", "la", "me", "no", "pi", "ru"][digit]);
    const tail = `wherever both sides are defined in ${name}, and the rest of the argument for ${name} goes through as before.`;
    return `In trial ${i + 1} of ${name} ${leads[i % leads.length]} ${inline ? `$${tex}$` : display(tex)} ${tail}`;
  }).join("\n\n");
}

function readCases(file) {
  const formulas = fs.readFileSync(file, "utf8").trim().split("\n");
  const inline = formulas.filter((tex) => !/\\begin|\\tag|\\text\b/.test(tex));
  return [...formulas.map((tex) => ({ tex, inline: false })), ...inline.map((tex) => ({ tex, inline: true }))];
}

const convert = (pdf) => run(mdbridge, ["pdf2md", "-q", pdf, "-o", "-"]);

// matches demands one formula of the right kind, and no stray text around it.
function matches({ tex, inline }, found) {
  const inside = found.match(inline ? /^\$([^$]+)\$$/ : /^\$\$([^$]+)\$\$$/)?.[1];
  return inside !== undefined && normalise(inside) === normalise(tex);
}

function measure(set, printer, dir) {
  const cases = readCases(set);
  const name = `${path.parse(set).name}-${printer}`;
  printers[printer](cases, dir, name);
  const markdown = convert(path.join(dir, `${name}.pdf`)).replace(/\s+/g, " ");
  const tally = { display: [0, 0], inline: [0, 0] };
  cases.forEach((c, i) => {
    const found = markdown.match(new RegExp(`In trial ${i + 1} .*?(?:find|that|shows)(.*?)wherever`))?.[1].trim() ?? "";
    const count = tally[c.inline ? "inline" : "display"];
    count[1]++;
    if (matches(c, found)) count[0]++;
    else if (flags.verbose) console.log(`  ${i + 1} want ${c.tex}\n  ${i + 1} got  ${found}`);
  });
  const shares = Object.entries(tally).map(([kind, [right, all]]) => `${kind} ${right}/${all} (${Math.round((100 * right) / all)}%)`);
  console.log(`${name.padEnd(28)} ${shares.join("  ")}`);
}

function checkParsing(pdf) {
  const outsideCode = convert(pdf).replace(/^ *```.*?^ *```|`[^`\n]*`/gms, "");
  const formulas = [...outsideCode.matchAll(/\\.|\$\$(.+?)\$\$|\$((?:\\.|[^$\\\n])+)\$/gs)].flatMap((m) => m[1] ?? m[2] ?? []);
  const errors = formulas.flatMap((tex) => parseError(tex) ?? []);
  errors.forEach((error) => console.log(`  ${error}`));
  console.log(`${path.basename(pdf)}: ${formulas.length - errors.length} of ${formulas.length} formulas parse`);
  if (errors.length > 0) process.exitCode = 1;
}

const dir = flags.keep ?? fs.mkdtempSync(path.join(os.tmpdir(), "mdbridge-maths-"));
try {
  for (const input of inputs) {
    if (input.endsWith(".pdf")) checkParsing(input);
    else for (const printer of flags.only?.split(",") ?? Object.keys(printers)) measure(input, printer, dir);
  }
} finally {
  if (!flags.keep) fs.rmSync(dir, { recursive: true });
}
