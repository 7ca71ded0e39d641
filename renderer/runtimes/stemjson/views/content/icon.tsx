import * as Lucide from 'lucide-react';
import type { ReactNode } from 'react';
import { classNames } from '../../../../common/class-names';
import type { Style } from '../../style/box';
import { useGlyphFit } from './glyph-fit';

/** The names in the icon font, which the build fills in. */
declare const ICON_NAMES: string;

const IN_FONT = new Set(ICON_NAMES.split(' '));
const DEFAULT_GLYPH = 'app';

/** Parts of SF Symbol names that the icon font spells differently. */
const RESPELLINGS = Object.entries({
  dollarsign: 'money_dollar',
  eurosign: 'money_euro',
  sterlingsign: 'money_pound',
  yensign: 'money_yen',
  forwardslash: 'slash',
  arrow_left_arrow_right: 'arrow_right_arrow_left',
  arrow_triangle_2_circlepath: 'arrow_2_circlepath',
  magnifyingglass: 'search',
  gearshape: 'gear_alt',
  questionmark: 'question',
  bubble_left_and_bubble_right: 'chat_bubble_2',
  message: 'chat_bubble',
  mappin_circle: 'placemark',
  mappin: 'map_pin',
  note_text: 'doc_text',
  text_redaction: 'text_alignleft',
  shield_checkered: 'shield_lefthalf_fill',
  square_grid_3x3: 'circle_grid_3x3',
  line_3_horizontal: 'line_horizontal_3',
  _forward: '_right',
  _backward: '_left',
});

/** Fallback icons for symbols that the font lacks, by the first part of the name. */
const FALLBACK_ICONS = new Map<string, ReactNode>(
  Object.entries({
    tent: <Lucide.Tent />,
    mountain: <Lucide.MountainSnow />,
    paintpalette: <Lucide.Palette />,
    internaldrive: <Lucide.HardDrive />,
    externaldrive: <Lucide.HardDrive />,
    leaf: <Lucide.Leaf />,
    fork: <Lucide.Utensils />,
    cup: <Lucide.Coffee />,
    figure: <Lucide.PersonStanding />,
    trophy: <Lucide.Trophy />,
    crown: <Lucide.Crown />,
    key: <Lucide.KeyRound />,
    pawprint: <Lucide.PawPrint />,
    dumbbell: <Lucide.Dumbbell />,
    pills: <Lucide.Pill />,
    brain: <Lucide.Brain />,
    graduationcap: <Lucide.GraduationCap />,
    bicycle: <Lucide.Bike />,
    banknote: <Lucide.Banknote />,
    target: <Lucide.Target />,
    dice: <Lucide.Dices />,
    checklist: <Lucide.ListChecks />,
    humidity: <Lucide.Droplets />,
    iphone: <Lucide.Smartphone />,
  }),
);

/** The font's nearest icon to an SF Symbol name: parts are dropped from the name's end until one fits. */
function glyphFor(symbol: string): string | undefined {
  const name = RESPELLINGS.reduce((text, [from, to]) => text.replace(from, to), symbol.replaceAll('.', '_'));
  const parts = name.split('_');
  const fill = parts.includes('fill') ? '_fill' : '';
  const stems = parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('_'));
  return stems.flatMap((stem) => [stem + fill, stem]).find((candidate) => IN_FONT.has(candidate));
}

/** As large as the text around it, unless it has a `size` to fill. */
export function Icon({ symbol, size }: { symbol: string; size?: number }): ReactNode {
  const name = symbol.replace(/^sf:\/\//, '');
  const outline = FALLBACK_ICONS.get(name.split('.')[0] ?? '');
  const glyph = outline ? undefined : (glyphFor(name) ?? DEFAULT_GLYPH);
  const style: Style = { fontSize: size, '--fit': useGlyphFit(size === undefined ? undefined : glyph) };
  const className = classNames('icon', size !== undefined && 'sized', /\.(for|back)ward/.test(name) && 'directional');
  return (
    <span aria-hidden className={className} style={style} data-icon={glyph}>
      {outline}
    </span>
  );
}
