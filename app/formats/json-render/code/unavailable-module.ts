import { UNAVAILABLE_MODULE } from '#shared/formats/json-render/code/provided-modules';

/** The text of a module whose exports throw `reason` when a component uses them. */
export function unavailableModule(reason: string): string {
  return `module.exports = require(${JSON.stringify(UNAVAILABLE_MODULE)})(${JSON.stringify(reason)});`;
}
