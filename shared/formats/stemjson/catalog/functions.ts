export interface Signature {
  readonly min: number;
  readonly max: number;
  /** The revision of the specification that added it. */
  readonly since: string;
}

function withArity(min: number, max: number, names: string, since = '1.0'): [string, Signature][] {
  return names.split(' ').map((name) => [name, { min, max, since }]);
}

export const FUNCTIONS: ReadonlyMap<string, Signature> = new Map([
  ...withArity(1, 1, 'trim count length empty notEmpty strtojson'),
  ...withArity(1, 2, 'upper lower first last min max sum'),
  ...withArity(2, 2, 'prefix suffix hasPrefix hasSuffix contains cast format map'),
  ...withArity(1, 3, 'sort'),
  ...withArity(3, 3, 'replace'),
  ...withArity(1, Infinity, 'localize'),
  ...withArity(0, 2, 'random', '1.1'),
  ...withArity(1, 1, 'keys values', '1.1'),
  ...withArity(1, 2, 'range', '1.1'),
  ...withArity(2, 2, 'removeAt removeKey', '1.1'),
  ...withArity(3, 3, 'setAt insertAt', '1.1'),
  ...withArity(3, Infinity, 'switch', '1.1'),
  ...withArity(1, 1, 'sqrt', '1.2'),
  ...withArity(1, 2, 'log', '1.2'),
  ...withArity(2, 2, 'pow', '1.2'),
  ...withArity(2, 3, 'slice', '1.2'),
]);

export const CAST_TYPES = 'int double float number string str bool boolean expression expr date'.split(' ');
