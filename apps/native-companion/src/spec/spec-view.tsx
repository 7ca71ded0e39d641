import type { Spec } from '@json-render/core';
import { JSONUIProvider, Renderer } from '@json-render/react-native';
import type { ReactNode } from 'react';
import type { Session } from '../host/session';
import { ElementView } from './element-view';
import { ErrorBoundary } from './error-boundary';
import { type Inspection, InspectionContext } from './inspection';
import { labelledBox } from './labelled-box';
import { SessionContext } from './session-context';

interface SpecViewProps {
  readonly session: Session;
  readonly spec: Spec;
  readonly inspection: Inspection;
}

export function SpecView({ session, spec, inspection }: SpecViewProps): ReactNode {
  const { connection } = session;
  if (!spec.elements?.[spec.root]) {
    return labelledBox({ label: 'This screen is empty', detail: 'Insert a component in Tendril.' });
  }
  return (
    <SessionContext value={session}>
      <InspectionContext value={inspection}>
        <ErrorBoundary
          resetKey={spec}
          fallback={(detail) => labelledBox({ label: 'The screen failed', detail, isFault: true })}
          onError={(message) => connection.log('error', `The screen failed: ${message}`)}
        >
          <JSONUIProvider store={connection.store} handlers={connection.handlers}>
            <Renderer spec={spec} includeStandard={false} fallback={ElementView} />
          </JSONUIProvider>
        </ErrorBoundary>
      </InspectionContext>
    </SessionContext>
  );
}
