import path from 'node:path';
import { type Flows, parseFlows } from '#shared/flows/flows-file';
import { isError } from '#shared/formats/diagnostics/diagnostic';
import type { Frames } from '#shared/formats/interface/device-frames';
import { uniqueName } from '#shared/formats/refactoring/names';
import { formatReport } from '#shared/formats/diagnostics/report';
import { isModulePath } from '#shared/package/package-paths';
import { launchBrowser } from '../headless/browser';
import { HeadlessDevice, type DeviceAppearance } from '../headless/headless-device';
import { toJUnitXml, type TestRun } from '../headless/junit';
import { fileNameOf, frameNamed } from '../headless/appearances';
import { describeResult, type FlowResult, runFlow, summarizeResults } from '../headless/results';
import { serveProject } from '../headless/served-project';
import { sideFolderOf } from '../host/project/side-files';
import { writeFileAtomically } from '../host/storage/write-project';
import { describeError } from '../host/system-error';
import { CommandFailure, EXIT, type ExitCode, exitOnError } from './exit';
import { inspect, type InspectOptions, renderWorker } from './inspect';

export interface TestOptions extends InspectOptions {
  readonly flow?: readonly string[];
  readonly junit?: string;
  readonly screenshots?: string;
  readonly devices?: readonly string[];
  readonly themes?: readonly DeviceAppearance['colorScheme'][];
  readonly locales?: readonly string[];
  readonly allow?: readonly string[];
}

export async function test(location: string, options: TestOptions): Promise<ExitCode> {
  const writeReport = async (run: TestRun): Promise<void> => {
    if (options.junit === undefined) return;
    await writeFileAtomically(options.junit, Buffer.from(toJUnitXml(path.basename(path.resolve(location)), run)));
  };

  const run = await runFlows(location, options).catch(async (error: unknown) => {
    // Otherwise CI would find no report, or the green one of an earlier run.
    await writeReport({ results: [], error: describeError(error) }).catch((cause: unknown) =>
      console.error(describeError(cause)),
    );
    throw error;
  });
  await writeReport(run);
  return run.error !== undefined || run.results.some(({ failure }) => failure) ? EXIT.inputHasErrors : EXIT.success;
}

async function runFlows(location: string, options: TestOptions): Promise<TestRun> {
  const { issues, module } = await inspect(location, options);
  const errors = issues.filter(isError);
  if (!module) throw new CommandFailure(formatReport(issues), EXIT.inputHasErrors);
  const flows = selectFlows(location, module.sideTexts['flows.json'], options.flow);
  const served = await exitOnError(EXIT.inputHasErrors, () => serveProject(module, renderWorker, options.allow));
  const appearances = await exitOnError(EXIT.wrongUsage, () => screenshotAppearances(served.frames, options));
  const defaultAppearance: DeviceAppearance = { model: served.frames[0], colorScheme: 'light' };
  const error = errors.length > 0 ? formatReport(errors, module.project) : undefined;
  if (error !== undefined) console.error(`${error}\n`);
  if (options.screenshots !== undefined && module.stored.form === 'folder') warnIfPacked(location, options.screenshots);

  const browser = await exitOnError(EXIT.wrongUsage, launchBrowser);
  const results: FlowResult[] = [];
  const pictures = new Set<string>();
  await HeadlessDevice.use(browser, served, async (device) => {
    for (const [name, flow] of flows) {
      const result = await runFlow(device, name, flow, defaultAppearance);
      results.push(result);
      console.log(describeResult(result));
      for (const appearance of appearances) {
        const locale = appearance.locale ?? flow.locale;
        const words = [name, appearance.model.name, appearance.colorScheme, ...(locale ? [locale] : [])];
        const picture = uniqueName(words.map(fileNameOf).join('_'), (other) => pictures.has(other));
        const file = path.join(options.screenshots ?? '', `${picture}.png`);
        pictures.add(picture);
        await writeFileAtomically(file, await device.screenshot(appearance));
        console.log(`    [${pictures.size}/${flows.size * appearances.length}] ${file}`);
      }
    }
  }).finally(() => browser.close());

  console.log(`\n${summarizeResults(results)}${errors.length > 0 ? ' The project has errors.' : ''}`);
  return { results, error };
}

function warnIfPacked(project: string, folder: string): void {
  const inside = path.relative(project, path.join(folder, 'picture.png'));
  if (!path.isAbsolute(inside) && isModulePath(inside.replaceAll(path.sep, '/')))
    console.error(`${folder} is inside the module, so its pictures would be packed. Choose a folder outside it.\n`);
}

function selectFlows(location: string, text: string | undefined, names: readonly string[] | undefined): Flows {
  const file = path.join(sideFolderOf(location), 'flows.json');
  const { flows, problem } = parseFlows(text);
  if (problem !== undefined) throw new CommandFailure(`${file} has a mistake. ${problem}`, EXIT.inputHasErrors);
  if (flows.size === 0)
    throw new CommandFailure(
      `There are no flows in ${file}. Record one under Flows in the inspector.`,
      EXIT.wrongUsage,
    );
  const unknown = names?.find((name) => !flows.has(name));
  if (unknown !== undefined)
    throw new CommandFailure(
      `There is no flow “${unknown}”. Choose from: ${[...flows.keys()].join('; ')}.`,
      EXIT.wrongUsage,
    );
  return new Map([...flows].filter(([name]) => names?.includes(name) ?? true));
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
