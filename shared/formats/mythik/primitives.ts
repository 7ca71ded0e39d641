import { z } from 'zod';
import type { JsonObject } from '../../document/plain-json';
import { RULES } from './language/rules';

export interface Primitive {
  readonly description: string;
  readonly props: z.ZodRawShape;
  readonly holdsChildren?: boolean;
  readonly events?: readonly string[];
  readonly example?: JsonObject;
}

const [text, number, flag, any] = [z.string(), z.number(), z.boolean(), z.unknown()];
const textOrNumber = z.union([text, number]);
const object = z.record(text, any);
const oneOf = (choices: string): z.ZodType => z.enum(choices.split(' '));
const listOf = (shape: z.ZodRawShape): z.ZodType => z.array(z.object(shape).partial());
const direction = oneOf('vertical horizontal');

const RULE_LIST = listOf({ type: z.enum([...RULES.keys()]), message: text, args: object });
const labelled = { label: text, disabled: flag };
const series = { data: listOf({ label: textOrNumber, value: number, color: text }), height: number };
const CHART = { data: [3, 5, 4].map((value, index) => ({ label: `Week ${index + 1}`, value })) };
const SWITCH = { props: { ...labelled, checked: flag }, events: ['change'], example: { label: 'Choice' } };

const LAYOUT: Record<string, Primitive> = {
  box: { description: 'A plain container, or a card.', holdsChildren: true, props: { surface: oneOf('card modal') } },
  stack: {
    description: 'Lays its children out in a column or a row.',
    holdsChildren: true,
    props: {
      direction,
      gap: textOrNumber,
      align: oneOf('start center end stretch'),
      justify: oneOf('start center end between around'),
    },
    example: { gap: 12 },
  },
  grid: {
    description: 'Lays its children out in columns.',
    holdsChildren: true,
    props: { columns: z.union([number, text]), rows: text, gap: textOrNumber, areas: text },
    example: { columns: 2, gap: 12 },
  },
  scroll: {
    description: 'Scrolls what does not fit.',
    holdsChildren: true,
    props: { direction, maxHeight: textOrNumber },
  },
  list: { description: 'Holds repeated rows.', holdsChildren: true, props: {} },
  screen: {
    description: 'A page with a title.',
    holdsChildren: true,
    props: { title: text },
    example: { title: 'Screen' },
  },
  'screen-outlet': { description: 'Where an app’s layout shows the screen.', props: {} },
  divider: { description: 'A thin line.', props: { direction } },
  spacer: { description: 'Empty space.', props: { size: number, direction }, example: { size: 16 } },
};

const CONTENT: Record<string, Primitive> = {
  text: { description: 'Text.', props: { content: textOrNumber, variant: text }, example: { content: 'Text' } },
  image: {
    description: 'A picture.',
    props: { src: text, alt: text, aspectRatio: number, placeholder: text, overlay: text },
  },
  icon: {
    description: 'An icon of the app’s own set.',
    props: {
      name: text,
      size: number,
      weight: oneOf('thin light regular bold fill duotone'),
      color: text,
      container: any,
    },
    example: { name: 'star' },
  },
  skeleton: {
    description: 'Grey shapes for content that is loading.',
    props: { variant: text, width: textOrNumber, height: textOrNumber, count: number, gap: number },
  },
  'audio-player': { description: 'Plays a sound.', props: { src: text, label: text } },
  'bar-chart': { description: 'Values as bars.', props: series, example: CHART },
  'line-chart': { description: 'Values as a line.', props: { ...series, color: text }, example: CHART },
  'area-chart': { description: 'Values as a filled line.', props: { ...series, color: text }, example: CHART },
  'pie-chart': { description: 'Values as shares.', props: { ...series, size: number, donut: flag }, example: CHART },
  table: {
    description: 'Rows that can be sorted, paged, grouped and selected.',
    props: {
      data: z.array(any),
      columns: listOf({
        key: text,
        field: text,
        label: text,
        width: text,
        align: oneOf('left center right'),
        format: oneOf('currency number percent date'),
        formatOptions: object,
        sortable: flag,
        visible: flag,
        actions: z.array(any),
      }),
      sorting: object,
      pagination: object,
      selection: object,
      groupBy: object,
      emptyState: object,
      stickyHeader: flag,
      grandTotal: flag,
      rowStyle: object,
      headerStyle: object,
      cellStyle: object,
      onRowClick: any,
    },
    example: { data: [{ name: 'One' }, { name: 'Two' }], columns: [{ key: 'name', label: 'Name' }] },
  },
  'kanban-board': {
    description: 'Columns side by side.',
    holdsChildren: true,
    props: { columns: listOf({ id: textOrNumber, title: text }) },
    example: { columns: ['To do', 'Done'].map((title, id) => ({ id, title })) },
  },
  'spatial-map': {
    description: 'A floor plan of zones and items.',
    props: {
      viewBox: z.union([text, object]),
      zones: z.array(any),
      items: z.array(any),
      layers: z.array(any),
      mode: oneOf('readonly operate edit'),
      statusStyles: object,
      ariaLabel: text,
      ...each(text, 'selectedItemPath selectedZonePath canvasPressPath itemChangePath zoneChangePath'),
      ...each(textOrNumber, 'selectedItemId selectedZoneId'),
      ...each(object, 'interactionPolicy editPolicy canvasGuide'),
      ...each(any, 'onItemPress onItemChange onZonePress onZoneChange onCanvasPress'),
    },
    example: {
      viewBox: '0 0 320 160',
      items: [{ id: 'a1', label: 'A1', position: { x: 160, y: 80 }, shape: { type: 'circle', radius: 32 } }],
    },
  },
};

