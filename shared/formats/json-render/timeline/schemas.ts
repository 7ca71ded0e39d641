import { z } from 'zod';
import { field, options, section, withHints } from '../../interface/catalog';

const positive = z.number().positive('more than 0');
const count = z.int().positive('more than 0');
const notNegative = z.number().nonnegative('0 or more');
const fraction = withHints(z.number(), { scrub: { step: 0.05, start: 1, min: 0, max: 1 } });
/** The tree edits these. */
const hidden = (schema: z.ZodType): z.ZodType => withHints(schema, { isHidden: true });
const objects = z.array(z.looseObject({}));

const TIMES = {
  from: field('Start frame', z.number()),
  durationInFrames: field('Length', positive, 'In frames.'),
};

/** The whole file, so that the form can add a `composition` that is missing. */
export const COMPOSITION_SCHEMA = options({
  composition: section(
    'Composition',
    z.looseObject({
      id: hidden(z.string()).optional(),
      durationInFrames: field('Length', count, 'In frames.'),
      fps: field('Frame rate', positive, 'Frames in each second.'),
      width: field('Width', count),
      height: field('Height', count),
    }),
  ),
  tracks: hidden(objects),
  clips: hidden(objects),
  audio: hidden(options({ tracks: objects })),
});

export const TRACK_SCHEMA = z.looseObject({
  id: hidden(z.string()),
  name: field('Title', z.string()).optional(),
  type: withHints(z.string(), { label: 'Kind', suggestions: ['video', 'overlay', 'audio'] }).optional(),
  enabled: field('Enabled', z.boolean(), 'For your app to read. json-render’s renderer ignores it.').optional(),
});

export const AUDIO_SCHEMA = z.looseObject({
  id: hidden(z.string()),
  src: field('Source', z.string()),
  ...TIMES,
  volume: field('Volume', fraction).optional(),
});

const MOTION_STATE = options({
  opacity: field('Opacity', fraction),
  scale: field('Scale', z.number()),
  x: field('X', z.number(), 'In pixels.'),
  y: field('Y', z.number(), 'In pixels.'),
  rotate: field('Rotation', z.number(), 'In degrees.'),
  duration: field('Length', notNegative, 'In frames. The default is 20.'),
});

const MOTION = options({
  enter: section('Enter from', MOTION_STATE),
  exit: section('Exit to', MOTION_STATE),
  spring: section(
    'Spring',
    options({
      damping: field('Damping', positive, 'Less of it bounces more. The default is 20.'),
      stiffness: field('Stiffness', z.number(), 'The default is 100.'),
      mass: field('Mass', z.number(), 'The default is 1.'),
    }),
  ),
  loop: section(
    'Loop',
    z.looseObject({
      property: field('Property', z.enum(['scale', 'rotate', 'x', 'y', 'opacity'])),
      from: field('From', z.number()),
      to: field('To', z.number()),
      duration: field('Length', positive, 'The frames in one cycle.'),
      easing: field('Easing', z.enum(['linear', 'ease', 'spring'])).optional(),
    }),
  ),
});

export function clipSchema(props: z.ZodObject, transitions: readonly string[]): z.ZodObject {
  const transition = z.looseObject({
    // An app's own components may know more transitions than the catalog lists.
    type: withHints(z.string(), { label: 'Kind', suggestions: transitions }),
    durationInFrames: field('Length', notNegative, 'In frames.'),
  });
  return z.looseObject({
    id: hidden(z.string()),
    component: hidden(z.string()),
    trackId: field('Track', z.string()),
    ...TIMES,
    props: withHints(props, { isOpen: true, addLabel: 'Add property' }),
    transitionIn: section('Transition in', transition).optional(),
    transitionOut: section('Transition out', transition).optional(),
    motion: section('Motion', MOTION).optional(),
  });
}
