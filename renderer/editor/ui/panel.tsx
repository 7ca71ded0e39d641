import { CircleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { FaultBoundary } from '../../common/fault-boundary';
import { useDocument } from '../context';

export function Panel({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <section className={`panel ${name.toLowerCase()}-panel`} aria-label={name}>
      <Contained name="This panel">{children}</Contained>
    </section>
  );
}

/** A part of the workbench whose faults stay inside it, until the next edit. */
export function Contained({ name, children }: { name: string; children: ReactNode }): ReactNode {
  const project = useDocument((state) => state.project);
  const report = (message: string): ReactNode => (
    <Empty icon={CircleAlert}>
      {name} failed: {message}. Your work is safe, and the next edit tries again.
    </Empty>
  );
  return (
    <FaultBoundary version={project} fallback={report}>
      {children}
    </FaultBoundary>
  );
}

/** What an empty panel says: what to do next. */
export function Empty({ icon: Icon, children }: { icon?: LucideIcon; children: ReactNode }): ReactNode {
  return (
    <div className="empty">
      {Icon && <Icon />}
      <p>{children}</p>
    </div>
  );
}
