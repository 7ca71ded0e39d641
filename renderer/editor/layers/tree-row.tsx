import { ChevronRight, CornerDownRight } from 'lucide-react';
import type { CSSProperties, MouseEvent, PointerEvent, ReactNode } from 'react';
import type { Finding } from '#shared/formats/finding';
import { slotAt } from '#shared/formats/outline';
import { classNames } from '../../common/class-names';
import { useOpenProject } from '../context';
import { shownLocale, translationOf } from '../translations/string-edits';
import { GlyphIcon } from '../ui/glyph-icon';
import { INDENT, type LayerRow, type Row, ROW_HEIGHT, type Rows } from './rows';

interface Props {
  readonly row: Row;
  readonly rows: Rows;
  readonly isSelected: boolean;
  readonly isDragged: boolean;
  readonly problem?: Pick<Finding, 'severity' | 'message'>;
  readonly onPress: (row: LayerRow, event: PointerEvent) => void;
  readonly onClick: (row: LayerRow, event: MouseEvent) => void;
  readonly onToggle: (row: LayerRow) => void;
}

export function rowId(index: number): string {
  return `layer-row-${index}`;
}

export function TreeRow({ row, rows, isSelected, isDragged, problem, onPress, onClick, onToggle }: Props): ReactNode {
  const { project, format } = useOpenProject().document;
  const style: CSSProperties = { top: row.index * ROW_HEIGHT, height: ROW_HEIGHT, paddingLeft: row.depth * INDENT };
  const shared = { id: rowId(row.index), role: 'treeitem', 'aria-level': row.depth + 1, style };

  if ('slot' in row) {
    return (
      <div {...shared} className="tree-row slot-row" data-slot={row.slot.name}>
        <CornerDownRight className="twisty" />
        {row.slot.label}
        {row.slot.layers.length === 0 && <span className="summary">Drop a layer here</span>}
      </div>
    );
  }

  const { layer, address, isExpanded } = row;
  const kind = format.catalog.kindOf(layer.type);
  const key = format.references.textIn(layer.summary);
  const translation = key && translationOf(project, shownLocale(project, key, undefined), key);
  return (
    <div
      {...shared}
      className={classNames('tree-row', isDragged && 'dragged')}
      title={`${kind.title} (${layer.type})`}
      data-node-id={layer.id}
      aria-selected={isSelected}
      aria-expanded={isExpanded}
      aria-posinset={(address.at(-1)?.index ?? 0) + 1}
      aria-setsize={slotAt(rows.outline, address)?.layers.length}
      onPointerDown={(event) => onPress(row, event)}
      onClick={(event) => onClick(row, event)}
    >
      <span
        className="twisty"
        onPointerDown={(event) => isExpanded !== undefined && event.stopPropagation()}
        onClick={() => onToggle(row)}
      >
        {isExpanded !== undefined && <ChevronRight />}
      </span>
      <GlyphIcon glyph={kind.glyph} />
      <span className="row-words">
        <span className="name">{layer.id || kind.title}</span>
        <span className="summary">{translation || layer.summary || layer.type}</span>
      </span>
      {problem && (
        <span
          className={`problem-badge ${problem.severity}`}
          role="img"
          aria-label={problem.severity}
          title={problem.message}
        />
      )}
    </div>
  );
}
