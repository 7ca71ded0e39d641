import { z } from 'zod';
import { field, withHints, section } from '../../interface/catalog';
import { kind, LOADING } from './kind';
import { tab } from './styles';
import { condition, displayText, flag, number, picture, slot, string, localizableText } from './values';

export const FLOW_KINDS = [
  kind('module', {
    title: 'Module',
    description: 'A screen with its own state.',
    glyph: 'module',
    optional: {
      _title: field('Title', localizableText),
      _icon: field('Icon', picture),
      _tabTitle: field('Tab title', localizableText),
      _tabImage: field('Tab icon', picture),
      _tabBadge: field('Tab badge', displayText),
    },
    fields: {
      version: field(
        'Version',
        withHints(string, { isLiteral: true }),
        'The revision of the specification that it needs, such as 1.0.',
      ).optional(),
      state: section(
        'Initial state',
        withHints(z.looseObject({}), {
          isOpen: true,
          isData: true,
          isLiteral: true,
          keyNames: 'state',
          addLabel: 'Add state key',
        }),
      ).optional(),
      dependencies: withHints(z.array(z.looseObject({})), { isHidden: true }).optional(),
    },
    hasChildren: true,
  }),
  kind('navigation', {
    title: 'Navigation stack',
    description: 'Lets the actions inside it push screens.',
    glyph: 'navigation',
    hasChildren: true,
  }),
  kind('link', {
    title: 'Link',
    description: 'Pushes its destination when tapped.',
    glyph: 'link',
    fields: { destination: slot },
    hasChildren: true,
  }),
  kind('tab', {
    title: 'Tab bar',
    description: 'Shows one of its child modules at a time.',
    glyph: 'tabs',
    styles: { tab },
    hasChildren: true,
  }),
  kind('template', {
    title: 'Template',
    description: 'Shows a component that is defined elsewhere.',
    glyph: 'template',
    required: { _source: field('Source', string, 'dp://id for a dependency, or file://path in this module.') },
    optional: { _inline: field('Inline', flag) },
  }),
  kind('dynamic', {
    title: 'Repeat',
    description: 'Shows its prototype once for each item of a list.',
    glyph: 'repeat',
    required: { _data: field('Items', z.array(z.unknown())) },
    optional: { ...LOADING, _skeletonRows: field('Skeleton rows', number) },
    fields: { prototype: slot },
  }),
  kind('conditional', {
    title: 'Condition',
    description: 'Shows one of two components.',
    glyph: 'branch',
    required: { _condition: field('When', condition), _trueComponent: slot },
    optional: { _falseComponent: slot },
  }),
];
