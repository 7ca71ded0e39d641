import type { SpecProblem } from '#shared/protocol/workspace';
import { NewSpecDialog } from '../dialogs/new-spec-dialog';
import type { Workbench } from '../state/workbench';
import { placeOf } from '../state/workspace/spec-rows';
import { type Choice, choose } from '../ui/dialogs/chooser';
import type { Command } from './command';
import { leaveProject } from './project-actions';

/** Switches to a spec of the workspace, after asking about unsaved edits, and reveals the problem in its code. */
export async function openSpec(workbench: Workbench, path: string, problem?: SpecProblem): Promise<void> {
  if (path === workbench.specs.workspace?.current) return;
  await leaveProject(workbench, async () => {
    await workbench.callInOrder('openSpec', { path });
    const { open } = workbench;
    if (!problem || !open?.document.project.sources.has(problem.file)) return;
    open.document.showFile(problem.file);
    open.panels.setState({ codeTarget: { line: problem.line, column: problem.column }, isCodeOpen: true });
  });
}

/** The workspace's specs, for a chooser. Each value opens its spec. */
export function specChoices(workbench: Workbench): Choice<() => Promise<void>>[] {
  return (workbench.specs.workspace?.specs ?? []).map((spec) => {
    const { folder, fileName, selector } = placeOf(spec);
    const title = selector === undefined ? fileName : `${fileName} › ${spec.title ?? selector}`;
    return { value: () => openSpec(workbench, spec.path), title, detail: folder };
  });
}

async function goToSpec(workbench: Workbench): Promise<void> {
  const choices = specChoices(workbench);
  const open = await choose(workbench.overlays, { title: 'Specs', placeholder: 'Go to a spec…', choices });
  await open?.();
}

async function createSpec(workbench: Workbench): Promise<void> {
  const path = await workbench.overlays.openDialog<string>((close) => <NewSpecDialog close={close} />);
  if (path !== undefined) await openSpec(workbench, path);
}

export const WORKSPACE_COMMANDS: readonly Command[] = [
  {
    id: 'new-spec',
    title: 'New Spec…',
    prepare: (workbench) => workbench.specs.workspace && (() => createSpec(workbench)),
  },
  {
    id: 'go-to-spec',
    title: 'Go to Spec…',
    shortcuts: ['Mod+Shift+O'],
    prepare: (workbench) => (workbench.specs.workspace?.specs.length ? () => goToSpec(workbench) : undefined),
  },
];
