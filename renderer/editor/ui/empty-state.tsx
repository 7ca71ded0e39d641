import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

/** Fills an empty panel with a hint about what to do next. */
export function EmptyState({ icon: Icon, children }: { icon?: LucideIcon; children: ReactNode }): ReactNode {
  return (
    <div className="empty">
      {Icon && <Icon />}
      <p>{children}</p>
    </div>
  );
}
