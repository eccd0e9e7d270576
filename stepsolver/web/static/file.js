// Changes to a problem's data, written back into its text. Keys that did not change keep their lines and comments.
import { isMapping } from "./dom.js";

const PLAIN = /^-?[\p{L}\d._](?:[\p{L}\d_ .*/^+()-]*[\p{L}\d_.)])?$/u;
const KEY = /^["']?([^\s#"'[{-][^:]*?)["']?\s*:(\s|$)/;

// Without what a form has left empty.
function filled(value) {
  if (typeof value === "string") return value.trim() || undefined;
  const entries = Object.entries(value ?? {}).map(([key, each]) => [key, filled(each)]).filter(([key, each]) => key && each !== undefined);
  if (!entries.length) return undefined;
  return Array.isArray(value) ? entries.map(([, each]) => each) : Object.fromEntries(entries);
}

function flow(value) {
  if (Array.isArray(value)) return `[${value.map(flow).join(", ")}]`;
  if (isMapping(value)) return `{${Object.entries(value).map(([key, each]) => `${flow(key)}: ${flow(each)}`).join(", ")}}`;
  return PLAIN.test(value) ? value : JSON.stringify(value);
}

function linesOf(key, typed) {
  const value = filled(typed);
  if (value === undefined) return [];
  const listed = Array.isArray(value) && value.some(isMapping);
  if (typeof value === "string" || (!listed && flow(value).length < 44)) return [`${key}: ${flow(value)}`];
  const entries = Object.entries(value).map(([name, each]) => `  ${Array.isArray(value) ? "-" : `${flow(name)}:`} ${flow(each)}`);
  return [`${key}:`, ...entries];
}

// The key at the top that a line, counted from 1, belongs to.
export const keyAtLine = (text, number) => text.split("\n").slice(0, number).map((line) => KEY.exec(line)?.[1]).findLast(Boolean);

export function rewritten(text, { data: before, spelt }, after) {
  let lines = text.trimEnd() ? text.trimEnd().split("\n") : [];
  const place = (key) => lines.findIndex((line) => KEY.exec(line)?.[1] === (spelt[key] ?? key) || KEY.exec(line)?.[1] === key);
  const keys = [...new Set([...Object.keys(before), ...Object.keys(after)])];
  if (keys.some((key) => filled(before[key]) !== undefined && place(key) < 0)) {
    lines = Object.keys(after).flatMap((key) => linesOf(key, after[key])); // the file is all in braces, or indented
  } else {
    for (const key of keys.filter((each) => JSON.stringify(before[each]) !== JSON.stringify(after[each]))) {
      if (place(key) < 0) {
        const next = key === "points" ? place("members") : -1; // a reader looks for the points first
        lines.splice(next < 0 ? lines.length : next, 0, ...linesOf(key, after[key]));
        continue;
      }
      const start = place(key);
      let end = lines.findIndex((line, number) => number > start && KEY.test(line));
      for (end = end < 0 ? lines.length : end; end > start + 1 && /^(#|\s*$)/.test(lines[end - 1]); ) end -= 1;
      lines.splice(start, end - start, ...linesOf(key, after[key]));
    }
  }
  return `${lines.join("\n")}\n`;
}
