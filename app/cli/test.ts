import path from 'node:path';
import type { Browser } from 'playwright-core';
import { isError } from '#shared/formats/diagnostics/diagnostic';
import type { Frames } from '#shared/formats/interface/device-frames';
import { uniqueName } from '#shared/formats/refactoring/names';
import { formatReport, pluralize } from '#shared/formats/diagnostics/report';
import { isModulePath } from '#shared/package/package-paths';
import { launchBrowser } from '../headless/browser';
import { HeadlessDevice, type DeviceAppearance } from '../headless/headless-device';
import { toJUnitXml, type TestRun } from '../headless/junit';
import { fileNameOf, frameNamed } from '../headless/appearances';
import { describeResult, type FlowResult, runFlow, summarizeResults } from '../headless/results';
import { serveProject } from '../headless/served-project';
import { writeFileAtomically } from '../host/storage/write-project';
import { describeError } from '../host/system-error';
import { eachSpec, highestExitCode, type InspectedSpec } from './each-spec';
import { asFailure, CommandFailure, EXIT, type ExitCode, exitOnError } from './exit';
import { type InspectOptions, renderWorker } from './inspect';
import { locationsWithFlows, readFlows, requireFlowNames } from './select-flows';
import { findTargets, type Targets } from './targets';

export interface TestOptions extends InspectOptions {
  readonly flow?: readonly string[];
  readonly junit?: string;
  readonly screenshots?: string;
  readonly devices?: readonly string[];
  readonly themes?: readonly DeviceAppearance['colorScheme'][];
  readonly locales?: readonly string[];
  readonly allow?: readonly string[];
}

/** What the specs of one command share. */
interface Session {
  readonly options: TestOptions;
  readonly isSingle: boolean;
  readonly browser: () => Promise<Browser>;
}

interface SpecRun extends TestRun {
  readonly exitCode: ExitCode;
}

export async function test(paths: readonly string[], options: TestOptions): Promise<ExitCode> {
  const writeReport = async (runs: readonly TestRun[]): Promise<void> => {
    if (options.junit !== undefined) await writeFileAtomically(options.junit, Buffer.from(toJUnitXml(runs)));
  };

  const runs = await runSpecs(paths, options).catch(async (error: unknown) => {
    // Otherwise CI would find no report, or the green one of an earlier run.
    const failed = { suite: paths.map(suiteNameOf).join(', '), results: [], error: describeError(error) };
    await writeReport([failed]).catch((cause: unknown) => console.error(describeError(cause)));
    throw error;
  });
  await writeReport(runs);
  return highestExitCode(runs.map(({ exitCode }) => exitCode));
}

async function runSpecs(paths: readonly string[], options: TestOptions): Promise<SpecRun[]> {
  const targets = await findTargets(paths);
  let started: Browser | undefined;
  const browser = async (): Promise<Browser> => (started ??= await exitOnError(EXIT.wrongUsage, launchBrowser));
  const session = { options, isSingle: targets.isSingle, browser };
  const runs: SpecRun[] = [];
  try {
    if (!targets.isSingle) return await runSeveral(targets, session);
    for await (const spec of eachSpec(targets, options)) runs.push(await runFlows(spec, session));
  } finally {
    await started?.close();
  }
  const note = runs.some(({ error }) => error !== undefined) ? ' The project has errors.' : '';
  console.log(`\n${summarizeResults(runs.flatMap(({ results }) => results))}${note}`);
  return runs;
}

/** Specs without flows are skipped. One that cannot be run fails, and stops no other. */
async function runSeveral(targets: Targets, session: Session): Promise<SpecRun[]> {
  const locations = locationsWithFlows(targets.locations, session.options.flow);
  const runs: SpecRun[] = [];
  for await (const spec of eachSpec({ ...targets, locations }, session.options)) {
    console.log(`${runs.length > 0 ? '\n' : ''}${spec.location}`);
    const run = await runFlows(spec, session).catch((error: unknown) => {
      const { message, exitCode } = asFailure(error);
      console.error(message);
      return { suite: spec.location, results: [], error: message, exitCode };
    });
    runs.push(run);
  }

  const withErrors = runs.filter(({ error }) => error !== undefined).length;
  const skipped = targets.locations.length - locations.length;
  const summary = [
    summarizeResults(runs.flatMap(({ results }) => results)),
    ...(withErrors > 0 ? [`Errors in ${pluralize(withErrors, 'spec')}.`] : []),
    ...(skipped > 0 ? [`Skipped ${pluralize(skipped, 'spec')} with no flows to run.`] : []),
  ];
  console.log(`\n${summary.join(' ')}`);
  return runs;
}

