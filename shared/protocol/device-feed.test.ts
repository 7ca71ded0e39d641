import { expect, test } from 'vitest';
import { applyChanges, diffText } from '../document/text-change';
import { changeProject } from '../package/project';
import { moduleOf, projectOf, text } from '../testing/projects';
import { DeviceFeed } from './device-feed';

function feedFor(files) {
  const sent = [];
  const feed = new DeviceFeed((message) => sent.push(message));
  let project = projectOf(files);
  feed.replace({ id: 'p', name: 'p', format: 'stemjson', project });
  sent.length = 0;

  function replace(path, from, to) {
    const before = project.sources.get(path).text;
    const changes = diffText(before, before.replace(from, to));
    project = changeProject(project, path, changes);
    feed.change(project, path, changes);
  }
  return { feed, sent, replace };
}

test('a one-word edit is a small message, however large the screen', () => {
  const rows = Array.from({ length: 10_000 }, (_, index) => text(`row${index}`, `Words ${index}.`));
  const { sent, replace } = feedFor({ 'main.json': moduleOf(rows) });
  replace('main.json', 'Words 5000.', 'Other 5000.');
  expect(sent).toHaveLength(1);
  expect(JSON.stringify(sent[0]).length).toBeLessThan(150);
});

test.each([
  ['main.json', '{"a": 1}', ['1', '1, "b'], ['"b', '"b": 2'], '{"a": 1, "b": 2}'],
  ['en.strings', 'a = b;', [';', '; c'], ['c', 'c = d;'], 'a = b; c = d;'],
])('devices keep the last good %s until it is fixed', (path, original, breaking, fixing, fixed) => {
  const { feed, sent, replace } = feedFor({ [path]: original });
  replace(path, ...breaking);
  expect(sent).toEqual([]);
  expect(feed.snapshot().contents.sources).toEqual([{ path, text: original }]);

  replace(path, ...fixing);
  expect(sent).toMatchObject([{ type: 'change', revision: 2 }]);
  expect(applyChanges(original, sent[0].changes)).toBe(fixed);
});
