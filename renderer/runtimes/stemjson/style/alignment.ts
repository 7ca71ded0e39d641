import { asString, type Value } from '#shared/formats/stemjson/language/value';

type Fraction = 0 | 0.5 | 1;

const CSS_ALIGNMENT = { 0: 'start', 0.5: 'center', 1: 'end' } as const;

const BASELINES = new Map<unknown, string>([
  ['firstTextBaseline', 'baseline'],
  ['lastTextBaseline', 'last baseline'],
]);

/** A name such as `topLeading` as fractions of the width and the height. Anything else is the centre. */
export function anchorOf(value: Value | undefined): { x: Fraction; y: Fraction } {
  const name = asString(value)?.toLowerCase() ?? '';
  const along = (start: string, end: string): Fraction => {
    if (name.includes(start)) return 0;
    return name.includes(end) ? 1 : 0.5;
  };
  return { x: along('leading', 'trailing'), y: along('top', 'bottom') };
}

export function cssAlignment(value: Value | undefined): { x: string; y: string } {
  const { x, y } = anchorOf(value);
  return { x: CSS_ALIGNMENT[x], y: BASELINES.get(value) ?? CSS_ALIGNMENT[y] };
}
