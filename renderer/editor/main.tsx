import '../common/without-eval';
import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import './ui/tokens.css';
import './ui/base.css';
import './ui/controls.css';
import './shell/shell.css';
import './ui/dialogs/dialogs.css';
import { createRoot } from 'react-dom/client';
import { withholdComposingKeys } from '../common/composition';
import { App } from './shell/app';
import { listenForShortcuts, runMenuCommand } from './commands/shortcuts';
import { WorkbenchContext } from './state/context';
import { listenForDroppedFiles } from './shell/dropped-files';
import { Workbench } from './state/workbench';

withholdComposingKeys();
const workbench: Workbench = new Workbench((command) => runMenuCommand(workbench, command));
listenForShortcuts(workbench);
listenForDroppedFiles(workbench);

const container = document.getElementById('root');
if (container) {
  createRoot(container).render(
    <WorkbenchContext value={workbench}>
      <App />
    </WorkbenchContext>,
  );
}
