import { z } from 'zod';
import { field, withHints, options } from '../../interface/catalog';
import { kind, LOADING, type StemKind } from './kind';
import { chart, map, pdf, shape, text, video, web } from './styles';
import {
  anyJson,
  color,
  condition,
  displayText,
  flag,
  number,
  oneOf,
  picture,
  source,
  localizableText,
} from './values';

const SOURCE = { _source: field('Source', source) };
const PICTURE_SOURCE = { _source: field('Source', picture) };
const PICTURE = { _placeholder: field('Placeholder', picture), _contentMode: field('Fit', oneOf('fit fill')) };
const PLAYBACK = { _autoplay: field('Autoplay', flag), _loop: field('Loop', flag), _muted: field('Muted', flag) };
const PAGE = { _page: field('Page', number) };

const series = z.looseObject({
  kind: field('Kind', oneOf('bar line area point pie')),
  x: field('X key', z.string()),
  y: field('Y key', z.string()),
  ...options({ label: field('Label', displayText), color: field('Colour', color) }).shape,
});

const axis = options({
  type: field('Kind', oneOf('auto time category number')),
  title: field('Title', localizableText),
  min: field('Min', number),
  max: field('Max', number),
  hidden: field('Hidden', flag),
});

function shapeKind(type: string, title: string, optional: z.ZodRawShape = {}): StemKind {
  const description = 'A shape that fills the available space.';
  return kind(type, {
    title,
    description,
    glyph: 'shape',
    optional,
    styles: { shape },
  });
}

export const CONTENT_KINDS = [
  kind('text', {
    title: 'Text',
    description: 'Text, or a formatted number or date.',
    glyph: 'text',
    required: { _text: field('Text', localizableText) },
    optional: {
      _format: field('Format', anyJson, 'Such as {"number": "currency"} or {"date": "time"}.'),
      _skeletonHeight: field('Skeleton height', number),
      ...LOADING,
    },
    styles: { text },
  }),
  kind('label', {
    title: 'Label',
    description: 'Text with an icon before it.',
    glyph: 'text',
    required: { _title: field('Text', localizableText) },
    optional: { _image: field('Icon', picture), ...LOADING },
    styles: { text },
  }),
  kind('image', {
    title: 'Image',
    description: 'A picture or an icon.',
    glyph: 'image',
    required: PICTURE_SOURCE,
    optional: { ...PICTURE, ...LOADING },
  }),
  kind('media', {
    title: 'Media',
    description: 'A picture, a video or a PDF, depending on its source.',
    glyph: 'image',
    required: PICTURE_SOURCE,
    optional: { _kind: field('Kind', oneOf('auto image video pdf')), ...PICTURE, ...PLAYBACK, ...PAGE, ...LOADING },
    styles: { video, pdf },
  }),
  kind('video', {
    title: 'Video',
    description: 'A video player.',
    glyph: 'video',
    required: SOURCE,
    optional: { _placeholder: field('Poster', picture), ...PLAYBACK, ...LOADING },
    styles: { video },
  }),
  kind('pdf', {
    title: 'PDF',
    description: 'A PDF document.',
    glyph: 'document',
    required: SOURCE,
    optional: { ...PAGE, ...LOADING },
    styles: { pdf },
  }),
  kind('web', {
    title: 'Web page',
    description: 'A web page in a frame.',
    glyph: 'web',
    required: SOURCE,
    optional: { _allowsNavigation: field('Follows links', flag), _scrollEnabled: field('Scrolls', flag), ...LOADING },
    styles: { web },
  }),
  kind('map', {
    title: 'Map',
    description: 'A map. Its children mark the pin.',
    glyph: 'map',
    required: { _position: field('Position', anyJson) },
    optional: {
      _region: field('Pin at', anyJson),
      _name: field('Pin name', localizableText),
      _debounce: field('Debounce', number),
      ...LOADING,
    },
    hasChildren: true,
    styles: { map },
  }),
  kind('chart', {
    title: 'Chart',
    description: 'Bars, lines, areas, points or a pie.',
    glyph: 'chart',
    required: {
      _data: field('Data', z.array(withHints(z.looseObject({}), { isOpen: true }))),
      _series: field('Series', z.array(series)),
    },
    optional: { _xAxis: field('X axis', axis), _yAxis: field('Y axis', axis), ...LOADING },
    styles: { chart },
  }),
  kind('progress', {
    title: 'Progress',
    description: 'A bar, or a spinner when it has no value.',
    glyph: 'progress',
    optional: { _value: field('Value', number), _total: field('Total', number), ...LOADING },
  }),
  kind('color', {
    title: 'Colour',
    description: 'A block of one colour.',
    glyph: 'shape',
    optional: { _color: field('Colour', color) },
  }),
  shapeKind('rectangle', 'Rectangle'),
  shapeKind('roundedrectangle', 'Rounded rectangle'),
  shapeKind('circle', 'Circle'),
  shapeKind('ellipse', 'Ellipse'),
  shapeKind('capsule', 'Capsule'),
  shapeKind('star', 'Star', { _points: field('Points', z.int()) }),
  shapeKind('bubble', 'Speech bubble', { _outgoing: field('Outgoing', condition) }),
];
