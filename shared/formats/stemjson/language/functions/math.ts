import { power } from '../operators';
import { asInteger, asNumber, double, type List, type Value } from '../value';
import type { BuiltIns, CallScope } from './signature';

export const mathFunctions: BuiltIns = {
  pow: ([base = null, exponent = null]) => power(base, exponent),
  sqrt: ([value]) => double(Math.sqrt(asNumber(value) ?? NaN)),
  log,
  random,
};

function log([value, givenBase]: List): Value {
  const number = asNumber(value) ?? NaN;
  const base = givenBase === undefined ? Math.E : (asNumber(givenBase) ?? NaN);
  if (!(number > 0 && base > 0)) return null;
  // Dividing logarithms would make log(1000, 10) slightly less than 3.
  if (base === 10) return Math.log10(number);
  return double(base === 2 ? Math.log2(number) : Math.log(number) / Math.log(base));
}

function random(args: List, { environment }: CallScope): Value {
  if (args.length === 0) return environment.random();
  const [first, second] = args.map(asInteger);
  if (first === undefined || second === undefined) return null;
  const span = Math.abs(second - first) + 1;
  return BigInt(Math.min(first, second) + Math.floor(environment.random() * span));
}
