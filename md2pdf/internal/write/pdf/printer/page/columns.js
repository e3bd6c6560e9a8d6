// The widths of a table's columns. Left alone, a browser never breaks an address,
// whatever that leaves for prose, and breaks a date at any hyphen.
"use strict";

// What the columns may claim, in ems, from the most pressing to the least: so much of
// their longest line, and so much of their longest address. Any claim includes whole words and dates.
const claims = [
  { line: 0, address: 8 },
  { line: 11, address: 8 },
  { line: 11, address: 14 },
  { line: 17, address: 20 },
  { line: 17, address: Infinity },
  { line: Infinity, address: Infinity },
];

// A table is scaled down this far to keep its dates whole, or its addresses if it has no prose to starve.
const scaleForWholeDates = 0.9, scaleForWholeAddresses = 0.8;

// Longer than this, a word with signs or inner capitals is an address; twice as long, any word is.
const longestWord = 20;
// A cell of so many words is prose, and one with a figure is a single value up to so many characters.
const proseWords = 4, longestValue = 25;

// fitColumns shares the width of each table whose lines do not all fit. Each step is taken for all tables, to lay out once.
function fitColumns() {
  const candidates = all("table").filter(hasFreeColumns).map((table) => ({ table, row: fullestRow(table), room: room(table) }));
  const lines = measureColumns(candidates, "max-content");
  const grids = candidates.map((grid, i) => ({ ...grid, lines: lines[i] })).filter((grid) => sum(grid.lines) > grid.room);
  for (const grid of grids) Object.assign(grid, markWords(grid.table));

  const addresses = grids.flatMap((grid) => grid.addresses);
  const whole = measureColumns(grids, "min-content");
  const wholeWidths = new Map(addresses.map((address) => [address, address.getBoundingClientRect().width]));
  for (const address of addresses) address.classList.add("broken");
  const broken = measureColumns(grids, "min-content");
  const ems = grids.map((grid) => parseFloat(getComputedStyle(grid.table).fontSize));

  grids.forEach((grid, i) => shareColumns(grid, whole[i], broken[i], ems[i]));
  const fitting = new Set(addresses.filter((address) => wholeWidths.get(address) <= room(address)));
  for (const address of addresses) {
    if (fitting.has(address)) address.classList.remove("broken");
    else offerBreaks(address);
  }
  dropUnusedBreaks(addresses);
}

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

// Widths that the author gave are left alone.
function hasFreeColumns(table) {
  const sized = ":is(col, td, th):is([width], [style*=width]), table";
  return table.rows.length > 0 && !table.parentElement.closest("table, svg") && !table.querySelector(sized) &&
    !table.matches("[width], [style*=width]") && getComputedStyle(table).tableLayout === "auto" && fullestRow(table) !== undefined;
}

// fullestRow returns a row with a cell for each column, if there is one.
function fullestRow(table) {
  const rows = [...table.rows];
  const count = rows.reduce((most, row) => Math.max(most, sum([...row.cells].map((cell) => cell.colSpan))), 1);
  return rows.find((row) => row.cells.length === count);
}

function measureColumns(grids, tableWidth) {
  for (const { table } of grids) Object.assign(table.style, { width: tableWidth, maxWidth: "none" });
  const widths = grids.map(({ row }) => [...row.cells].map((cell) => cell.getClientRects()[0]?.width ?? 0));
  for (const { table } of grids) Object.assign(table.style, { width: "", maxWidth: "" });
  return widths;
}

// markWords wraps the values that should stay on one line, such as dates, and the addresses.
function markWords(table) {
  const marked = { values: [], addresses: [] };
  for (const node of textNodes(table).filter((node) => !node.parentElement.closest(".math, svg, pre, style, caption"))) {
    const words = isValue(node) ? [{ 0: node.data, index: 0, isValue: true }] : [...node.data.matchAll(/[!-~–]+/g)];
    for (const { 0: word, index, isValue } of words.reverse()) {
      if (!isValue && isAddress(word)) marked.addresses.push(wrapText(node, index, word.length, "whole"));
      else if (isValue || /\d/.test(word) && /\w[-–/]\w/.test(word)) marked.values.push(wrapText(node, index, word.length, "whole"));
    }
  }
  return marked;
}

// isValue finds a cell such as "19 February 2026" or "+44 20 7946 0958".
function isValue(node) {
  const text = node.data.trim();
  return text.length <= longestValue && /\d/.test(text) && /\s/.test(text) && (text.match(/\p{L}+/gu) ?? []).length <= 2 &&
    node.parentElement.closest("td")?.textContent.trim() === text;
}

const isAddress = (word) => word.length > 2 * longestWord || word.length > longestWord && /\w[_./\\:=@#]+\w|[a-z][A-Z]|\d/.test(word);

function wrapText(node, start, length, className) {
  const text = node.splitText(start);
  text.splitText(length);
  const span = Object.assign(document.createElement("span"), { className });
  text.replaceWith(span);
  span.append(text);
  return span;
}

// shareColumns meets as many claims as there is room for, and a like share of each column's next one.
function shareColumns({ table, row, room, lines, values }, whole, broken, em) {
  const hasProse = all("td", table).some((cell) => cell.textContent.trim().split(/\s+|(?=\p{Script=Han})/u).length >= proseWords);
  const least = !hasProse && sum(whole) * scaleForWholeAddresses <= room ? whole : broken;
  const steps = claims.map((claim) =>
    lines.map((line, x) => Math.max(least[x], Math.min(line, claim.line * em), Math.min(whole[x], claim.address * em))));
  const unmet = steps.findIndex((widths) => sum(widths) > room);
  if (unmet === 0) {
    // It will be scaled down, and an address must not be left with one letter's width.
    steps[0].forEach((width, x) => { if (width > broken[x]) row.cells[x].style.minWidth = width + "px"; });
    if (sum(steps[0]) * scaleForWholeDates > room) for (const value of values) value.classList.remove("whole");
  } else if (unmet > 0) {
    const [met, next] = [steps[unmet - 1], steps[unmet]];
    const share = (room - sum(met)) / (sum(next) - sum(met));
    met.forEach((width, x) => { row.cells[x].style.width = width + share * (next[x] - width) + "px"; });
  }
}

// offerBreaks lets an address break between its parts, sooner than within one.
function offerBreaks(address) {
  const parts = address.textContent.split(/(?<=[/\\_=&,]|::)(?![/\\_])|(?<=\w)(?=[.?#@]\w)|(?<=[a-z]{2})(?=[A-Z][a-z]{2})/);
  address.replaceChildren(...parts.flatMap((part) => [document.createElement("wbr"), part]).slice(1));
}

// Each piece of an address would be a tag and a link of its own in the PDF.
function dropUnusedBreaks(addresses) {
  const range = new Range();
  const lastLine = (text) => { range.selectNode(text); return [...range.getClientRects()].at(-1)?.top; };
  const firstLine = (text) => { range.selectNode(text); return range.getClientRects()[0]?.top; };
  const unused = addresses.flatMap((address) => all("wbr", address))
    .filter((offer) => lastLine(offer.previousSibling) === firstLine(offer.nextSibling));
  for (const offer of unused) offer.remove();
  for (const address of addresses) address.normalize();
}
