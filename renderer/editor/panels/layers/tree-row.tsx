import { ChevronRight, CornerDownRight, Lock } from 'lucide-react';
import { type HTMLAttributes, memo, type ReactNode } from 'react';
import { withoutCodeMarks } from '#shared/document/locks';
import type { Severity } from '#shared/formats/diagnostics/diagnostic';
import type { Layer, Slot } from '#shared/formats/interface/outline';
import { classNames } from '../../../common/class-names';
import { useDocument, useOpenProject } from '../../state/context';
import { resolveLocale, translationOf } from '../../state/document/translation-edits';
import { GlyphIcon } from '../../ui/glyph-icon';
import { INDENT, ROW_HEIGHT } from './rows';

interface RowPosition {
  readonly index: number;
  readonly depth: number;
}

interface LayerProps extends RowPosition {
  readonly layer: Layer;
  readonly position: number;
  readonly siblings: number | undefined;
  readonly isExpanded: boolean | undefined;
  readonly isSelected: boolean;
  readonly isDragged: boolean;
  readonly severity?: Severity;
  readonly problem?: string;
  /** The locked code in this layer of a script, a line for each part. */
  readonly code: string;
}

export function rowId(index: number): string {
  return `layer-row-${index}`;
}

/** Finds the row of an event. Rows have no handlers of their own, so an edit re-renders only the changed ones. */
export function partOfRow(target: EventTarget): { index: number; isTwisty: boolean } | undefined {
  if (!(target instanceof Element)) return undefined;
  const index = target.closest<HTMLElement>('[data-row]')?.dataset.row;
  return index === undefined ? undefined : { index: Number(index), isTwisty: target.closest('.twisty') !== null };
}

function rowAttributes({ index, depth }: RowPosition): HTMLAttributes<HTMLElement> {
  const style = { top: index * ROW_HEIGHT, height: ROW_HEIGHT, paddingLeft: depth * INDENT };
  return { id: rowId(index), role: 'treeitem', 'aria-level': depth + 1, style };
}

export const SlotHeading = memo(function SlotHeading({ slot, ...position }: RowPosition & { slot: Slot }): ReactNode {
  return (
    <div {...rowAttributes(position)} className="tree-row slot-row" data-slot={slot.name}>
      <CornerDownRight className="twisty" />
      {slot.label}
      {slot.layers.length === 0 && <span className="summary">Drop a layer here</span>}
    </div>
  );
});

export const TreeRow = memo(function TreeRow(props: LayerProps): ReactNode {
  const { layer, index, position, siblings, isExpanded, isSelected, isDragged, severity, problem, code } = props;
  const { format } = useOpenProject().document;
  const kind = format.catalog.kindOf(layer.type);
  const key = format.references.textIn(layer.summary);
  const translation = useDocument(
    ({ project }) => key && translationOf(project, resolveLocale(project, key, undefined), key),
  );
  return (
    <div
      {...rowAttributes(props)}
      className={classNames('tree-row', isDragged && 'dragged')}
      title={`${kind.title} (${layer.type})`}
      data-row={index}
      data-node-id={layer.id}
      aria-selected={isSelected}
      aria-expanded={isExpanded}
      aria-posinset={position}
      aria-setsize={siblings}
    >
      <span className="twisty">{isExpanded !== undefined && <ChevronRight />}</span>
      <GlyphIcon glyph={kind.glyph} />
      <span className="row-words">
        <span className="name">{withoutCodeMarks(layer.id || kind.title)}</span>
        <span className="summary">{withoutCodeMarks(translation || layer.summary || layer.type)}</span>
      </span>
      {code !== '' && (
        <span className="lock-badge" role="img" aria-label="locked" title={`Locked code:\n${code}`}>
          <Lock />
        </span>
      )}
      {severity && <span className={`problem-badge ${severity}`} role="img" aria-label={severity} title={problem} />}
    </div>
  );
});
