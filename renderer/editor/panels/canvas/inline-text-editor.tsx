import { type ReactNode, useEffect, useState } from 'react';
import { type JsonPath, nodeAt, stringAt } from '#shared/document/json-tree';
import { buildForm } from '#shared/formats/forms/form';
import { findLayer, layerAt } from '#shared/formats/interface/outline';
import type { DesignReport, NodeRef } from '#shared/protocol/design';
import { useOpenProject, useWorkbench } from '../../state/context';
import type { DocumentStore } from '../../state/document/document-store';
import { outlinedFile } from '../../state/document/selection';
import { focusLayers } from '../../ui/focus-layers';
import { resolveLocale, translate, translationOf } from '../../state/document/translation-edits';

export type InlineTextTarget = Extract<DesignReport, { type: 'double-clicked' }>;

interface EditableText {
  readonly text: string;
  readonly write: (text: string) => void;
}

const MIN_FONT_SIZE = 12;

function textPath({ project, format }: DocumentStore, { file, id }: NodeRef): JsonPath | undefined {
  const outlined = outlinedFile(project, format, file);
  const address = outlined && findLayer(outlined.outline, id);
  if (!address) return undefined;
  const base = format.structure.pathOf(outlined.json.root, address);
  const { schema } = format.catalog.kindOf(layerAt(outlined.outline, address)?.type ?? '');
  const [general] = buildForm(format.catalog, schema, nodeAt(outlined.json.root, base) ?? outlined.json.root);
  const field = general?.fields.find(({ isWords, value }) => isWords && value?.kind === 'string');
  return field && [...base, ...field.path];
}

/** A translated text is edited in the language that the view displays. */
function editableTextOf(store: DocumentStore, node: NodeRef, viewLocale: string | undefined): EditableText | undefined {
  const path = textPath(store, node);
  const text = path && stringAt(store.project.sources.get(node.file)?.good.json?.root, path);
  if (!path || text === undefined) return undefined;
  const gesture = Symbol('words');
  const key = store.format.references.textIn(text);
  if (key !== undefined) {
    const locale = resolveLocale(store.project, key, viewLocale);
    return {
      text: translationOf(store.project, locale, key) ?? '',
      write: (next) => translate(store, locale, key, next, gesture),
    };
  }
  const write = (next: string): void => {
    const currentPath = textPath(store, node);
    if (currentPath)
      store.edit(node.file, () => [{ op: 'set', path: currentPath, source: JSON.stringify(next) }], {
        label: 'Text',
        gesture,
      });
  };
  return { text, write };
}

/** Edits a layer's text on the canvas. The preview updates on each keystroke, and Escape restores the old text. */
export function InlineTextEditor({
  textTarget: { node, box, fontSize },
  locale,
  close,
}: {
  textTarget: InlineTextTarget;
  locale: string | undefined;
  close: () => void;
}): ReactNode {
  const { overlays } = useWorkbench();
  const store = useOpenProject().document;
  const [editableText] = useState(() => editableTextOf(store, node, locale));
  const isBound = editableText !== undefined && store.format.catalog.isBinding(editableText.text);
  // One keystroke would replace the whole expression.
  useEffect(() => {
    if (isBound) overlays.notify('This text is computed while the screen runs. Change it in Properties.');
  }, [isBound, overlays]);
  if (!editableText || isBound) return null;

  return (
    <textarea
      className="in-place-text"
      aria-label="Text on the canvas"
      autoFocus
      spellCheck={false}
      defaultValue={editableText.text}
      style={{
        left: box.x + box.width / 2,
        top: box.y + box.height / 2,
        minWidth: box.width + 8,
        fontSize: Math.max(MIN_FONT_SIZE, fontSize),
      }}
      onFocus={({ target }) => target.select()}
      onChange={({ target }) => overlays.attempt(() => editableText.write(target.value))}
      onBlur={close}
      onKeyDown={(event) => {
        if (event.key !== 'Escape' && (event.key !== 'Enter' || event.shiftKey)) return;
        event.preventDefault();
        if (event.key === 'Escape') overlays.attempt(() => editableText.write(editableText.text));
        focusLayers();
      }}
    />
  );
}
