import type { PaletteItem } from '../../interface/authoring';
import { component, type Members, screen, type Starter, textComponent } from './starters';

export interface Block extends Omit<PaletteItem, 'group'>, Starter {}

const SECONDARY = { font: 'subheadline', foreground: 'secondary' };
const PROMINENT = { button: { standard: { type: 'borderedProminent' } } };

function icon(id: string, name: string, size: number): Members {
  const style = { layout: { width: size, height: size }, common: { foreground: 'accentColor' } };
  return component(id, 'image', { context: { _source: `sf://${name}` }, style });
}

function button(id: string, _label: string, isOpen: boolean): Members {
  const onTap = [{ state: { id: `${id}_tapped`, input: { isOpen } } }];
  return component(id, 'button', { context: { _label }, style: PROMINENT, events: { onTap } });
}

function tab(id: string, title: string, symbol: string): Members {
  return screen(id, title, { _tabTitle: title, _tabImage: `sf://${symbol}` });
}

export const BLOCKS: readonly Block[] = [
  {
    id: 'card',
    type: 'vstack',
    title: 'Card',
    description: 'An icon, a title and a line of text on a rounded surface.',
    glyph: 'group',
    members: {
      context: { _spacing: 8, _alignment: 'leading' },
      style: {
        layout: { maxWidth: 'infinity', alignment: 'leading', padding: 16 },
        common: { background: 'surface', cornerRadius: 16 },
      },
      children: [
        icon('card_icon', 'sparkles', 28),
        textComponent('card_title', 'Card title', { font: 'headline' }),
        textComponent('card_text', 'A line or two that says more.', SECONDARY),
      ],
    },
  },
  {
    id: 'list_row',
    type: 'hstack',
    title: 'List row',
    description: 'An icon beside a title and a subtitle.',
    glyph: 'row',
    members: {
      context: { _spacing: 12 },
      children: [
        icon('row_icon', 'star.fill', 24),
        component('row_words', 'vstack', {
          context: { _spacing: 2, _alignment: 'leading' },
          children: [textComponent('row_title', 'Title'), textComponent('row_subtitle', 'Subtitle', SECONDARY)],
        }),
        component('row_gap', 'spacer'),
      ],
    },
  },
  {
    id: 'settings',
    type: 'form',
    title: 'Settings form',
    description: 'A section with a text field and a toggle.',
    glyph: 'list',
    state: { name: '', notifies: true },
    members: {
      children: [
        component('profile', 'section', {
          context: { _title: 'Profile' },
          children: [
            component('name_field', 'textfield', { context: { _label: 'Name', _text: '${name}' } }),
            component('notify_toggle', 'toggle', { context: { _label: 'Notifications', _isOn: '${notifies}' } }),
          ],
        }),
      ],
    },
  },
  {
    id: 'tabs',
    type: 'tab',
    title: 'Tab bar',
    description: 'Three screens, each with a tab.',
    glyph: 'tabs',
    members: {
      children: [
        tab('home', 'Home', 'house'),
        tab('search', 'Search', 'magnifyingglass'),
        tab('account', 'Account', 'person'),
      ],
    },
  },
  {
    id: 'sheet_button',
    type: 'vstack',
    title: 'Sheet',
    description: 'A button that slides a sheet up.',
    glyph: 'overlap',
    state: { isOpen: false },
    members: {
      style: {
        modal: {
          sheet: {
            isPresented: '${isOpen}',
            content: component('sheet', 'vstack', {
              children: [
                textComponent('sheet_title', 'Sheet', { font: 'title' }),
                button('close_sheet', 'Done', false),
              ],
            }),
          },
        },
      },
      children: [button('open_sheet', 'Open', true)],
    },
  },
  {
    id: 'empty_state',
    type: 'vstack',
    title: 'Empty state',
    description: 'A placeholder for a screen with no content.',
    glyph: 'empty',
    members: {
      style: { layout: { padding: 32 } },
      children: [
        icon('empty_icon', 'tray', 48),
        textComponent('empty_title', 'Nothing here yet', { font: 'headline' }),
        textComponent('empty_text', 'What you add will show here.', SECONDARY),
      ],
    },
  },
];
