import { parseSettings } from '#shared/package/project-settings';
import type { CodeSources } from '#shared/protocol/setup';
import { editSideFile } from '../state/connection/side-files';
import { CodeSourcesDialog } from '../dialogs/code-sources-dialog';
import { confirm } from '../ui/dialogs/confirm';
import type { Workbench } from '../state/workbench';
import type { Command } from './command';

function sourcesOf({ state }: Workbench): CodeSources {
  return parseSettings(state.getState().access.sideTexts['settings.json']).settings.code ?? {};
}

async function chooseModules(workbench: Workbench): Promise<void> {
  if (workbench.hostState?.status?.path === undefined)
    throw new Error('Save the project first, since modules are found from its folder.');
  const sources = await workbench.overlays.openDialog<CodeSources>((close) => (
    <CodeSourcesDialog sources={sourcesOf(workbench)} close={close} />
  ));
  if (sources)
    await editSideFile(workbench, 'settings.json', [
      { op: 'set', path: ['code'], source: JSON.stringify(sources, undefined, 2) },
    ]);
}

async function trust(workbench: Workbench): Promise<void> {
  const files = [...new Set(Object.values(sourcesOf(workbench)).flat())].join(', ');
  const answer = await confirm(workbench.overlays, {
    title: 'Trust this project’s code?',
    detail: `${files}, and everything imported there, will run on this computer with your rights, and on connected devices. Trust it only if you trust its authors.`,
    answers: ['Trust'],
  });
  if (answer) await workbench.host.call('trust', { on: true });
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
