import { z } from 'zod';
import { field } from '../../catalog';
import { kind, LOADING, type StemKind } from './kind';
import { shape, text } from './styles';
import { anyJson, color, condition, displayText, flag, number, oneOf, source } from './values';

const SOURCE = { _source: field('Source', source) };
const PICTURE = { _placeholder: field('Placeholder', source), _contentMode: field('Fit', oneOf('fit fill')) };
const PLAYBACK = { _autoplay: field('Autoplay', flag), _loop: field('Loop', flag), _muted: field('Muted', flag) };
const PAGE = { _page: field('Page', number) };

function shapeKind(type: string, title: string, optional: z.ZodRawShape = {}): StemKind {
  const description = 'A shape that fills the space on offer.';
  return kind(type, { title, description, glyph: 'shape', optional, styles: { shape } });
}

export const CONTENT_KINDS = [
  kind('text', {
    title: 'Text',
    description: 'Words, or a formatted number or date.',
    glyph: 'text',
    required: { _text: field('Text', displayText) },
    optional: { _format: field('Format', anyJson, 'Such as {"number": "currency"} or {"date": "time"}.'), ...LOADING },
    styles: { text },
    starter: { context: { _text: 'Text' } },
  }),
  kind('label', {
    title: 'Label',
    description: 'Text with an icon before it.',
    glyph: 'text',
    required: { _title: field('Text', displayText) },
    optional: { _image: field('Icon', source), ...LOADING },
    styles: { text },
    starter: { context: { _title: 'Label', _image: 'sf://star' } },
  }),
  kind('image', {
    title: 'Image',
    description: 'A picture or an icon.',
    glyph: 'image',
    required: SOURCE,
    optional: { ...PICTURE, ...LOADING },
    starter: { context: { _source: 'sf://photo' }, style: { layout: { width: 48, height: 48 } } },
  }),
  kind('media', {
    title: 'Media',
    description: 'A picture, a video or a PDF, told apart by its source.',
    glyph: 'image',
    required: SOURCE,
    optional: { _kind: field('Kind', oneOf('auto image video pdf')), ...PICTURE, ...PLAYBACK, ...PAGE, ...LOADING },
  }),
  kind('video', {
    title: 'Video',
    description: 'A video player.',
    glyph: 'video',
    required: SOURCE,
    optional: { _placeholder: field('Poster', source), ...PLAYBACK, ...LOADING },
  }),
  kind('pdf', {
    title: 'PDF',
    description: 'A PDF document.',
    glyph: 'document',
    required: SOURCE,
    optional: { ...PAGE, ...LOADING },
  }),
  kind('web', {
    title: 'Web page',
    description: 'A web page in a frame.',
    glyph: 'web',
    required: SOURCE,
    optional: { _allowsNavigation: field('Follows links', flag), _scrollEnabled: field('Scrolls', flag), ...LOADING },
  }),
  kind('map', {
    title: 'Map',
    description: 'A map. Its children mark the pin.',
    glyph: 'map',
    required: { _position: field('Position', anyJson) },
    optional: { _region: field('Pin at', anyJson), _name: field('Pin name', displayText), ...LOADING },
    hasChildren: true,
  }),
  kind('chart', {
    title: 'Chart',
    description: 'Bars, lines, areas, points or a pie.',
    glyph: 'chart',
    required: { _data: field('Data', z.array(z.unknown())), _series: field('Series', z.array(z.unknown())) },
    optional: { _xAxis: field('X axis', anyJson), _yAxis: field('Y axis', anyJson), ...LOADING },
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
