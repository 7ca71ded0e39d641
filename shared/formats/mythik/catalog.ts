import { z } from 'zod';
import { type Json, memberOf } from '../../document/plain-json';
import {
  type Catalog,
  type ComponentKind,
  field,
  withHints,
  options,
  section,
  type Variant,
} from '../interface/catalog';
import { bindingVariant, commonBindings, isExpression } from '../flat/bindings';
import { CONDITION, pointer } from '../flat/conditions';
import { CSS_COLOR, cssStyle, withPropHints, guessPaletteEntry } from '../forms/prop-hints';
import { humanize } from '../../util/words';
import { MYTHIK_ACTIONS } from './actions';
import { LIST_OPERATIONS } from './language/collections';
import { DATE_OPERATIONS, FORMATS, MATH_OPERATIONS } from './language/numbers-and-dates';
import { type Primitive, PRIMITIVES } from './primitives';

const anyValue = (label: string): z.ZodType => withHints(z.unknown(), { label, control: 'value' }).optional();
const openObject = (label: string): z.ZodType => withHints(z.looseObject({}), { label, isOpen: true }).optional();
const choice = (label: string, names: Iterable<string>): z.ZodType =>
  withHints(z.enum([...names]), { label, isLiteral: true });
const previousValue = (before: Json | undefined): Json => before ?? '';

const MYTHIK_BINDINGS: readonly Variant[] = [
  bindingVariant(
    '$token',
    'Token',
    { $token: pointer('Token'), multiply: field('Times', z.number()).optional() },
    () => ({ $token: 'colors.primary' }),
  ),
  bindingVariant('$i18n', 'Translation', { $i18n: pointer('Key'), args: openObject('Values') }, (before) => ({
    $i18n: typeof before === 'string' ? before : '',
  })),
  bindingVariant('$auth', 'Signed-in user', { $auth: pointer('Field') }, () => ({ $auth: 'name' })),
  bindingVariant('$prop', 'Template property', { $prop: pointer('Name') }, () => ({ $prop: '' })),
  bindingVariant(
    '$format',
    'Formatted',
    { $format: choice('As', FORMATS.keys()), value: anyValue('Value') },
    (before) => ({ $format: 'number', value: previousValue(before) }),
  ),
  bindingVariant(
    '$math',
    'Sum',
    { $math: choice('Operation', MATH_OPERATIONS.keys()), args: field('Of', z.array(z.number())).optional() },
    () => ({ $math: 'add', args: [0, 0] }),
  ),
  bindingVariant(
    '$array',
    'From a list',
    {
      $array: choice('Operation', LIST_OPERATIONS.keys()),
      source: anyValue('List'),
      field: pointer('Field').optional(),
      where: openObject('Where'),
    },
    () => ({ $array: 'count', source: { $state: '/' } }),
  ),
  bindingVariant(
    '$date',
    'Date',
    { $date: choice('Operation', DATE_OPERATIONS.keys()), value: anyValue('Date') },
    () => ({ $date: 'today' }),
  ),
  bindingVariant(
    '$switch',
    'One of several',
    { $switch: anyValue('By'), cases: openObject('Cases'), default: anyValue('Otherwise') },
    (before) => ({ $switch: { $state: '/' }, cases: {}, default: previousValue(before) }),
  ),
  bindingVariant('$breakpoint', 'By width', { $breakpoint: openObject('Widths') }, (before) => ({
    $breakpoint: { sm: previousValue(before), md: previousValue(before) },
  })),
  bindingVariant('$platform', 'By platform', { $platform: openObject('Platforms') }, (before) => ({
    $platform: { web: previousValue(before), native: previousValue(before) },
  })),
];

const REPEAT = section(
  'Repeat',
  options({
    statePath: pointer('For each in'),
    source: anyValue('Or each of'),
    key: pointer('Key field'),
    groupBy: pointer('Group by'),
  }),
);

/** Every primitive takes these too. */
const SHARED_PROPS = { className: z.string(), variant: z.string() };

export function propsSchemaOf({ props }: Pick<Primitive, 'props'>): z.ZodObject {
  return withPropHints(z.object({ ...props, ...SHARED_PROPS }).partial());
}

function kindOf(type: string, primitive: Primitive): ComponentKind {
  const styleSection = (label: string): z.ZodType => section(label, cssStyle()).optional();
  const schema = z.looseObject({
    props: withHints(propsSchemaOf(primitive), { isOpen: true, addLabel: 'Add property' }).optional(),
    visible: field('Show when', CONDITION).optional(),
    style: styleSection('Style'),
    ...(primitive.holdsChildren && { repeat: REPEAT.optional() }),
    hover: styleSection('On hover'),
    active: styleSection('While pressed'),
  });
  const { glyph } = guessPaletteEntry(type, primitive.holdsChildren ?? false);
  return { type, title: humanize(type), description: primitive.description, glyph, schema };
}

function part(
  type: string,
  description: string,
  glyph: ComponentKind['glyph'],
  shape: z.ZodRawShape = {},
): ComponentKind {
  const schema = z.looseObject(shape);
  return { type, title: type, description, glyph, schema };
}

const NAVIGATION = options({
  initialScreen: pointer('First screen'),
  breadcrumb: choice('Breadcrumb', ['history', 'hierarchy', 'none']),
  menu: field('Menu', z.array(pointer('Screen'))),
  auth: openObject('Sign-in'),
});

const PARTS = [
  part('App', 'Screens, and the layout around them.', 'module', {
    name: pointer('Title').optional(),
    navigation: section('Navigation', NAVIGATION),
  }),
  part('Screen', 'A screen of the app. Its elements are in the file of the same name.', 'document', {
    label: pointer('Label').optional(),
    icon: pointer('Icon').optional(),
    statePolicy: choice('On leaving', ['preserve', 'reset', 'reload']).optional(),
    parent: pointer('Parent').optional(),
  }),
  part('Server', 'A server spec. It can be edited, but is not run.', 'module', {
    name: pointer('Title').optional(),
    auth: openObject('Sign-in'),
  }),
  part('Endpoint', 'An address that the server answers.', 'link', {
    path: pointer('Path').optional(),
    query: pointer('Query').optional(),
    params: openObject('Parameters'),
    crud: openObject('Table'),
  }),
  part('Catalog', 'A list that the server offers.', 'list', {
    from: pointer('Table').optional(),
    value: pointer('Value').optional(),
    label: pointer('Label').optional(),
  }),
];

const KINDS = Array.from(PRIMITIVES, ([type, primitive]) => kindOf(type, primitive));
const OTHER = {
  ...kindOf('', { description: 'A template, or a custom primitive of the app.', holdsChildren: true, props: {} }),
  title: 'Template',
};

export const catalog: Catalog = {
  kinds: KINDS,
  actions: MYTHIK_ACTIONS.kinds,
  errorCodes: ['failed', 'unauthorized', 'notFound', 'timeout'],
  exampleExpression: '/form/name, or { "$token": "colors.primary" }',
  icons: [],
  colors: CSS_COLOR.keywords,
  kindOf: (type) => [...KINDS, ...PARTS].find((kind) => kind.type === type) ?? OTHER,
  isBinding: isExpression,
  bindingsFor: (schema, key) => {
    const all = [...commonBindings(schema, key), ...MYTHIK_BINDINGS];
    const isToken = (variant: Variant): boolean => memberOf(variant.starter(undefined), '$token') !== undefined;
    return /color$/i.test(key) ? all.sort((first, second) => Number(isToken(second)) - Number(isToken(first))) : all;
  },
};
