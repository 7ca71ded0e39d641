import { type ReactNode, useEffect, useState } from 'react';
import { useStore } from 'zustand';
import type { NodeRef } from '#shared/protocol/design';
import { CANVAS } from '#shared/protocol/sharing';
import { useDocument, useOpenProject } from '../../state/context';
import { resolveLocale, translationOf } from '../../state/document/translation-edits';

const MAX_LENGTH = 120;

/** Shows a binding's current value on the canvas, or a translated text's translation. */
export function LiveValue({ node: { file, id }, source }: { node: NodeRef; source: string }): ReactNode {
  const { canvas, devices, document: store } = useOpenProject();
  const project = useDocument((state) => state.project);
  const scopes = useStore(devices.state, ({ reports }) => reports.get(CANVAS)?.scopes);
  const locale = useStore(canvas.state, ({ views }) => views.get(CANVAS)?.locale);
  const [json, setJson] = useState<string>();

  useEffect(() => {
    let isCurrent = true;
    // The canvas must first receive the edit or selection that caused this render, which is sent in the same task.
    queueMicrotask(() => void canvas.evaluate({ file, id }, source).then((answer) => isCurrent && setJson(answer)));
    return () => void (isCurrent = false);
  }, [canvas, file, id, source, scopes, project]);

  const key = store.format.references.textIn(source.slice(1, -1));
  const translation =
    key === undefined
      ? undefined
      : (translationOf(project, resolveLocale(project, key, locale), key) ?? 'Not translated yet');
  const display = translation ?? json?.replace(/^null$/, 'None') ?? 'Not on the canvas now';
  return (
    <span className="live-value" title={display.slice(0, MAX_LENGTH)}>
      {display.slice(0, MAX_LENGTH)}
    </span>
  );
}
