import { z } from 'zod';
import { type Json, type JsonObject, memberOf } from '../../document/plain-json';
import { type Catalog, type ComponentKind, withHints, section, type Variant } from '../interface/catalog';
import { CSS_COLOR, cssStyle, withPropHints, guessPaletteEntry } from '../forms/prop-hints';
import { humanize } from '../../util/words';
import { LIST_SLOTS } from './parts';

interface ComponentSpec {
  readonly description: string;
  readonly props: z.ZodRawShape;
  readonly holdsContent?: boolean;
  readonly events?: readonly string[];
  readonly example?: JsonObject;
}

const [text, number, flag] = [z.string(), z.number(), z.boolean()];
const textOrNumber = z.union([text, number]);
const picture = { source: z.object({ uri: text }), resizeMode: z.enum(['cover', 'contain', 'stretch', 'center']) };
const PRESSABLE = { holdsContent: true, props: { disabled: flag }, events: ['onPress', 'onLongPress'] };

/** React Native's built-in components. An app may register others. */
export const COMPONENTS: ReadonlyMap<string, ComponentSpec> = new Map<string, ComponentSpec>(
  Object.entries<ComponentSpec>({
    View: {
      description: 'A container.',
      holdsContent: true,
      props: {},
      example: { props: { style: { gap: 8 } }, content: [] },
    },
    SafeAreaView: { description: 'A container that keeps clear of the notch.', holdsContent: true, props: {} },
    ScrollView: { description: 'Scrolls what does not fit.', holdsContent: true, props: { horizontal: flag } },
    FlatList: {
      description: 'Draws its content once for each item of a list.',
      holdsContent: true,
      props: { data: z.union([text, z.array(z.unknown())]), horizontal: flag, numColumns: number },
      example: {
        props: { data: 'items' },
        content: [{ name: 'Text', props: { textContent: 'item.title', expression: true } }],
      },
    },
    Text: {
      description: 'Text, a number or a date.',
      props: {
        textContent: textOrNumber,
        type: z.enum(['dateTime']),
        format: text,
        fixedLength: number,
        numberOfLines: number,
      },
      events: ['onPress'],
      example: { props: { textContent: 'Text' } },
    },
    Image: {
      description: 'A picture.',
      props: picture,
      example: { props: { source: { uri: '' }, style: { width: 96, height: 96 } } },
    },
    ImageBackground: { description: 'A picture behind its content.', holdsContent: true, props: picture },
    ActivityIndicator: {
      description: 'A spinner.',
      props: { color: text, size: z.union([z.enum(['small', 'large']), number]) },
    },
    Button: {
      description: 'Calls a handler when pressed.',
      props: { title: text, color: text, disabled: flag },
      events: ['onPress'],
      example: { props: { title: 'Button' } },
    },
    TouchableOpacity: { ...PRESSABLE, description: 'Makes its content pressable, and dims it.' },
    Pressable: { ...PRESSABLE, description: 'Makes its content pressable.' },
    TextInput: {
      description: 'A box to type in.',
      props: { value: text, placeholder: text, placeholderTextColor: text, multiline: flag, secureTextEntry: flag },
      events: ['onChangeText', 'onSubmitEditing'],
      example: { props: { placeholder: 'Type here', style: { borderWidth: 1, borderRadius: 8, padding: 10 } } },
    },
    Switch: {
      description: 'On or off.',
      props: { value: z.union([flag, text]), disabled: flag },
      events: ['onValueChange'],
    },
  }),
);

function isTernary(value: Json | undefined): boolean {
  return memberOf(value, 'expression') === 'ternary';
}

function ternaryOf(schema: z.core.$ZodType): Variant {
  const branch = (label: string): z.ZodType =>
    withHints(
      z.lazy(() => schema),
      { label },
    );
  return {
    title: 'If… then…',
    schema: z.looseObject({
      condition: withHints(text, { label: 'If', isLiteral: true }),
      trueValue: branch('Then'),
      falseValue: branch('Otherwise'),
    }),
    matches: isTernary,
    starter: (before = '') => ({ expression: 'ternary', condition: '{{true}}', trueValue: before, falseValue: before }),
  };
}

const literal = (label: string, help: string): z.ZodType =>
  withHints(flag, { label, help, isLiteral: true }).optional();

export function handlerForm(events: readonly string[]): z.ZodObject {
  return z.looseObject({
    ...Object.fromEntries(
      events.map((event) => [event, withHints(text, { label: humanize(event), isLiteral: true }).optional()]),
    ),
    passData: literal('Pass the item', 'The handler is given the list’s item and its index.'),
    passName: literal('Pass the name', 'The handler is also given the name of the event.'),
  });
}

function kindOf(type: string, { description, props, holdsContent = false, events = [] }: ComponentSpec): ComponentKind {
  const hidden = [...events, 'testID', 'passData', 'passName', ...Object.keys(LIST_SLOTS)];
  const shape = {
    ...withPropHints(z.object(props).partial()).shape,
    expression: literal('From data', 'Texts such as item.title are read from the data.'),
    visible: withHints(z.union([flag, text]), { label: 'Visible', isOnByDefault: true }).optional(),
    visibleExpression: literal('Visible from data', '“Visible” is read from the data.'),
    ...Object.fromEntries(hidden.map((key) => [key, withHints(z.unknown(), { isHidden: true }).optional()])),
    style: section('Style', cssStyle()).optional(),
  };
  const schema = z.looseObject({
    props: withHints(z.looseObject(shape), { isOpen: true, addLabel: 'Add property' }).optional(),
  });
  return { type, title: humanize(type), description, glyph: guessPaletteEntry(type, holdsContent).glyph, schema };
}

const KINDS = Array.from(COMPONENTS, ([type, component]) => kindOf(type, component));
const OTHER = {
  ...kindOf('', { description: 'A component that your app registers.', props: {}, holdsContent: true }),
  title: 'Your component',
};

export const catalog: Catalog = {
  kinds: KINDS,
  actions: [],
  errorCodes: [],
  exampleExpression: 'messages.length > 0',
  icons: [],
  colors: CSS_COLOR.keywords,
  kindOf: (type) => KINDS.find((kind) => kind.type === type) ?? OTHER,
  isBinding: isTernary,
  bindingsFor: (schema) => [ternaryOf(schema)],
};
