import type { ReactNode } from 'react';
import { editSideFile } from '../../state/connection/side-files';
import { useOpenProject, useWorkbench } from '../../state/context';
import { Select } from '../../ui/select';

/** Selects the surface that the project renders on. The choice is stored in settings.json. */
export function SurfaceChoice(): ReactNode {
  const workbench = useWorkbench();
  const { surface } = useOpenProject().document.format.preview;
  if (!surface) return null;
  const choose = (id: string): Promise<void> =>
    editSideFile(workbench, 'settings.json', [{ op: 'set', path: ['surface'], source: JSON.stringify(id) }]);
  return (
    <Select
      aria-label="Surface"
      value={surface.id}
      onChange={({ target }) => workbench.overlays.attempt(() => choose(target.value))}
    >
      {surface.choices.map(({ id, title }) => (
        <option key={id} value={id}>
          {title}
        </option>
      ))}
    </Select>
  );
}
