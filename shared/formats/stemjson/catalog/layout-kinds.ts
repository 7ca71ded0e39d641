import { field, withHints } from '../../interface/catalog';
import { kind, LOADING } from './kind';
import { columnVisibility, grid, scroll, splitView } from './styles';
import { alignment, displayText, flag, number, oneOf, localizableText } from './values';
import { alignmentWidget } from './widgets';

const spacing = field('Spacing', number);
const title = field('Title', localizableText);
const lazy = field('Lazy', flag, 'Builds rows only as they scroll into view.');
const rowAlignment = withHints(oneOf('center top bottom leading trailing firstTextBaseline lastTextBaseline'), {
  label: 'Align',
  widget: alignmentWidget('top', 'center', 'bottom'),
});
const columnAlignment = withHints(oneOf('center leading trailing'), {
  label: 'Align',
  widget: alignmentWidget('leading center trailing'),
});

export const LAYOUT_KINDS = [
  kind('vstack', {
    title: 'Vertical stack',
    description: 'Lays its children out from top to bottom.',
    glyph: 'column',
    optional: { _spacing: spacing, _alignment: columnAlignment, _lazy: lazy },
    hasChildren: true,
  }),
  kind('hstack', {
    title: 'Horizontal stack',
    description: 'Lays its children out side by side.',
    glyph: 'row',
    optional: { _spacing: spacing, _alignment: rowAlignment, _lazy: lazy },
    hasChildren: true,
  }),
  kind('zstack', {
    title: 'Overlap stack',
    description: 'Lays its children on top of one another.',
    glyph: 'overlap',
    optional: { _alignment: field('Align', alignment) },
    hasChildren: true,
  }),
  kind('scroll', {
    title: 'Scroll',
    description: 'Lets content that is larger than the screen scroll.',
    glyph: 'scroll',
    optional: {
      _axis: field('Direction', oneOf('vertical horizontal')),
      _showIndicators: field('Scroll bars', flag),
      _scrollTrigger: field('Scroll on', displayText, 'Scrolls to the anchor whenever this value changes.'),
    },
    styles: { scroll },
    hasChildren: true,
  }),
  kind('list', {
    title: 'List',
    description: 'Rows in the platform’s list style.',
    glyph: 'list',
    optional: { ...LOADING, _skeletonRows: field('Skeleton rows', number) },
    styles: { scroll },
    hasChildren: true,
  }),
  kind('grid', {
    title: 'Grid',
    description: 'Lays its children out in rows and columns.',
    glyph: 'grid',
    optional: {
      _gridType: field('Kind', oneOf('lazyVGrid lazyHGrid grid')),
      _spacing: spacing,
      _alignment: field('Align', alignment),
      _horizontalSpacing: field('Column gap', number),
      _verticalSpacing: field('Row gap', number),
    },
    styles: { grid },
    hasChildren: true,
  }),
  kind('gridrow', {
    title: 'Grid row',
    description: 'One row of a grid.',
    glyph: 'row',
    optional: { _alignment: rowAlignment },
    hasChildren: true,
  }),
  kind('form', {
    title: 'Form',
    description: 'Groups controls as a settings screen does.',
    glyph: 'list',
    optional: { _title: title },
    hasChildren: true,
  }),
  kind('section', {
    title: 'Section',
    description: 'A titled group in a list or a form.',
    glyph: 'group',
    optional: { _title: title },
    hasChildren: true,
  }),
  kind('splitview', {
    title: 'Split view',
    description: 'A sidebar beside one or two columns.',
    glyph: 'row',
    optional: { _columnVisibility: columnVisibility },
    styles: { splitView },
    hasChildren: true,
  }),
  kind('spacer', { title: 'Spacer', description: 'Takes the free space in a stack.', glyph: 'spacer' }),
  kind('divider', { title: 'Divider', description: 'A thin line between things.', glyph: 'divider' }),
  kind('empty', { title: 'Empty', description: 'Draws nothing.', glyph: 'empty' }),
];
