import './logic.css';
import { ArrowDown, ArrowUp, ChevronRight, Plus, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { clearEdits, type JsonEdit, moveEdits } from '#shared/document/json-edit';
import { entriesOf, type JsonDocument, type JsonPath, nodeAt } from '#shared/document/json-tree';
import { withoutCodeMarks } from '#shared/document/locks';
import { sourceAt } from '#shared/document/text-style';
import type { LogicItem, LogicList } from '#shared/formats/interface/authoring';
import { buildForm, MAX_LISTED_ITEMS } from '#shared/formats/forms/form';
import { useOpenProject, useWorkbench } from '../../../state/context';
import { choose } from '../../../ui/dialogs/chooser';
import type { SelectedLayer } from '../../../state/document/selection';
import { Fields } from '../fields';

interface Props {
  readonly selected: SelectedLayer;
}

/** Events, actions and dependencies: cards that hold a form and further lists. */
export function LogicListView({ list, selected }: Props & { list: LogicList }): ReactNode {
  const { overlays } = useWorkbench();
  const store = useOpenProject().document;
  const { title, hint, addLabel, items, offers } = list;

  async function add(): Promise<void> {
    const choices = offers.map((value) => ({ value, title: value.title, detail: value.detail }));
    const offer = await choose(overlays, { title: addLabel, placeholder: `${addLabel}…`, choices });
    // The offer's paths are valid only in the version of the file that it was made for.
    if (!offer || store.editable(selected.file) !== selected.json) return;
    store.edit(selected.file, (json) => offer.edits(json, store.project), { label: addLabel });
  }

  return (
    <div className="logic-list" role="group" aria-label={title || undefined}>
      {title !== '' && items.length > 0 && <h3>{title}</h3>}
      {items.map((item, index) => (
        <ItemCard
          key={JSON.stringify(item.path)}
          item={item}
          before={items[index - 1]}
          after={items[index + 1]}
          selected={selected}
          isOptional={title !== ''}
        />
      ))}
      {items.length === 0 && hint !== '' && <p className="muted">{hint}</p>}
      {offers.length > 0 && (
        <button type="button" className="adder" onClick={() => overlays.attempt(add)}>
          <Plus />
          {items.length === 0 && hint === '' && title !== '' ? `${title}…` : addLabel}
        </button>
      )}
    </div>
  );
}

/** Its index, if it is in the same JSON list as `path`. */
function siblingIndex(path: JsonPath, other: LogicItem | undefined): number | undefined {
  const index = other?.path.at(-1);
  const isSameList = JSON.stringify(other?.path.slice(0, -1)) === JSON.stringify(path.slice(0, -1));
  return isSameList && typeof index === 'number' ? index : undefined;
}

interface CardProps extends Props {
  readonly item: LogicItem;
  readonly before?: LogicItem;
  readonly after?: LogicItem;
  /** Removing the last item removes the list too, since an empty chain differs from no chain. */
  readonly isOptional: boolean;
}

function ItemCard({ item, before, after, selected, isOptional }: CardProps): ReactNode {
  const { overlays } = useWorkbench();
  const store = useOpenProject().document;
  const [isOpen, setOpen] = useState(true);
  const [listLimits, setListLimits] = useState<ReadonlyMap<string, number>>(new Map());
  const { title, summary, path, form, lists } = item;
  const body = form && nodeAt(selected.json.root, form.path);
  const visibleItemCount = (list: JsonPath): number => listLimits.get(JSON.stringify(list)) ?? MAX_LISTED_ITEMS;
  const showMore = (list: JsonPath): void =>
    setListLimits(new Map(listLimits).set(JSON.stringify(list), visibleItemCount(list) + MAX_LISTED_ITEMS));
  const sections = body ? buildForm(store.format.catalog, form.schema, body, visibleItemCount) : [];
  const fields = sections.flatMap((section) => section.fields);
  const isAlone = entriesOf(nodeAt(selected.json.root, path.slice(0, -1)), 'array').length === 1;
  const [up, down] = [siblingIndex(path, before), siblingIndex(path, after)];

  const edit = (label: string, plan: (json: JsonDocument) => JsonEdit[]): void =>
    overlays.attempt(() => store.edit(selected.file, plan, { label }));
  const moveTo = (gap: number): void =>
    edit('Move', (json) => moveEdits(path, path.with(-1, gap), sourceAt(json, path)));

  return (
    <div className="logic-item" role="group" aria-label={title}>
      <header>
        <button type="button" className="logic-title" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          <ChevronRight />
          <strong>{withoutCodeMarks(title)}</strong>
          <span className="muted">{!isOpen && withoutCodeMarks(summary)}</span>
        </button>
        {up !== undefined && (
          <button type="button" className="field-tool" title="Move up" onClick={() => moveTo(up)}>
            <ArrowUp />
          </button>
        )}
        {down !== undefined && (
          <button type="button" className="field-tool" title="Move down" onClick={() => moveTo(down + 1)}>
            <ArrowDown />
          </button>
        )}
        <button
          type="button"
          className="field-tool"
          title={`Remove ${title}`}
          onClick={() => edit('Remove', (json) => clearEdits(json, isOptional && isAlone ? path.slice(0, -1) : path))}
        >
          <X />
        </button>
      </header>
      {isOpen && form && <Fields selected={selected} base={form.path} fields={fields} onShowMore={showMore} />}
      {isOpen && lists.map((list) => <LogicListView key={list.title} list={list} selected={selected} />)}
    </div>
  );
}
