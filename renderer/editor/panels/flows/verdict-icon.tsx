import { CircleCheck, CircleDashed, CirclePlay, CircleX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Verdict } from '../../state/flows/flows-store';

const ICONS = { passed: CircleCheck, failed: CircleX, running: CirclePlay };

export function VerdictIcon({ verdict }: { verdict: Verdict | undefined }): ReactNode {
  if (!verdict) return <CircleDashed className="verdict" />;
  const Icon = ICONS[verdict];
  return <Icon className={`verdict is-${verdict}`} role="img" aria-label={verdict} aria-hidden={false} />;
}
