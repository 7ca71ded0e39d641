#!/usr/bin/env node
import { Command, CommanderError, Option } from 'commander';
import { VERSION } from '../host/locations';
import { appUrl, listOf, locale, port, theme } from './arguments';
import { audit } from './audit';
import { evaluate } from './eval';
import { asFailure, CommandFailure, EXIT } from './exit';
import { exportFile } from './export';
import { failureReport } from './failure-report';
import { fix } from './fix';
import type { InspectOptions } from './inspect';
import type { NativeCompanionOptions } from './native-companion';
import type { OpenOptions } from './open';
import { pack } from './pack';
import type { TestOptions } from './test';
import { validate } from './validate';

const PATH_HELP = 'a .json, .yaml or .jsonl file, a script, a zip module or a folder module';
const PATHS_HELP = `${PATH_HELP}, or a folder of specs`;
const TRUST_HELP = 'run the project’s own catalog and components';

function withExitCode<Args extends unknown[]>(
  run: (...args: Args) => Promise<number>,
): (...args: Args) => Promise<void> {
  return async (...args) => {
    process.exitCode = await run(...args);
  };
}

/** The servers are loaded only for the commands that need them. */
async function open(location: string | undefined, options: OpenOptions): Promise<number> {
  return (await import('./open')).open(location, options);
}

async function test(paths: readonly string[], options: TestOptions): Promise<number> {
  return (await import('./test')).test(paths, options);
}

async function mcp(location: string, options: InspectOptions): Promise<number> {
  return (await import('./mcp')).mcp(location, options);
}

async function connect(folder: string): Promise<number> {
  return (await import('./connect')).connect(folder);
}

async function nativeCompanion(options: NativeCompanionOptions): Promise<number> {
  return (await import('./native-companion')).nativeCompanion(options);
}

const program = new Command('tendril')
  .description('Edit screens that ship as JSON, and watch them change on real phones.')
  .version(VERSION)
  .showHelpAfterError('Run “tendril --help” for the commands.')
  .exitOverride();

program
  .command('open', { isDefault: true })
  .description('open the editor (the default command)')
  .argument('[path]', PATHS_HELP)
  .option('--browser', 'use the browser instead of the desktop window')
  .option('--no-window', 'open no window at all')
  .option('--port <number>', 'the editor’s port; 0 picks one', port)
  .option('--share', 'start the device server at once')
  .option('--share-host <address>', 'the one address that the device server binds to and advertises')
  .option('--share-port <number>', 'the device server’s port; 0 picks one', port)
  .option('--app <url>', 'use this page of your own app as the canvas', appUrl)
  .option('--json', 'once ready, print the URLs as one line of JSON')
  .option('--trust', `${TRUST_HELP}, now and later`)
  .action(withExitCode(open));

program
  .command('connect')
  .description('add Tendril’s client and a preview page to your own app')
  .argument('[dir]', 'a folder with a package.json, an Xcode project or a Gradle build', '.')
  .action(withExitCode(connect));

program
  .command('validate')
  .description('list the problems in specs')
  .argument('<path...>', PATHS_HELP)
  .option('--json', 'print them as JSON')
  .addOption(
    new Option('--reporter <name>', 'print them as GitHub annotations or as SARIF')
      .choices(['github', 'sarif'])
      .conflicts('json'),
  )
  .option('--trust', TRUST_HELP)
  .action(withExitCode(validate));

program
  .command('fix')
  .description('apply every safe fix in place')
  .argument('<path...>', PATHS_HELP)
  .option('--trust', TRUST_HELP)
  .action(withExitCode(fix));

program
  .command('audit')
  .description('list what a module can reach, without running it')
  .argument('<path...>', PATHS_HELP)
  .option('--json', 'print it as JSON')
  .action(withExitCode(audit));

program
  .command('pack')
  .description('write the zip module')
  .argument('<path>', PATH_HELP)
  .requiredOption('-o, --output <file>', 'the zip to write')
  .option('--trust', TRUST_HELP)
  .action(withExitCode(pack));

program
  .command('export')
  .description('export the screen as another file type')
  .argument('<path>', PATH_HELP)
  .requiredOption('--to <kind>', 'json, yaml, nested, tsx, html, text, pdf, svg or png')
  .requiredOption('-o, --output <file>', 'the file to write')
  .option('--snapshot <name>', 'take the state from this snapshot')
  .option('--allow <host...>', 'fetch pictures from these hosts')
  .option('--trust', TRUST_HELP)
  .action(withExitCode(exportFile));

program
  .command('eval')
  .description('resolve one StemJSON value and print it as JSON')
  .argument('<value>', 'a reference such as ${name}, an expression in {{ }}, or JSON that holds them')
  .option('--state <file>', 'a JSON object that ${…} reads')
  .option('--context <file>', 'a JSON object that @{…} reads')
  .action(withExitCode(evaluate));

program
  .command('test')
  .description('replay the project’s flows, with no window')
  .argument('<path...>', PATHS_HELP)
  .option('--flow <name...>', 'replay only these')
  .option('--junit <file>', 'also write the results as JUnit XML')
  .option('--screenshots <folder>', 'save each flow’s last screen')
  .option('--devices <names>', 'for screenshots, such as iphone-16,pixel-9', listOf())
  .option('--themes <names>', 'for screenshots: light,dark', listOf(theme))
  .option('--locales <tags>', 'for screenshots, such as en,de', listOf(locale))
  .option('--allow <host...>', 'let calls that no mock answers reach these hosts')
  .option('--trust', TRUST_HELP)
  .action(withExitCode(test));

program
  .command('mcp')
  .description('serve the project to a language model, over MCP on standard input and output')
  .argument('<path>', PATH_HELP)
  .option('--trust', TRUST_HELP)
  .action(withExitCode(mcp));

program
  .command('native-companion')
  .description('start the Expo Go app that draws React Native specs with native views')
  .option('--port <number>', 'Expo’s port', port)
  .option('--localhost', 'serve only this computer, for a simulator or a phone on USB')
  .action(withExitCode(nativeCompanion));

// An installed app's launcher sets this, as do some editors' terminals. The window and the browser must not inherit it.
delete process.env.ELECTRON_RUN_AS_NODE;

try {
  // Without `from`, Commander treats the script path as an argument when an installed app runs as Node.
  await program.parseAsync(process.argv, { from: 'node' });
} catch (error) {
  if (!(error instanceof CommanderError)) {
    const failure = asFailure(error);
    console.error(failure.message);
    exitWith(failure);
  } else if (error.exitCode !== 0) {
    // Commander has printed its message already.
    exitWith(new CommandFailure(error.message.replace(/^error: /, ''), EXIT.wrongUsage, 'usage'));
  }
}

function exitWith(failure: CommandFailure): void {
  const report = failureReport(process.argv.slice(2), failure);
  if (report !== undefined) console.log(report);
  process.exitCode = failure.exitCode;
}
