import type { CodeSources, CodeStatus } from '#shared/protocol/setup';
import { CodeSourcesDialog } from '../dialogs/code-sources-dialog';
import type { Workbench } from '../state/workbench';
import { confirm } from '../ui/dialogs/confirm';
import type { Command } from './command';

function codeOf({ state }: Workbench): CodeStatus {
  return state.getState().access.code;
}

/** Each file once, without its export's name. */
export function filesOf(sources: CodeSources = {}): string[] {
  const named = Object.values(sources).flat();
  return [...new Set(named.map((source) => source.replace(/#[^#/]*$/, '')))];
}

async function chooseModules(workbench: Workbench): Promise<void> {
  if (workbench.hostState?.status?.path === undefined)
    throw new Error('Save the project first, since modules are found from its folder.');
  const { sources: current = {}, folder } = codeOf(workbench);
  const sources = await workbench.overlays.openDialog<CodeSources>((close) => (
    <CodeSourcesDialog sources={current} folder={folder} close={close} />
  ));
  if (sources) await workbench.host.call('saveCodeSources', sources);
}

async function trust(workbench: Workbench): Promise<void> {
  const files = filesOf(codeOf(workbench).sources).join(', ');
  const answer = await confirm(workbench.overlays, {
    title: 'Trust this project’s code?',
    detail: `${files}, and everything imported there, will run on this computer with your rights, and on connected devices. Trust it only if you trust its authors.`,
    answers: ['Trust'],
  });
  if (answer) await trustCode(workbench);
}

/** Discovered code is also written to the settings, so that the team and CI use the same. */
export async function trustCode(workbench: Workbench): Promise<void> {
  const { isDiscovered, sources } = codeOf(workbench);
  await workbench.host.call('trust', { on: true });
  if (isDiscovered && sources) await workbench.host.call('saveCodeSources', sources);
}

function whenCodeIs(states: readonly string[], run: (workbench: Workbench) => unknown): Command['prepare'] {
  return (workbench) => {
    const isPossible =
      workbench.open?.document.format.authoring.takesCode &&
      states.includes(workbench.state.getState().access.code.state);
    return isPossible ? () => run(workbench) : undefined;
  };
}

const IN_USE = ['building', 'ready', 'failed'];

export const CATALOG_COMMANDS: readonly Command[] = [
  {
    id: 'own-catalog',
    title: 'Use Your Own Catalog…',
    prepare: whenCodeIs(['none', 'untrusted', ...IN_USE], chooseModules),
  },
  { id: 'trust', title: 'Trust This Project’s Code…', prepare: whenCodeIs(['untrusted'], trust) },
  {
    id: 'distrust',
    title: 'Stop Trusting Its Code',
    prepare: whenCodeIs(IN_USE, ({ host }) => host.call('trust', { on: false })),
  },
  {
    id: 'copy-prompt',
    title: 'Copy Prompt',
    prepare: ({ open, overlays }) => {
      const format = open?.document.format;
      const copy = (): Promise<void> => navigator.clipboard.writeText(format?.authoring.prompt?.() ?? '');
      return format?.authoring.prompt && (() => copy().then(() => overlays.notify('The catalog’s prompt is copied')));
    },
  },
];
