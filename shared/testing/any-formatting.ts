import fc from 'fast-check';

const SPACES = ['', '', ' ', '  ', '\t', '\n', '\n  ', '\r\n', '\r\n\t\t', '\n\n    ', '\r'];

/** Ways to write a value as JSON: the usual ones, and white space at random between any two tokens. */
export const anyFormatting = fc.oneof(
  fc
    .constantFrom(0, 2, 4, '\t')
    .chain((indent) =>
      fc
        .constantFrom('\n', '\r\n')
        .map((end) => (value) => JSON.stringify(value, undefined, indent).replaceAll('\n', end)),
    ),
  fc.array(fc.constantFrom(...SPACES), { minLength: 1, maxLength: 23 }).map((spaces) => (value) => {
    const tokens = JSON.stringify(value).match(/"(?:[^"\\]|\\.)*"|[^{}[\],:"]+|./g);
    return tokens.map((token, index) => spaces[index % spaces.length] + token).join('') + spaces[0];
  }),
);
