import type { CSSProperties, ReactNode } from 'react';
import type { View } from '#shared/formats/stemjson/engine/view';
import { asList, asNumber, type List, type Value, valueAt } from '#shared/formats/stemjson/language/value';
import { classNames } from '../../../../common/class-names';
import { type ContentProps, type ComponentRenderer, WIDE } from '../../component-renderer';
import { type StemRenderContext, useRenderContext } from '../../render-context';
import { cssAlignment } from '../../style/alignment';

const DEFAULT_GAP = 8;

function variantOf(view: View): 'lazyVGrid' | 'lazyHGrid' | 'grid' {
  const variant = view.props.get('gridType');
  return variant === 'lazyHGrid' || variant === 'grid' ? variant : 'lazyVGrid';
}

/** CSS allows only fixed tracks next to an `auto-fill` track, so other tracks are then dropped. */
function cssTracks(tracks: List): string {
  const isKind =
    (kind: string) =>
    (track: Value): boolean =>
      valueAt(track, 'kind') === kind;
  const adaptive = tracks.find(isKind('adaptive'));
  const usable = adaptive ? tracks.filter((track) => track === adaptive || isKind('fixed')(track)) : tracks;

  const sizes = usable.map((track) => {
    const [size = 0, minimum, maximum] = ['size', 'minimum', 'maximum'].map((key) => asNumber(valueAt(track, key)));
    if (isKind('fixed')(track)) return `${size}px`;
    if (track === adaptive) return `repeat(auto-fill, minmax(min(${minimum ?? 80}px, 100%), 1fr))`;
    return `minmax(${minimum ?? 0}px, ${maximum === undefined ? '1fr' : `${maximum}px`})`;
  });
  return sizes.join(' ') || 'minmax(0, 1fr)';
}

function lazyLayout(view: View): CSSProperties {
  const isVertical = variantOf(view) === 'lazyVGrid';
  const tracks = asList(valueAt(view.style, 'grid', isVertical ? 'columns' : 'rows'));
  const spacing = asNumber(view.props.get('spacing')) ?? DEFAULT_GAP;
  const betweenTracks = asNumber(valueAt(tracks[0], 'spacing')) ?? spacing;
  const [inCell, ofTracks] = [cssAlignment(valueAt(tracks[0], 'alignment')), cssAlignment(view.props.get('alignment'))];
  const cells = { justifyItems: inCell.x, alignItems: inCell.y };

  if (isVertical) {
    return {
      ...cells,
      gridTemplateColumns: cssTracks(tracks),
      gap: `${spacing}px ${betweenTracks}px`,
      justifyContent: ofTracks.x,
    };
  }
  const gap = `${betweenTracks}px ${spacing}px`;
  return { ...cells, gridTemplateRows: cssTracks(tracks), gridAutoFlow: 'column', gap, alignContent: ofTracks.y };
}

function flattened(views: readonly View[]): View[] {
  return views.flatMap((view) =>
    view.type === 'dynamic' || view.type === 'conditional' ? flattened(view.children) : [view],
  );
}

/** A column is as wide as its widest cell, unless a cell in it is flexible. */
function tableLayout(view: View, { flexibilityOf }: StemRenderContext): CSSProperties {
  const rows = flattened(view.children).flatMap((row) => (row.type === 'gridrow' ? [flattened(row.children)] : []));
  const columns = Array.from({ length: Math.max(1, ...rows.map(({ length }) => length)) }, (_, column) => {
    const isFlexible = rows.some((cells) => cells[column] && flexibilityOf(cells[column], 'cells').x);
    return isFlexible ? 'minmax(0, 1fr)' : 'minmax(0, auto)';
  });
  const { x, y } = cssAlignment(view.props.get('alignment'));
  const [columnGap, rowGap] = ['horizontalSpacing', 'verticalSpacing'].map(
    (key) => asNumber(view.props.get(key)) ?? DEFAULT_GAP,
  );
  return { gridTemplateColumns: columns.join(' '), columnGap, rowGap, justifyItems: x, alignItems: y };
}

function Grid({ view, children }: ContentProps): ReactNode {
  const renderContext = useRenderContext();
  const isTable = variantOf(view) === 'grid';
  const pinsHeaders = ['sectionHeaders', 'all'].some((name) => name === valueAt(view.style, 'grid', 'pinnedViews'));
  return (
    <div
      className={classNames('grid along-cells', isTable && 'table', pinsHeaders && 'pins-headers')}
      style={isTable ? tableLayout(view, renderContext) : lazyLayout(view)}
    >
      {children}
    </div>
  );
}

function GridRow({ view, children }: ContentProps): ReactNode {
  const alignment = view.props.get('alignment');
  return (
    <div
      className="subgrid along-cells"
      style={{ alignItems: alignment === undefined ? undefined : cssAlignment(alignment).y }}
    >
      {children}
    </div>
  );
}

export const GRIDS: Record<string, ComponentRenderer> = {
  grid: {
    Content: Grid,
    childAxis: () => 'cells',
    flexibility: (view, ofChildren) =>
      ({ lazyVGrid: WIDE, lazyHGrid: { x: false, y: true }, grid: ofChildren })[variantOf(view)],
  },
  gridrow: { Content: GridRow, childAxis: () => 'cells' },
};
