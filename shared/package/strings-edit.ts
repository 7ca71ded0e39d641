import type { TextChange } from '../document/text-change';
import { readEntries } from './strings';
import { isXml, xmlText } from './strings-xml';

function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`;
}

/** Changes one value of a `.strings` file, or adds its line at the end. Comments and other entries stay as they are. */
export function setString(text: string, key: string, value: string): TextChange[] {
  const entry = readEntries(text).findLast((candidate) => candidate.key === key);
  if (entry?.valueRange) {
    const { start, end } = entry.valueRange;
    return [{ offset: start, length: end - start, text: isXml(text) ? xmlValue(value) : quoted(value) }];
  }
  // `"key";` stands for a value that equals its key.
  if (entry) return [{ offset: entry.end - 1, length: 0, text: ` = ${quoted(value)}` }];

  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  if (isXml(text))
    return addToXml(text, `\t<key>${xmlText(key)}</key>${lineEnd}\t${xmlValue(value)}${lineEnd}`, lineEnd);
  const opening = text === '' || /[\r\n]$/.test(text) ? '' : lineEnd;
  return [{ offset: text.length, length: 0, text: `${opening}${quoted(key)} = ${quoted(value)};${lineEnd}` }];
}

/** Removes each entry of that key, with its line if nothing else is on it. */
export function removeString(text: string, key: string): TextChange[] {
  const entries = readEntries(text).filter((entry) => entry.key === key);
  return entries.reverse().map(({ start, end }) => {
    const before = /(?<=^|[\r\n])[ \t]*$/.exec(text.slice(0, start))?.[0];
    const after = /^[ \t]*(\r\n?|\n|$)/.exec(text.slice(end))?.[0];
    const isAlone = before !== undefined && after !== undefined;
    const [from, to] = isAlone ? [start - before.length, end + after.length] : [start, end];
    return { offset: from, length: to - from, text: '' };
  });
}

function xmlValue(value: string): string {
  return `<string>${xmlText(value)}</string>`;
}

function addToXml(text: string, lines: string, lineEnd: string): TextChange[] {
  const [end, empty] = [text.lastIndexOf('</dict>'), text.indexOf('<dict/>')];
  if (end !== -1) return [{ offset: end, length: 0, text: lines }];
  return empty === -1 ? [] : [{ offset: empty, length: '<dict/>'.length, text: `<dict>${lineEnd}${lines}</dict>` }];
}
