import * as Lucide from 'lucide-react';
import type { ReactNode } from 'react';
import type { Glyph } from '#shared/formats/interface/catalog';

const ICONS: Record<Glyph, Lucide.LucideIcon> = {
  module: Lucide.Smartphone,
  column: Lucide.Rows3,
  row: Lucide.Columns3,
  overlap: Lucide.Layers2,
  scroll: Lucide.GalleryVertical,
  list: Lucide.List,
  grid: Lucide.LayoutGrid,
  group: Lucide.Group,
  spacer: Lucide.Space,
  divider: Lucide.Minus,
  text: Lucide.Type,
  image: Lucide.Image,
  video: Lucide.Clapperboard,
  document: Lucide.FileText,
  map: Lucide.Map,
  chart: Lucide.ChartColumn,
  web: Lucide.Globe,
  progress: Lucide.Loader,
  shape: Lucide.Shapes,
  button: Lucide.SquareMousePointer,
  input: Lucide.TextCursorInput,
  toggle: Lucide.ToggleRight,
  slider: Lucide.SlidersHorizontal,
  choice: Lucide.ListChecks,
  date: Lucide.Calendar,
  navigation: Lucide.PanelTop,
  link: Lucide.Link,
  tabs: Lucide.PanelBottom,
  template: Lucide.Component,
  repeat: Lucide.Repeat,
  branch: Lucide.Split,
  empty: Lucide.SquareDashed,
};

export function GlyphIcon({ glyph }: { glyph: Glyph }): ReactNode {
  const Icon = ICONS[glyph];
  return <Icon className="glyph" />;
}
