import './specs.css';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { ProblemCounts } from '#shared/protocol/workspace';
import { CommandButton } from '../../commands/command-controls';
import { useOpenProject, useWorkbench, useWorkspace } from '../../state/context';
import { SearchBox } from '../../ui/search-box';
import { SpecList } from './spec-list';

export function SpecsPanel(): ReactNode {
  const { specs } = useWorkbench();
  const workspace = useWorkspace();
  const query = useStore(specs.state, (state) => state.query);
  const { project, list } = useStore(useOpenProject().problems);
  const count = (wanted: keyof ProblemCounts): number => list.filter(({ severity }) => severity === wanted).length;

  return (
    <>
      <header className="panel-header specs-header">
        <h2 title={workspace?.root}>Specs</h2>
        <SearchBox label="Find a spec" value={query} onChange={(typed) => specs.state.setState({ query: typed })} />
        <CommandButton id="new-spec" icon={Plus} label="New Spec" />
      </header>
      <SpecList openCounts={project && { error: count('error'), warning: count('warning'), note: count('note') }} />
    </>
  );
}
