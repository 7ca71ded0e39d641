import { statSync } from 'node:fs';
import { AppFolder, ManifestError } from '../connect/app-folder';
import { connectApp, type ConnectResult } from '../connect/connect-app';
import type { FileResult } from '../connect/write-files';
import { CLIENT_FILES } from '../host/locations';
import { shellQuote } from '../host/shell-quote';
import { realPathOf } from '../host/storage/project-path';
import { findSpecs } from '../host/workspace/spec-index';
import { CommandFailure, EXIT, type ExitCode } from './exit';
import { joinPath } from './targets';

const OUTCOMES: Record<FileResult['outcome'], (file: string) => string> = {
  created: (file) => `Created    ${file}`,
  updated: (file) => `Updated    ${file}`,
  unchanged: (file) => `Up to date ${file}`,
  removed: (file) => `Removed    ${file}`,
  edited: (file) => `Kept       ${file}, which you have changed. Delete it to get Tendril’s version.`,
  foreign: (file) => `Skipped    ${file}`,
};

export async function connect(folder: string): Promise<ExitCode> {
  const app = openApp(folder);
  const result = await connectApp(app, CLIENT_FILES);
  if (!result) {
    const message = `${folder} has no package.json, Xcode project or Gradle build. Give “tendril connect” your app’s folder.`;
    throw new CommandFailure(message, EXIT.wrongUsage);
  }

  const sections = [
    [`Found ${result.recognised.join(', ')} in ${folder}`],
    result.files.map(({ path, outcome }) => `  ${OUTCOMES[outcome](path)}`),
    result.steps.length > 0 ? ['Left to do:', ...result.steps.map((step, index) => `  ${index + 1}. ${step}`)] : [],
    await openCommands(folder, app, result),
  ];
  console.log(sections.flatMap((lines) => lines.join('\n') || []).join('\n\n'));
  return EXIT.success;
}

function openApp(folder: string): AppFolder {
  const root = realPathOf(folder);
  if (!isFolder(root)) throw new CommandFailure(`There is no folder ${folder}.`, EXIT.wrongUsage);
  try {
    return new AppFolder(root);
  } catch (error) {
    throw error instanceof ManifestError ? new CommandFailure(error.message, EXIT.inputHasErrors) : error;
  }
}

function isFolder(location: string): boolean {
  try {
    return statSync(location).isDirectory();
  } catch {
    return false;
  }
}

async function openCommands(folder: string, app: AppFolder, { openings }: ConnectResult): Promise<string[]> {
  const { specs } = await findSpecs(app.root);
  const commands = openings.map(({ flags, isVideo = false }) => {
    const spec = specs.find(({ file }) => app.read(file).includes('durationInFrames') === isVideo);
    return ['  tendril open', ...[spec ? joinPath(folder, spec.path) : 'SPEC', ...flags].map(asArgument)].join(' ');
  });
  const hasPlaceholder = commands.some((command) => command.includes(' open SPEC '));
  return [
    `Start your app, and then run${hasPlaceholder ? ', with your spec’s path as SPEC' : ''}:`,
    ...new Set(commands),
  ];
}

function asArgument(text: string): string {
  if (/^[\w@:./=-]+$/.test(text)) return text;
  return process.platform === 'win32' ? `"${text}"` : shellQuote(text);
}
