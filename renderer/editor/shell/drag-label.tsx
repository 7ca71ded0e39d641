import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { classNames } from '../../common/class-names';
import { useOpenProject } from '../state/context';

/** Follows the pointer, showing what is being dragged or why it cannot be dropped there. */
export function DragLabel(): ReactNode {
  const { payload, pointer, refusal } = useStore(useOpenProject().drags.state);
  if (!payload || !pointer) return null;
  return (
    <div
      className={classNames('tooltip drag-label', refusal && 'is-refusing')}
      role="status"
      style={{ left: pointer.x + 16, top: pointer.y + 14 }}
    >
      {refusal ?? payload.label}
    </div>
  );
}
