import type { Resources } from '../protocol/resources';

/** The first enabled mock that matches a call. */
export function mockFor(
  { mocks }: Pick<Resources, 'mocks'>,
  call: { readonly dependency: string; readonly operation: string; readonly target?: string },
): Resources['mocks'][number] | undefined {
  return mocks.find(
    ({ off, dependency, operation = call.operation, target = call.target }) =>
      !off && dependency === call.dependency && operation === call.operation && target === call.target,
  );
}
