import { type ReactNode, useEffect, useRef } from 'react';
import { useOpenProject } from '../../state/context';
import { useTheme } from '../../state/use-theme';
import { CodeEditor } from './code-editor';
import { applyCodeTheme } from './code-theme';
import { monaco } from './monaco';

export default function CodeView(): ReactNode {
  const open = useOpenProject();
  const theme = useTheme();
  const container = useRef<HTMLDivElement>(null);

  useEffect(() => applyCodeTheme(theme), [theme]);
  useEffect(() => {
    if (!container.current) return;
    const editor = new CodeEditor(container.current, open);
    // Monaco measures characters once, possibly before its font has arrived.
    void document.fonts.load("12px 'JetBrains Mono Variable'").then(monaco.editor.remeasureFonts, () => undefined);
    return () => editor.dispose();
  }, [open]);

  return <div ref={container} className="code-view" data-shares-history />;
}
