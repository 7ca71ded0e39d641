import '../common/without-eval';
import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import './ui/tokens.css';
import './ui/base.css';
import './ui/controls.css';
import './chrome/chrome.css';
import './dialogs/dialogs.css';
import { createRoot } from 'react-dom/client';
import { withholdComposingKeys } from '../common/composition';
import { App } from './app';
import { listenForShortcuts, runMenuCommand } from './commands/input';
import { WorkbenchContext } from './context';
import { listenForDroppedFiles } from './files/dropped-files';
import { Workbench } from './workbench';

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
