import { existsSync } from 'node:fs';
import path from 'node:path';
import { type Flows, parseFlows } from '#shared/flows/flows-file';
import { pluralize } from '#shared/formats/diagnostics/report';
import { readSideTexts, sideFolderOf } from '../host/project/side-files';
import { fileOf } from '../host/storage/spec-location';
import { CommandFailure, EXIT } from './exit';

const ADVICE = 'Record one under Flows in the inspector.';

/** Throws if the spec has no flows, or if their file has a mistake. */
export function readFlows(location: string, text: string | undefined): Flows {
  const file = path.join(sideFolderOf(location), 'flows.json');
  const { flows, problem } = parseFlows(text);
  if (problem !== undefined) throw new CommandFailure(`${file} has a mistake. ${problem}`, EXIT.inputHasErrors);
  if (flows.size === 0) throw new CommandFailure(`There are no flows in ${file}. ${ADVICE}`, EXIT.wrongUsage);
  return flows;
}

export function requireFlowNames(available: Iterable<string>, wanted: readonly string[] | undefined): void {
  const names = new Set(available);
  const unknown = wanted?.find((name) => !names.has(name));
  if (unknown !== undefined)
    throw new CommandFailure(`There is no flow “${unknown}”. Choose from: ${[...names].join('; ')}.`, EXIT.wrongUsage);
}

/** The specs that have one of the wanted flows. A missing spec and a broken flows file stay in, to be reported. */
export function locationsWithFlows(locations: readonly string[], wanted: readonly string[] | undefined): string[] {
  const specs = locations.map((location) => {
    if (!existsSync(fileOf(location))) return { location, names: [], isBroken: true };
    const { flows, problem } = parseFlows(readSideTexts(location)['flows.json']);
    return { location, names: [...flows.keys()], isBroken: problem !== undefined };
  });
  if (!specs.some(({ names, isBroken }) => isBroken || names.length > 0))
    throw new CommandFailure(`There are no flows in ${pluralize(specs.length, 'spec')}. ${ADVICE}`, EXIT.wrongUsage);
  requireFlowNames(
    specs.flatMap(({ names }) => names),
    wanted,
  );
  return specs
    .filter(({ names, isBroken }) => isBroken || names.some((name) => wanted?.includes(name) ?? true))
    .map(({ location }) => location);
}
