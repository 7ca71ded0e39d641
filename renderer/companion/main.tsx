import '../common/without-eval';
import './companion.css';
import { createRoot } from 'react-dom/client';
import { withholdComposingKeys } from '../common/composition';
import { Companion } from './companion';
import { forwardShortcuts, listenForPicks } from './picking';
import { Session } from './session';

withholdComposingKeys();
const session = new Session();
listenForPicks(session);
forwardShortcuts(session);

const container = document.getElementById('root');
// A fault that is caught shows in its place on the page.
if (container) createRoot(container, { onCaughtError: () => undefined }).render(<Companion session={session} />);
