import { Composer, type CST, type Document, Lexer, Parser } from 'yaml';
import { MAX_DEPTH, MAX_VALUES, tooDeep, tooManyValues } from '../limits';
import { ParseError } from '../parse-error';

/** Beside the open containers, the parser's stack holds the document and one scalar. */
const MAX_STACK = MAX_DEPTH + 2;

/** The library's syntax tree of a file of one document. Throws a `ParseError`. */
export function composeYaml(text: string): Document.Parsed {
  // The library's own search for repeated keys is quadratic, and its extra tags give values that JSON does not have.
  const composer = new Composer({ uniqueKeys: false, resolveKnownTags: false });
  const [document, second] = composer.compose(tokensWithinLimits(text), true, text.length);
  const error = document?.errors[0];
  if (error) throw new ParseError(`${error.message.replace(/\.$/, '')}.`, error.pos[0], error.pos[1]);
  if (second) throw new ParseError('A second YAML document starts here. A file can hold only one.', second.range[0]);
  if (!document) throw new ParseError('The file is empty.', 0, 0);
  return document;
}

/** Stops at a limit while it reads, since the tree of a file far past one would not fit in memory. */
function* tokensWithinLimits(text: string): Generator<CST.Token> {
  const parser = new Parser();
  // Each of these counts is at most the number of values.
  let [entries, separators] = [0, 0];
  for (const token of new Lexer().lex(text)) {
    yield* parser.next(token);
    if (token === '-' || token === ':') entries += 1;
    if (token === ',') separators += 1;
    if (Math.max(entries, separators) > MAX_VALUES) throw tooManyValues(parser.offset - 1);
    if (parser.stack.length > MAX_STACK) throw tooDeep(parser.offset - 1);
  }
  yield* parser.end();
}
