import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { ErrorBoundary } from '../../common/error-boundary';
import { useDocument } from '../state/context';
import { EmptyState } from '../ui/empty-state';

export function Panel({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <section className={`panel ${name.toLowerCase()}-panel`} aria-label={name}>
      <PanelErrorBoundary name="This panel">{children}</PanelErrorBoundary>
    </section>
  );
}

/** Shows a render error in place of its children, and retries after the next edit. */
export function PanelErrorBoundary({ name, children }: { name: string; children: ReactNode }): ReactNode {
  const project = useDocument((state) => state.project);
  const report = (message: string): ReactNode => (
    <EmptyState icon={CircleAlert}>
      {name} failed: {message}. Your work is safe, and the next edit tries again.
    </EmptyState>
  );
  return (
    <ErrorBoundary resetKey={project} fallback={report}>
      {children}
    </ErrorBoundary>
  );
}
