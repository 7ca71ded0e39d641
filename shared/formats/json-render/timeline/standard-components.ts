import { z } from 'zod';
import type { JsonObject } from '../../../document/plain-json';
import type { Glyph } from '../../interface/catalog';

export interface StandardComponent {
  readonly description: string;
  readonly group: 'Scenes' | 'Overlays';
  readonly glyph: Glyph;
  /** The length of a new clip, in frames. */
  readonly duration: number;
  readonly props: z.ZodRawShape;
  readonly example: JsonObject;
}

const text = z.string();
const optionalText = z.string().nullish();
const optionalNumber = z.number().nullish();
const optionalSwitch = z.boolean().nullish();
const oneOf = (...values: [string, ...string[]]): z.ZodType => z.enum(values).nullish();

export const STANDARD_TRANSITIONS = ['fade', 'slideLeft', 'slideRight', 'slideUp', 'slideDown', 'zoom', 'wipe', 'none'];

/** The names and types of `@json-render/remotion`'s components. It needs Remotion, which Tendril may not depend on. */
export const STANDARD_COMPONENTS: Readonly<Record<string, StandardComponent>> = {
  TitleCard: {
    description: 'A heading and a second line that fill the picture.',
    group: 'Scenes',
    glyph: 'text',
    duration: 90,
    props: { title: text, subtitle: optionalText, backgroundColor: optionalText, textColor: optionalText },
    example: { title: 'Title' },
  },
  ImageSlide: {
    description: 'One picture that fills the frame.',
    group: 'Scenes',
    glyph: 'image',
    duration: 150,
    props: { src: text, alt: text, fit: oneOf('cover', 'contain'), backgroundColor: optionalText },
    example: { src: '', alt: 'Picture' },
  },
  SplitScreen: {
    description: 'Two halves, each with a heading and a colour.',
    group: 'Scenes',
    glyph: 'row',
    duration: 120,
    props: { leftTitle: text, rightTitle: text, leftColor: optionalText, rightColor: optionalText },
    example: { leftTitle: 'Before', rightTitle: 'After' },
  },
  QuoteCard: {
    description: 'A quotation, and who said it.',
    group: 'Scenes',
    glyph: 'text',
    duration: 150,
    props: {
      quote: text,
      author: optionalText,
      backgroundColor: optionalText,
      textColor: optionalText,
      transparent: optionalSwitch,
    },
    example: { quote: 'Quotation' },
  },
  StatCard: {
    description: 'One large figure with a label.',
    group: 'Scenes',
    glyph: 'chart',
    duration: 90,
    props: { value: text, label: text, prefix: optionalText, suffix: optionalText, backgroundColor: optionalText },
    example: { value: '100', label: 'Label' },
  },
  TypingText: {
    description: 'Text that appears one letter at a time.',
    group: 'Scenes',
    glyph: 'input',
    duration: 180,
    props: {
      text,
      backgroundColor: optionalText,
      textColor: optionalText,
      fontSize: optionalNumber,
      fontFamily: oneOf('monospace', 'sans-serif', 'serif'),
      showCursor: optionalSwitch,
      cursorChar: optionalText,
      charsPerSecond: optionalNumber,
    },
    example: { text: 'Text' },
  },
  VideoClip: {
    description: 'Footage from a file.',
    group: 'Scenes',
    glyph: 'video',
    duration: 150,
    props: { src: text, startFrom: optionalNumber, volume: optionalNumber },
    example: { src: '' },
  },
  LowerThird: {
    description: 'A person’s name and role, near the bottom edge.',
    group: 'Overlays',
    glyph: 'overlap',
    duration: 120,
    props: { name: text, title: optionalText, backgroundColor: optionalText },
    example: { name: 'Name' },
  },
  TextOverlay: {
    description: 'A line of text over the scene.',
    group: 'Overlays',
    glyph: 'text',
    duration: 90,
    props: { text, position: oneOf('top', 'center', 'bottom'), fontSize: oneOf('small', 'medium', 'large') },
    example: { text: 'Caption' },
  },
  LogoBug: {
    description: 'A small logo in one corner.',
    group: 'Overlays',
    glyph: 'shape',
    duration: 300,
    props: { position: oneOf('top-left', 'top-right', 'bottom-left', 'bottom-right'), opacity: optionalNumber },
    example: {},
  },
};
