import { expect, test } from 'vitest';
import { parseJson } from '#shared/document/parse-json';
import { buildForm } from '#shared/formats/forms/form';
import { stemJson } from '#shared/testing/formats';
import { sourceFor } from './field-text';

const { catalog } = stemJson;
const fields = buildForm(catalog, catalog.kindOf('text').schema, parseJson('{}').root).flatMap(
  (section) => section.fields,
);

test.each([
  ['Text', '12', '"12"'],
  ['Text', 'say "hi"', '"say \\"hi\\""'],
  ['Name', '', undefined],
  ['Width', '1.0', '1.0'],
  ['Width', ',5', '0.5'],
  ['Width', '1.', undefined],
  ['Width', '${size}', '"${size}"'],
  ['Max width', 'infinity', '"infinity"'],
  ['Max width', 'inf', undefined],
  ['Foreground', '#0A8', '"#0A8"'],
  ['Foreground', '#0A', undefined],
  ['Format', '{"date": "time"}', '{"date": "time"}'],
  ['Format', '{"date', undefined],
])('typing in %s: %j writes %j', (label, typed, source) => {
  const field = fields.find((candidate) => candidate.label === label);
  expect(sourceFor(field, typed, catalog.isBinding)).toBe(source);
});
