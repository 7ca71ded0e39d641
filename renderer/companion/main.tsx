import '../common/without-eval';
import './companion.css';
import { createRoot } from 'react-dom/client';
import { Companion } from './companion';
import { forwardShortcuts, listenForPicks } from './picking';
import { Session } from './session';

const session = new Session();
listenForPicks(session);
forwardShortcuts(session);

const container = document.getElementById('root');
if (container) createRoot(container).render(<Companion session={session} />);
