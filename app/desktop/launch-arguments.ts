import { type LaunchOptions, pathFromArgument } from '../host/launch-options';

/** When this is the first argument, the rest are passed to the command line. */
export const CLI_FLAG = '--cli';

/** A command's name, or a request for help or the version. The system passes files as absolute paths or URLs. */
const STARTS_COMMAND = /^([a-z]+|--help|-h|--version|-V)$/;

/** Windows and Linux pass the file that was double-clicked as an argument. */
export function launchFromArguments(argv: readonly string[], isPackaged: boolean): LaunchOptions {
  const file = argv.slice(isPackaged ? 1 : 2).findLast((argument) => !argument.startsWith('-'));
  return file === undefined ? {} : { path: pathFromArgument(file) };
}

/** What to pass to the command line, if an installed app's executable was given a command and not a file. */
export function commandFromArguments(args: readonly string[]): readonly string[] | undefined {
  // An AppImage's start script may put this first.
  const appArgs = args[0] === '--no-sandbox' ? args.slice(1) : args;
  if (appArgs[0] === CLI_FLAG) return appArgs.slice(1);
  return STARTS_COMMAND.test(appArgs[0] ?? '') ? appArgs : undefined;
}
