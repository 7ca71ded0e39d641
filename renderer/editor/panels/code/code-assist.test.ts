import { expect, test } from 'vitest';
import { loadDialect } from '#shared/document/dialects';
import { formatOf, stemJson as format } from '#shared/testing/formats';
import { projectOf } from '#shared/testing/projects';
import { completionsAt, definitionAt, helpAt } from './code-assist';
import { colorsIn } from './code-colors';

const OTHERS = { 'detail.json': '{}', 'en.strings': '"hello" = "Hello";' };
const around = (component) => `{ "id": "root", "type": "module", "state": { "rows": [{ "name": "a" }] },
  "dependencies": [{ "component": { "id": "card", "type": "spacer" } }, { "repository": { "local": { "id": "notes" } } }],
  "children": [{ "id": "list", "type": "dynamic", "context": { "_data": "\${rows}" }, "prototype": ${component} }] }`;

/** The cursor is at the bar. The version before had no half-typed key. */
function cursorIn(component) {
  const marked = around(component);
  const before = projectOf({ 'main.json': marked.replace(/"\|"(?= })/, '"x": 1').replace('|', ''), ...OTHERS });
  const project = projectOf({ 'main.json': marked.replace('|', ''), ...OTHERS }, before);
  return { format, project, file: 'main.json', offset: marked.indexOf('|') };
}

const saying = (value) => `{ "id": "a", "type": "text", "context": { "_text": "${value}" } }`;
const doing = (action) => `{ "id": "a", "type": "button", "events": { "onTap": [${action}] } }`;

test.each([
  ['{ "id": "a", "type": "tog|" }', 'toggle', 'center'],
  ['{ "id": "a", "type": "toggle", "context": { "_label": "", "|" } }', '_isOn', '_label'],
  ['{ "id": "a", "type": "text", "style": { "common": { "font": "|"} } }', 'headline', 'red'],
  [saying('${|'), '${rows}', '@{item}'],
  [saying('{{ 1 + @{it|'), '@{item.name}', '${rows}'],
  [saying('{{ up| }}'), 'upper', 'toggle'],
  [saying('dp://|'), 'dp://card', 'dp://notes'],
  [saying('file://|'), 'file://detail.json', 'file://main.json'],
  [saying("{{ true ? 'l10n://|' : '' }}"), 'l10n://hello', 'upper'],
  [saying('sf://st|'), 'sf://star', 'dp://card'],
  [doing('{ "repo": { "input": { "repositoryId": "|"} } }'), 'notes', 'card'],
  [doing('{ "repo": { "input": { "operation": "|"} } }'), 'update', 'push'],
  [doing('{ "state": { "input": { "|" } } }'), 'rows', 'id'],
])('%s offers %s, and not %s', (component, wanted, unwanted) => {
  const labels = completionsAt(cursorIn(component)).items.map(({ label }) => label);
  expect([labels.includes(wanted), labels.includes(unwanted)]).toEqual([true, false]);
});

test.each([
  ['{ "id": "a", "type": "text", "style": { "common": { "opacity|": 1 } } }', 'opacity', 'From 0 to 1'],
  ['{ "id": "a", "type": "spacer|" }', 'spacer', 'free space'],
  [saying("{{ upper|('a') }}"), 'upper', 'In upper case'],
  [saying('l10n://hello|'), 'hello', 'Hello'],
])('%s is explained', (component, word, help) => expect(helpAt(cursorIn(component), word)).toContain(help));

test.each([
  ['{{ count(${ro|ws}) }}', 'main.json', 'rows": [{'],
  ['dp://ca|rd', 'main.json', 'card", "type"'],
  ['l10n://hel|lo', 'en.strings', 'hello" ='],
  ['file://de|tail.json', 'detail.json', '{}'],
])('%s leads to its definition', (value, file, text) => {
  const cursor = cursorIn(saying(value));
  const found = definitionAt(cursor);
  expect([found.file, cursor.project.sources.get(file).text.substr(found.start, text.length)]).toEqual([file, text]);
});

test('a keyword gets a swatch only where it is a colour', () => {
  const { project } = cursorIn(
    '{ "id": "red", "type": "text", "style": { "common": { "tint": "blue", "foreground": { "color": "#123" } } } }|',
  );
  expect(colorsIn(format, project, 'main.json').map(({ hex }) => hex)).toEqual(['#007aff', '#123']);
});

test.each([
  ['    props:\n      text: { $state: /n| }', '/name'],
  ['    children:\n      - ti|', 'title'],
  ['    props:\n      var|: body', 'variant: '],
  ['    props:\n      text:\n        $template: H|', undefined],
])('in YAML, %j offers %j', async (lines, wanted) => {
  const marked = `root: page\nstate: { name: Kim }\nelements:\n  title: { type: Text }\n  page:\n    type: Text\n${lines}\n`;
  await loadDialect('main.yaml');
  const project = projectOf({ 'main.yaml': marked.replace('|', '') });
  const cursor = { format: await formatOf(project), project, file: 'main.yaml', offset: marked.indexOf('|') };
  const offered = completionsAt(cursor).items.map(({ text }) => text);
  expect(offered).toEqual(wanted ? expect.arrayContaining([wanted]) : []);
  expect(offered).not.toContain('/n');
});
