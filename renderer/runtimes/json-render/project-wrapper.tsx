import { type ComponentType, type ReactNode, Suspense } from 'react';
import { ErrorBoundary } from '../../common/error-boundary';
import { LabelledBox } from '../kit/node-tag';
import { readableMessage } from '../kit/react-errors';
import type { LoadedProjectCode } from './project-code';

interface Props {
  readonly projectCode: LoadedProjectCode;
  readonly children: ReactNode;
}

/** Puts the screen inside the project's providers. If they fail, it says why and draws the screen without them. */
export function ProjectWrapper({ projectCode, children }: Props): ReactNode {
  const { wrapper, failures, fileOf } = projectCode;
  const unwrapped = (fault: string | undefined, faultFile?: string): ReactNode => (
    <>
      {fault !== undefined && <LabelledBox type="Wrapper" props={{}} fault={fault} faultFile={faultFile} />}
      {children}
    </>
  );
  if (!wrapper) return unwrapped(failures?.get('wrapper'));
  const Wrapper = wrapper as ComponentType<{ children: ReactNode }>;
  return (
    <ErrorBoundary
      resetKey={wrapper}
      fallback={(message, error) => unwrapped(readableMessage(message), fileOf?.(error, wrapper))}
    >
      <Suspense>
        <Wrapper>{children}</Wrapper>
      </Suspense>
    </ErrorBoundary>
  );
}
