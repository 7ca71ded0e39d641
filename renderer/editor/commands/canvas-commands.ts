import { CANVAS } from '#shared/protocol/sharing';
import { contrastingViews, savedViewOf } from '../state/canvas/view-settings';
import { editSideFile } from '../state/connection/side-files';
import { localesOf } from '../state/document/translation-edits';
import type { OpenProject, Workbench } from '../state/workbench';
import { APP_COMMANDS } from './app-commands';
import { type Command, withProject } from './command';

const ZOOM_STEPS = [0.25, 0.33, 0.5, 0.67, 0.8, 1, 1.25, 1.5, 2, 3];

function prepareZoom(direction: 'in' | 'out'): Command['prepare'] {
  return withProject(({ canvas }) => {
    const { fittedZoom, zoom: now = fittedZoom } = canvas.state.getState();
    const zoom =
      direction === 'in'
        ? ZOOM_STEPS.find((step) => step > now + 0.02)
        : ZOOM_STEPS.findLast((step) => step < now - 0.02);
    canvas.state.setState({ zoom: zoom ?? now });
  });
}

/** Closes the code panel while several views are shown, to make room for them. */
function toggleMatrix({ canvas, panels, document }: OpenProject): void {
  const others = [...canvas.state.getState().views.keys()].filter((id) => id !== CANVAS);
  for (const id of others) canvas.removeView(id);
  if (others.length === 0) {
    for (const change of contrastingViews(canvas.settings, localesOf(document.project), document.format))
      canvas.addView(change);
  }
  canvas.state.setState({ zoom: undefined });
  panels.setState({ isCodeOpen: others.length > 0 });
}

async function saveView({ canvas }: OpenProject, workbench: Workbench): Promise<void> {
  const source = JSON.stringify(savedViewOf(canvas.settings), undefined, 2);
  await editSideFile(workbench, 'settings.json', [{ op: 'set', path: ['view'], source }]);
  workbench.overlays.notify('This project will open in this view');
}

export const CANVAS_COMMANDS: readonly (readonly Command[])[] = [
  [
    {
      id: 'toggle-mode',
      title: 'Switch Design and Play',
      shortcuts: ['Mod+P'],
      prepare: withProject(({ canvas }) => canvas.setMode(canvas.mode === 'play' ? 'design' : 'play')),
    },
    {
      id: 'toggle-dark-preview',
      title: 'Switch Light and Dark Preview',
      prepare: withProject(({ canvas }) =>
        canvas.setView({ colorScheme: canvas.settings.colorScheme === 'dark' ? 'light' : 'dark' }),
      ),
    },
    {
      id: 'rotate',
      title: 'Rotate Preview',
      prepare: withProject(({ canvas }) => canvas.setView({ isLandscape: !canvas.settings.isLandscape })),
    },
    { id: 'toggle-matrix', title: 'Compare Views', prepare: withProject(toggleMatrix) },
    { id: 'save-view', title: 'Open This Project in This View', prepare: withProject(saveView) },
    {
      id: 'restart',
      title: 'Restart Preview',
      prepare: withProject(({ canvas, flows }) => {
        flows.assertIdle();
        canvas.broadcast({ type: 'restart' });
      }),
    },
  ],
  APP_COMMANDS,
  [
    { id: 'zoom-in', title: 'Zoom In', shortcuts: ['Mod+=', 'Mod++'], prepare: prepareZoom('in') },
    { id: 'zoom-out', title: 'Zoom Out', shortcuts: ['Mod+-'], prepare: prepareZoom('out') },
    {
      id: 'zoom-fit',
      title: 'Zoom to Fit',
      shortcuts: ['Mod+0'],
      prepare: withProject(({ canvas }) => canvas.state.setState({ zoom: undefined })),
    },
  ],
];
