import type { Json } from '../../../document/plain-json';

export type Members = Readonly<Record<string, Json>>;

/** What a new component holds besides its type. An id that is left out is its type, and any id in use is replaced. */
export interface Starter {
  readonly members: Members;
  /** State keys that it reads, each with its initial value. They are added to the module around it. */
  readonly state?: Members;
}

export function component(id: string, type: string, members: Members = {}): Members {
  return { id, type, ...members };
}

/** More than an id and a type. Its keys get a line each, so that later edits make clean diffs. */
export function isFullComponent(object: object): boolean {
  return 'id' in object && 'type' in object && Object.keys(object).length > 2;
}

export function words(id: string, _text: string, common?: Members): Members {
  return component(id, 'text', { context: { _text }, ...(common && { style: { common } }) });
}

export function screen(id: string, title: string, context?: Members): Members {
  return component(id, 'module', {
    ...(context && { context }),
    children: [words(`${id}_title`, title, { font: 'title' })],
  });
}

const EMPTY: Starter = { members: { children: [] } };
const SQUARE: Starter = { members: { style: { layout: { width: 80, height: 80 }, shape: { fill: 'accentColor' } } } };
const TALL = { style: { layout: { height: 220 } } };

const holding = (context: Members, rest: Members = {}): Starter => ({ members: { context, ...rest } });
const bound = (context: Members, state: Members, rest: Members = {}): Starter => ({ ...holding(context, rest), state });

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
    section: holding({ _title: 'Section' }, EMPTY.members),
    grid: { members: { style: { grid: { columns: [{ kind: 'flexible' }, { kind: 'flexible' }] } }, children: [] } },
    gridrow: EMPTY,
    splitview: { members: { children: [words('sidebar', 'Sidebar'), words('detail', 'Detail')] } },
    spacer: { members: {} },
    divider: { members: {} },
  },
  Content: {
    text: holding({ _text: 'Text' }),
    label: holding({ _title: 'Label', _image: 'sf://star' }),
    image: holding({ _source: 'sf://photo' }, { style: { layout: { width: 96, height: 96 } } }),
    progress: holding({ _value: 0.6 }),
    chart: holding({ _data: READINGS, _series: [{ kind: 'bar', x: 'week', y: 'value' }] }, TALL),
    map: holding({ _position: { latitude: 51.4769, longitude: 0 } }, TALL),
    video: holding({ _source: '' }, TALL),
    pdf: holding({ _source: '' }, TALL),
    media: holding({ _source: '' }, TALL),
    web: holding({ _source: '' }, TALL),
  },
  Controls: {
    button: holding({ _label: 'Button' }, { style: { button: { standard: { type: 'borderedProminent' } } } }),
    textfield: bound(
      { _label: 'Type here', _text: '${input}' },
      { input: '' },
      { style: { textField: { standard: 'roundedBorder' } } },
    ),
    texteditor: bound(
      { _placeholder: 'Notes', _text: '${notes}' },
      { notes: '' },
      { style: { layout: { height: 120 } } },
    ),
    toggle: bound({ _label: 'Toggle', _isOn: '${isOn}' }, { isOn: true }),
    picker: bound(
      { _label: 'Size', _selection: '${choice}', _options: ['Small', 'Large'] },
      { choice: 'Small' },
      { style: { picker: 'segmented' } },
    ),
    slider: bound({ _value: '${amount}' }, { amount: 0.5 }),
    datepicker: bound({ _label: 'Date', _date: '${date}' }, { date: Date.UTC(2030, 0, 1, 12) / 1000 }),
  },
  Flow: {
    navigation: EMPTY,
    link: { members: { children: [words('link_text', 'Next screen')], destination: screen('next', 'Next screen') } },
    dynamic: bound({ _data: '${items}' }, { items: ['First', 'Second'] }, { prototype: words('row', '@{item}') }),
    conditional: bound(
      {
        _condition: '${isShown}',
        _trueComponent: words('shown', 'Shown'),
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
    color: holding({ _color: 'accentColor' }, { style: { layout: { height: 80 } } }),
  },
};
