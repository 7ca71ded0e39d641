import { type Context, createContext, use, useMemo } from 'react';
import { useStore } from 'zustand';
import type { Access, HostState } from '#shared/protocol/editor';
import type { WorkspaceState } from '#shared/protocol/workspace';
import type { DocumentState } from './document/document-store';
import { type SelectedLayer, selectedLayer } from './document/selection';
import type { OpenProject, Workbench } from './workbench';

export const WorkbenchContext = createContext<Workbench | undefined>(undefined);
export const ProjectContext = createContext<OpenProject | undefined>(undefined);

function useProvided<Value>(context: Context<Value | undefined>): Value {
  const value = use(context);
  if (value === undefined) throw new Error('A panel is being rendered outside the workbench.');
  return value;
}

export function useWorkbench(): Workbench {
  return useProvided(WorkbenchContext);
}

export function useOpenProject(): OpenProject {
  return useProvided(ProjectContext);
}

export function useHost<Part>(pick: (host: HostState) => Part): Part | undefined {
  return useStore(useWorkbench().state, ({ host }) => host && pick(host));
}

export function useWorkspace(): WorkspaceState | undefined {
  return useStore(useWorkbench().specs.state, ({ workspace }) => workspace);
}

export function useAccess(): Access {
  return useStore(useWorkbench().state, ({ access }) => access);
}

export function useDocument<Part>(pick: (state: DocumentState) => Part): Part {
  return useStore(useOpenProject().document.state, pick);
}

export function useSelected(): SelectedLayer | undefined {
  const { format } = useOpenProject().document;
  const project = useDocument((state) => state.project);
  const selection = useDocument((state) => state.selection);
  return useMemo(() => selectedLayer(project, format, selection), [project, format, selection]);
}

/** Returns a function that gives a project file's display name. */
export function useFileName(): (path: string) => string {
  const entry = useDocument(({ project }) => project.entry);
  const entryName = useHost(({ status }) => status?.entryName);
  return (path) => (path === entry ? (entryName ?? path) : path);
}