const INPUTS: Record<string, Primitive> = {
  button: {
    description: 'Runs actions when pressed.',
    props: { ...labelled, variant: text },
    events: ['press'],
    example: { label: 'Button' },
  },
  touchable: { description: 'Makes its children pressable.', holdsChildren: true, props: {}, events: ['press'] },
  input: {
    description: 'One line to type in.',
    props: {
      ...labelled,
      value: textOrNumber,
      type: oneOf('text password email number date tel url color'),
      placeholder: text,
      ...each(flag, 'readOnly required selectOnFocus'),
      format: oneOf('phone currency'),
      formatOptions: object,
      checks: RULE_LIST,
      validateOn: oneOf('blur change'),
    },
    events: ['change', 'submit'],
    example: { label: 'Name' },
  },
  textarea: {
    description: 'Several lines to type in.',
    props: { ...labelled, value: text, placeholder: text, rows: number, readOnly: flag },
    events: ['change'],
    example: { label: 'Notes' },
  },
  select: {
    description: 'One choice from a list.',
    props: {
      ...labelled,
      value: textOrNumber,
      options: z.array(any),
      ...each(text, 'placeholder labelKey valueKey'),
      required: flag,
    },
    events: ['change'],
    example: { label: 'Size', options: ['Small', 'Large'] },
  },
  checkbox: { ...SWITCH, description: 'A box to tick.' },
  toggle: { ...SWITCH, description: 'A switch.' },
  slider: {
    description: 'A number in a range.',
    props: { ...labelled, ...each(number, 'value min max step') },
    events: ['change'],
  },
  'file-upload': {
    description: 'Chooses files.',
    props: {
      ...labelled,
      accept: text,
      maxSize: number,
      maxFiles: number,
      ...each(flag, 'multiple preview dropZone autoUpload'),
    },
    events: ['upload'],
  },
  camera: { description: 'Takes a photo.', props: { ...labelled, accept: text }, events: ['capture'] },
  signature: {
    description: 'A pad to sign on.',
    props: { label: text, lineColor: text, ...each(number, 'width height lineWidth') },
    events: ['sign'],
  },
};

const CONTAINERS: Record<string, Primitive> = {
  modal: {
    description: 'A dialog that “Open modal” shows.',
    holdsChildren: true,
    props: { title: text },
    example: { title: 'Title' },
  },
  drawer: {
    description: 'A side panel that “Open drawer” shows.',
    holdsChildren: true,
    props: { side: oneOf('left right'), width: textOrNumber },
  },
  tabs: {
    description: 'A row of tabs above its children.',
    holdsChildren: true,
    props: { value: text, items: listOf({ key: text, label: text, icon: text }) },
    events: ['change'],
    example: { items: ['First', 'Second'].map((label) => ({ key: label.toLowerCase(), label })) },
  },
  accordion: {
    description: 'A section that folds.',
    holdsChildren: true,
    props: { title: text, defaultOpen: flag, badge: z.union([text, number, flag]) },
    example: { title: 'Section', defaultOpen: true },
  },
  wizard: {
    description: 'Progress through steps, above its children.',
    holdsChildren: true,
    props: { currentStep: number, totalSteps: number },
    example: { currentStep: 0, totalSteps: 3 },
  },
  'toast-container': {
    description: 'Where notifications show.',
    props: { store: text, position: text, ...each(number, 'duration maxVisible offset gap') },
  },
};

function each(schema: z.ZodType, names: string): z.ZodRawShape {
  return Object.fromEntries(names.split(' ').map((name) => [name, schema]));
}

export const PRIMITIVES: ReadonlyMap<string, Primitive> = new Map(
  Object.entries({ ...LAYOUT, ...CONTENT, ...INPUTS, ...CONTAINERS }),
);
