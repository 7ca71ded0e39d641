import { Fragment, type ReactNode, useState } from 'react';
import { isObject, itemsOf, type Json, type JsonObject, memberOf, textOf } from '#shared/document/plain-json';
import { valueAt } from '#shared/formats/flat/state-paths';
import { formatted } from '#shared/formats/mythik/language/numbers-and-dates';
import { asNumber, asText, atDots, compared, sumOf, toggled } from '#shared/formats/mythik/language/values';
import type { PrimitiveProps } from '../render-context';
import { cssOf } from '../style';
import { Icon } from './icon';

const SELECTED_ROW = '/ui/selectedRow';

const fieldOf = (column: JsonObject): Json => column.key ?? column.field ?? null;

/** The sort order, page or selection. It is in the app's state if the table names a path, and else in local state. */
function useSetting(
  { view, renderContext }: PrimitiveProps,
  name: string,
): { isOn: boolean; isClientSide: boolean; value: Json; set: (value: Json) => void } {
  const [localValue, setLocalValue] = useState<Json>(null);
  const setting = view.props[name];
  const pointer = textOf(memberOf(setting, 'state'))?.replace(/^\/?/, '/');
  return {
    isOn: Boolean(memberOf(setting, 'enabled')),
    isClientSide: memberOf(setting, 'mode') !== 'server',
    value:
      (pointer === undefined ? localValue : valueAt(view.scope.state, pointer)) ?? memberOf(setting, 'default') ?? null,
    set: pointer === undefined ? setLocalValue : (value) => renderContext.write(pointer, value),
  };
}

export function Table(primitiveProps: PrimitiveProps): ReactNode {
  const { view, renderContext, box } = primitiveProps;
  const { props } = view;
  const [sorting, paging, selection] = [
    useSetting(primitiveProps, 'sorting'),
    useSetting(primitiveProps, 'pagination'),
    useSetting(primitiveProps, 'selection'),
  ];
  const columns = itemsOf(props.columns)
    .filter(isObject)
    .filter(({ visible }) => visible !== false);

  const [field, isDescending] = [memberOf(sorting.value, 'field'), memberOf(sorting.value, 'direction') === 'desc'];
  const byField = (first: Json, second: Json): number =>
    (isDescending ? -1 : 1) * compared(atDots(first, field), atDots(second, field));
  const all = field && sorting.isClientSide ? itemsOf(props.data).toSorted(byField) : itemsOf(props.data);
  const size = asNumber(atDots(props, 'pagination.pageSize')) || 20;
  const pages = Math.max(1, Math.ceil(asNumber(atDots(props, 'pagination.totalItems') ?? all.length) / size));
  const page = Math.min(asNumber(paging.value), pages - 1);
  const rows = paging.isOn && paging.isClientSide ? all.slice(page * size, (page + 1) * size) : all;
  const groupField = atDots(props, 'groupBy.field');
  const groupOf = (row: Json): string => (groupField === null ? '' : asText(atDots(row, groupField)));

  const styleOf = (column: JsonObject, style: Json | undefined): object => ({
    style: cssOf({ textAlign: column.align ?? 'left' }, style),
  });
  const cell = (column: JsonObject, content: ReactNode, index: number): ReactNode => (
    <td key={index} {...styleOf(column, props.cellStyle)}>
      {content}
    </td>
  );
  const totals = (of: readonly Json[]): ReactNode => (
    <tr className="total">
      {selection.isOn && <td />}
      {columns.map((column, index) => {
        const isNumeric = typeof atDots(of[0], fieldOf(column)) === 'number';
        return cell(
          column,
          isNumeric && formatted(column.format, sumOf(of, fieldOf(column)), column.formatOptions),
          index,
        );
      })}
    </tr>
  );
  const drawRow = (row: Json, position: number): ReactNode => {
    const id = atDots(row, 'id');
    const selectedIds = itemsOf(selection.value).filter(
      (other) => atDots(props, 'selection.mode') !== 'single' || other === id,
    );
    return (
      <tr
        key={position}
        style={cssOf(props.rowStyle)}
        onClick={() => props.onRowClick && renderContext.fire(view, 'rowClick', props.onRowClick, [SELECTED_ROW, row])}
      >
        {selection.isOn && (
          <td onClick={(event) => event.stopPropagation()}>
            <input
              type="checkbox"
              aria-label="Select row"
              checked={selectedIds.includes(id)}
              onChange={() => selection.set(toggled(selectedIds, id))}
            />
          </td>
        )}
        {columns.map((column, index) =>
          cell(column, <CellContent {...primitiveProps} column={column} row={row} />, index),
        )}
      </tr>
    );
  };

  return (
    <div {...box} className="my-card my-table">
      <table>
        <thead style={props.stickyHeader ? { position: 'sticky', top: 0 } : undefined}>
          <tr>
            {selection.isOn && <td />}
            {columns.map((column, index) => {
              const isSorted = field === fieldOf(column);
              const sort = (): void =>
                sorting.set({ field: fieldOf(column), direction: isSorted && !isDescending ? 'desc' : 'asc' });
              return (
                <th
                  key={index}
                  {...styleOf(column, props.headerStyle)}
                  onClick={sorting.isOn && column.sortable !== false ? sort : undefined}
                >
                  {asText(column.label)}
                  {isSorted && (isDescending ? ' ↓' : ' ↑')}
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {[...new Set(rows.map(groupOf))].map((group) => {
            const members = rows.filter((row) => groupOf(row) === group);
            return (
              <Fragment key={group}>
                {group !== '' && atDots(props, 'groupBy.header') !== false && (
                  <tr className="total">
                    <td colSpan={columns.length + 1}>{group}</td>
                  </tr>
                )}
                {members.map(drawRow)}
                {atDots(props, 'groupBy.footer') === 'subtotal' && totals(members)}
              </Fragment>
            );
          })}
          {props.grandTotal ? totals(all) : null}
        </tbody>
      </table>
      {all.length === 0 && <p className="my-note">{asText(atDots(props, 'emptyState.message') ?? 'No data')}</p>}
      {paging.isOn && <Pager page={page} pages={pages} onChange={paging.set} />}
    </div>
  );
}

function CellContent({
  view,
  renderContext,
  column,
  row,
}: PrimitiveProps & { column: JsonObject; row: Json }): ReactNode {
  if (column.actions === undefined)
    return formatted(column.format, atDots(row, fieldOf(column) ?? 'none'), column.formatOptions);
  return itemsOf(column.actions).map((action, index) => (
    <button
      key={index}
      type="button"
      className="my-button ghost"
      aria-label={asText(memberOf(action, 'icon'))}
      style={cssOf({ color: memberOf(action, 'color') ?? null, padding: 4 })}
      onClick={(event) => {
        event.stopPropagation();
        renderContext.fire(view, 'press', memberOf(action, 'onPress') ?? null, [SELECTED_ROW, row]);
      }}
    >
      <Icon name={memberOf(action, 'icon')} />
    </button>
  ));
}

function Pager({
  page,
  pages,
  onChange,
}: {
  page: number;
  pages: number;
  onChange: (page: number) => void;
}): ReactNode {
  return (
    <footer>
      <button type="button" className="my-button ghost" disabled={page <= 0} onClick={() => onChange(page - 1)}>
        Previous
      </button>
      {page + 1} of {pages}
      <button type="button" className="my-button ghost" disabled={page + 1 >= pages} onClick={() => onChange(page + 1)}>
        Next
      </button>
    </footer>
  );
}