async function runFlows(spec: InspectedSpec, { options, isSingle, browser }: Session): Promise<SpecRun> {
  const { location, inspection, nameOf } = spec;
  const { issues, module } = inspection;
  const errors = issues.filter(isError);
  if (!module) throw new CommandFailure(formatReport(issues, undefined, nameOf), spec.failure ?? EXIT.inputHasErrors);
  const allFlows = readFlows(location, module.sideTexts['flows.json']);
  if (isSingle) requireFlowNames(allFlows.keys(), options.flow);
  const flows = new Map([...allFlows].filter(([name]) => options.flow?.includes(name) ?? true));
  const served = await exitOnError(EXIT.inputHasErrors, () => serveProject(module, renderWorker, options.allow));
  const appearances = await exitOnError(EXIT.wrongUsage, () => screenshotAppearances(served.frames, options));
  const defaultAppearance: DeviceAppearance = { model: served.frames[0], colorScheme: 'light' };
  const error = errors.length > 0 ? formatReport(errors, module.project, nameOf) : undefined;
  if (error !== undefined) console.error(`${error}\n`);
  if (options.screenshots !== undefined && module.stored.form === 'folder') warnIfPacked(location, options.screenshots);

  const folder = path.join(options.screenshots ?? '', isSingle ? '' : screenshotFolderOf(location));
  const results: FlowResult[] = [];
  const pictures = new Set<string>();
  await HeadlessDevice.use(await browser(), served, async (device) => {
    for (const [name, flow] of flows) {
      const result = await runFlow(device, name, flow, defaultAppearance);
      results.push(result);
      console.log(describeResult(result));
      for (const appearance of appearances) {
        const locale = appearance.locale ?? flow.locale;
        const words = [name, appearance.model.name, appearance.colorScheme, ...(locale ? [locale] : [])];
        const picture = uniqueName(words.map(fileNameOf).join('_'), (other) => pictures.has(other));
        const file = path.join(folder, `${picture}.png`);
        pictures.add(picture);
        await writeFileAtomically(file, await device.screenshot(appearance));
        console.log(`    [${pictures.size}/${flows.size * appearances.length}] ${file}`);
      }
    }
  });

  const hasFailed = error !== undefined || results.some(({ failure }) => failure);
  const suite = isSingle ? suiteNameOf(location) : location;
  return { suite, results, error, exitCode: hasFailed ? EXIT.inputHasErrors : EXIT.success };
}

function suiteNameOf(location: string): string {
  return path.basename(path.resolve(location));
}

/** The spec's path from the working directory, changed so that it cannot lead out of the screenshots' folder. */
function screenshotFolderOf(location: string): string {
  const parts = path.relative('.', location).split(path.sep);
  return path.join(...parts.map((part) => (part === '..' ? '_' : part.replace(/[#:<>"|?*]/g, '_'))));
}

function warnIfPacked(project: string, folder: string): void {
  const inside = path.relative(project, path.join(folder, 'picture.png'));
  if (!path.isAbsolute(inside) && isModulePath(inside.replaceAll(path.sep, '/')))
    console.error(`${folder} is inside the module, so its pictures would be packed. Choose a folder outside it.\n`);
}

/** Every combination of the chosen devices, themes and locales. */
function screenshotAppearances(
  frames: Frames,
  { screenshots, devices, themes, locales }: TestOptions,
): DeviceAppearance[] {
  if (screenshots === undefined && (devices ?? themes ?? locales))
    throw new Error('--devices, --themes and --locales need --screenshots.');
  if (screenshots === undefined) return [];
  return (devices ?? [undefined]).flatMap((name) =>
    (themes ?? ['light' as const]).flatMap((colorScheme) =>
      (locales ?? [undefined]).map((locale) => ({ model: frameNamed(frames, name), colorScheme, locale })),
    ),
  );
}
