import '../common/without-eval';
import './companion.css';
import { createRoot } from 'react-dom/client';
import { withholdComposingKeys } from '../common/composition';
import { Companion } from './companion';
import { Session } from './session';

withholdComposingKeys();
const session = new Session();

const container = document.getElementById('root');
// A caught error is shown on the page, in place of the component that threw it.
if (container) createRoot(container, { onCaughtError: () => undefined }).render(<Companion session={session} />);
