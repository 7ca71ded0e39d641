import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { FaultBoundary } from '../../common/fault-boundary';
import { useDocument } from '../context';

/** A named region whose faults stay inside it. */
export function Panel({ name, children }: { name: string; children: ReactNode }): ReactNode {
  const project = useDocument((state) => state.project);
  return (
    <section className={`panel ${name.toLowerCase()}-panel`} aria-label={name}>
      <FaultBoundary version={project} fallback={(message) => <Empty>This panel failed: {message}</Empty>}>
        {children}
      </FaultBoundary>
    </section>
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
