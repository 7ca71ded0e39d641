import type { ReactNode } from 'react';
import { FORMATS } from '#shared/formats/registry';
import logo from '../../common/logo.svg';
import { useHost } from '../state/context';
import { Modal } from '../ui/dialogs/modal';

export function AboutDialog({ close }: { close: () => void }): ReactNode {
  const version = useHost((host) => host.version);
  return (
    <Modal title="About Tendril" className="confirm-dialog" onDismiss={close}>
      <div className="about">
        <img src={logo} alt="" width={48} height={48} />
        <p>
          Version {version}
          <br />
          Opens {FORMATS.map(({ title }) => title).join(', ')} modules.
        </p>
      </div>
      {FORMATS.filter(({ credit }) => credit).map(({ id, credit }) => (
        <p key={id} className="muted">
          {credit}
        </p>
      ))}
      <footer className="dialog-buttons">
        <button type="button" className="button primary" onClick={() => close()}>
          Done
        </button>
      </footer>
    </Modal>
  );
}
