import { expect, test } from 'vitest';
import { applyEdits } from '../../document/json-edit';
import { projectOf, specOf } from '../../testing/projects';
import { fixProject } from '../diagnostics/fix-project';
import { findLayer } from '../interface/outline';
import { exampleFormat } from './format';

const pageWith = (align) =>
  specOf({ page: { type: 'Column', align, children: ['hi'] }, hi: { type: 'Label', text: 'Hi' } });

test('the example format inserts a layer from its palette', () => {
  const project = projectOf({ 'main.json': pageWith('start') });
  const document = project.sources.get('main.json').good.json;
  const { structure } = exampleFormat;
  const edits = structure.insert(document, 'Label', findLayer(structure.outline(document.root), 'hi'), project);
  const { page, label } = JSON.parse(applyEdits(document, edits).document.text).elements;
  expect([page.children, label.text]).toEqual([['label', 'hi'], 'Label']);
});

test('its schemas give a diagnostic with a quick fix', () => {
  const { project, diagnostics } = fixProject(projectOf({ 'main.json': pageWith('Center') }), exampleFormat);
  expect(diagnostics).toMatchObject([{ code: 'invalid-value', node: 'page' }]);
  expect(JSON.parse(project.sources.get('main.json').text)).toEqual(pageWith('center'));
});
