import { Languages, SquareFunction, X } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import { parseJson } from '#shared/document/parse-json';
import { plainValue } from '#shared/document/plain-json';
import { classNames } from '../../../common/class-names';
import { useOpenProject, useWorkbench } from '../../state/context';
import { makeTranslatable } from '../../state/document/translation-edits';
import type { ControlProps } from './control';
import { FieldControl } from './field-control';
import { FieldLabel } from './field-label';
import { LiveValue } from './live-value';
import { TextControl } from './text-control';
import { useVariantWriter } from './variant-control';

export function FieldRow(rowProps: Omit<ControlProps, 'id'>): ReactNode {
  const { overlays } = useWorkbench();
  const { document: store, canvas } = useOpenProject();
  const [replacedSource, setReplacedSource] = useState<string>();
  const props = { ...rowProps, id: useId(), replacedSource };
  const { field, source, write, node, path } = props;
  const [isBeingBound, setBeingBound] = useState(false);
  const isBinding = field.isBound || isBeingBound;
  const setVariant = useVariantWriter(rowProps);
  const bind = (): void => {
    setReplacedSource(source);
    if (field.bindings) setVariant(field.bindings()[0]);
    else setBeingBound(true);
  };
  const isTyped =
    field.control !== 'variant' &&
    (isBinding || (['text', 'number', 'json', 'value'].includes(field.control) && !field.names));
  const text = field.value?.kind === 'string' ? field.value.value : '';
  const isTranslated = store.format.references.textIn(text) !== undefined;
  const canTranslate = store.format.references.texts && field.isWords && text !== '' && !isBinding && !isTranslated;

  /**
   * Replaces the binding with its current value if the field accepts that, or else with the value from before binding.
   */
  async function unbind(): Promise<void> {
    setBeingBound(false);
    if (!field.isBound || source === undefined) return;
    const live = await canvas.evaluate(node, source);
    const fitting = [live, replacedSource, '""', '0', 'false', '[]'].filter(
      (json) => json !== undefined && json !== 'null' && field.accepts(plainValue(parseJson(json).root)),
    );
    write([live, replacedSource].includes(fitting[0]) || field.isRequired || field.isAuthors ? fitting[0] : undefined);
  }

  return (
    <div className={classNames('field', source !== undefined && 'is-set', isBinding && 'is-bound')}>
      <div className="field-head" style={{ paddingLeft: field.depth * 8 }}>
        <FieldLabel {...props} />
        {canTranslate && (
          <button
            type="button"
            className="field-tool"
            title={`Make ${field.label} translatable`}
            onClick={() => overlays.attempt(() => makeTranslatable(store, { file: node.file, path }, text))}
          >
            <Languages />
          </button>
        )}
        {!field.isLiteral && (
          <button
            type="button"
            className="field-tool"
            title={`Bind ${field.label}`}
            aria-pressed={isBinding}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => (isBinding ? overlays.attempt(unbind) : bind())}
          >
            <SquareFunction />
          </button>
        )}
      </div>
      <div
        className="field-control"
        onFocus={() => field.isBound && !field.bindings && setBeingBound(true)}
        onBlur={() => setBeingBound(false)}
      >
        {isTyped ? <TextControl {...props} isBinding={isBinding} /> : <FieldControl {...props} />}
      </div>
      {source !== undefined && !field.isRequired && (
        <button
          type="button"
          className="field-tool field-reset"
          title={`Remove ${field.label}`}
          onClick={() => write(undefined)}
        >
          <X />
        </button>
      )}
      {source !== undefined && (field.isBound || isTranslated) && <LiveValue node={node} source={source} />}
    </div>
  );
}
