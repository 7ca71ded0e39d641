import type { Json } from '../../../document/plain-json';

export type Members = Readonly<Record<string, Json>>;

/** The initial members of a new component. The id defaults to the type, and an id already in use is replaced. */
export interface Starter {
  readonly members: Members;
  /** The state keys that it reads, with their initial values. They are added to the enclosing module. */
  readonly state?: Members;
}

export function component(id: string, type: string, members: Members = {}): Members {
  return { id, type, ...members };
}

/** Whether a component has more than an id and a type. It is then printed one key per line, for clean diffs later. */
export function isFullComponent(object: object): boolean {
  return 'id' in object && 'type' in object && Object.keys(object).length > 2;
}

export function textComponent(id: string, _text: string, common?: Members): Members {
  return component(id, 'text', { context: { _text }, ...(common && { style: { common } }) });
}

export function screen(id: string, title: string, context?: Members): Members {
  return component(id, 'module', {
    ...(context && { context }),
    children: [textComponent(`${id}_title`, title, { font: 'title' })],
  });
}

const EMPTY: Starter = { members: { children: [] } };
const SQUARE: Starter = { members: { style: { layout: { width: 80, height: 80 }, shape: { fill: 'accentColor' } } } };
const TALL = { style: { layout: { height: 220 } } };

const withContext = (context: Members, rest: Members = {}): Starter => ({ members: { context, ...rest } });
const withBinding = (context: Members, state: Members, rest: Members = {}): Starter => ({
  ...withContext(context, rest),
  state,
});

const READINGS = [3, 5, 2, 7].map((value, index) => ({ week: `W${index + 1}`, value }));

/** By palette group, and then by type. */
export const STARTERS: Readonly<Record<string, Readonly<Record<string, Starter>>>> = {
  Layout: {
    vstack: EMPTY,
    hstack: EMPTY,
    zstack: EMPTY,
    scroll: EMPTY,
    list: EMPTY,
    form: EMPTY,
    section: withContext({ _title: 'Section' }, EMPTY.members),
    grid: { members: { style: { grid: { columns: [{ kind: 'flexible' }, { kind: 'flexible' }] } }, children: [] } },
    gridrow: EMPTY,
    splitview: { members: { children: [textComponent('sidebar', 'Sidebar'), textComponent('detail', 'Detail')] } },
    spacer: { members: {} },
    divider: { members: {} },
  },
  Content: {
    text: withContext({ _text: 'Text' }),
    label: withContext({ _title: 'Label', _image: 'sf://star' }),
    image: withContext({ _source: 'sf://photo' }, { style: { layout: { width: 96, height: 96 } } }),
    progress: withContext({ _value: 0.6 }),
    chart: withContext({ _data: READINGS, _series: [{ kind: 'bar', x: 'week', y: 'value' }] }, TALL),
    map: withContext({ _position: { latitude: 51.4769, longitude: 0 } }, TALL),
    video: withContext({ _source: '' }, TALL),
    pdf: withContext({ _source: '' }, TALL),
    media: withContext({ _source: '' }, TALL),
    web: withContext({ _source: '' }, TALL),
  },
  Controls: {
    button: withContext({ _label: 'Button' }, { style: { button: { standard: { type: 'borderedProminent' } } } }),
    textfield: withBinding(
      { _label: 'Type here', _text: '${input}' },
      { input: '' },
      { style: { textField: { standard: 'roundedBorder' } } },
    ),
    texteditor: withBinding(
      { _placeholder: 'Notes', _text: '${notes}' },
      { notes: '' },
      { style: { layout: { height: 120 } } },
    ),
    toggle: withBinding({ _label: 'Toggle', _isOn: '${isOn}' }, { isOn: true }),
    picker: withBinding(
      { _label: 'Size', _selection: '${choice}', _options: ['Small', 'Large'] },
      { choice: 'Small' },
      { style: { picker: 'segmented' } },
    ),
    slider: withBinding({ _value: '${amount}' }, { amount: 0.5 }),
    datepicker: withBinding({ _label: 'Date', _date: '${date}' }, { date: Date.UTC(2030, 0, 1, 12) / 1000 }),
  },
  Flow: {
    navigation: EMPTY,
    link: {
      members: { children: [textComponent('link_text', 'Next screen')], destination: screen('next', 'Next screen') },
    },
    dynamic: withBinding(
      { _data: '${items}' },
      { items: ['First', 'Second'] },
      { prototype: textComponent('row', '@{item}') },
    ),
    conditional: withBinding(
      {
        _condition: '${isShown}',
        _trueComponent: textComponent('shown', 'Shown'),
        _falseComponent: component('otherwise', 'empty'),
      },
      { isShown: true },
    ),
    module: { members: { state: {}, children: [] } },
  },
  Shapes: {
    rectangle: SQUARE,
    roundedrectangle: SQUARE,
    circle: SQUARE,
    ellipse: SQUARE,
    capsule: SQUARE,
    star: SQUARE,
    bubble: SQUARE,
    color: withContext({ _color: 'accentColor' }, { style: { layout: { height: 80 } } }),
  },
};
