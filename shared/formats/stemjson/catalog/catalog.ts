import type { Json } from '../../../document/plain-json';
import type { Catalog } from '../../interface/catalog';
import { formOfString } from '../language/value-form';
import { ACTION_KINDS, ERROR_CODES } from './action-kinds';
import { CONTENT_KINDS } from './content-kinds';
import { FLOW_KINDS } from './flow-kinds';
import { ICONS } from './icons';
import { INPUT_KINDS } from './input-kinds';
import { kind, type StemKind } from './kind';
import { LAYOUT_KINDS } from './layout-kinds';
import { colorWidget } from './widgets';

const KINDS = [...LAYOUT_KINDS, ...CONTENT_KINDS, ...INPUT_KINDS, ...FLOW_KINDS];
const KINDS_BY_TYPE = new Map(KINDS.map((described) => [described.type, described]));

/** The fallback for a type that is not in the catalog. Such a component still has an id, styles and children. */
export const UNKNOWN_KIND = kind('', {
  title: 'Unknown component',
  description: 'This type is not in the specification.',
  glyph: 'empty',
  hasChildren: true,
});

export function kindOf(type: string): StemKind {
  return KINDS_BY_TYPE.get(type.toLowerCase()) ?? UNKNOWN_KIND;
}

function isBinding(value: Json): boolean {
  return typeof value === 'string' && formOfString(value).kind !== 'text';
}

export const catalog: Catalog = {
  kinds: KINDS,
  actions: ACTION_KINDS,
  errorCodes: ERROR_CODES,
  exampleExpression: 'count(${items}) + 1',
  icons: ICONS,
  colors: colorWidget.keywords,
  kindOf,
  isBinding,
};
