import { ChevronDown } from 'lucide-react';
import type { ReactNode, SelectHTMLAttributes } from 'react';

export function Select(props: SelectHTMLAttributes<HTMLSelectElement>): ReactNode {
  return (
    <span className="select">
      <select {...props} />
      <ChevronDown />
    </span>
  );
}
