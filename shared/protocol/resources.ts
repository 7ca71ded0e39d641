import { z } from 'zod';
import { renderResponse, renderRequest } from './rendering';

/** A canned answer for a dependency. The first one that matches a call answers it. */
export const mock = z.object({
  dependency: z.string(),
  operation: z.string().optional(),
  /** A collection, a key, or the part of a URL after the endpoint. */
  target: z.string().optional(),
  /** In seconds. */
  delay: z.number().nonnegative().optional(),
  error: z.object({ code: z.string(), message: z.string().optional() }).optional(),
  /** After the delay, the real call is made. */
  real: z.boolean().optional(),
  off: z.boolean().optional(),
});

/** What a running module may use beyond its own files. */
export const resources = z.object({
  allowedHosts: z.array(z.string()).readonly(),
  mocks: z.array(mock.extend({ json: z.string() })).readonly(),
  /** The text of the project's data.json. */
  sampleData: z.string().optional(),
});
export type Resources = z.infer<typeof resources>;

export const NO_RESOURCES: Resources = { allowedHosts: [], mocks: [] };

const httpRequest = z.object({
  method: z.enum(['GET', 'POST', 'PUT', 'PATCH', 'DELETE']),
  url: z.string(),
  headers: z.record(z.string(), z.string()),
  body: z.string().optional(),
});
export type HttpRequest = z.infer<typeof httpRequest>;

const httpResponse = z.discriminatedUnion('outcome', [
  z.object({ outcome: z.literal('response'), status: z.int(), body: z.string() }),
  z.object({ outcome: z.literal('blocked'), host: z.string() }),
  z.object({ outcome: z.enum(['timeout', 'unreachable']) }),
]);
export type HttpResponse = z.infer<typeof httpResponse>;

/** The requests that a device can make to the host, each as a POST to `ask/<name>`. */
export const hostRequests = {
  fetch: { input: httpRequest, output: httpResponse },
  /** Reports that the module wants to load something from this host. Returns whether the host is allowed. */
  want: { input: z.object({ host: z.string().max(260) }), output: z.boolean() },
  print: { input: renderRequest, output: renderResponse },
  /** The project's CSS, including the rules for these classes, which are separated by spaces. */
  styles: {
    input: z.object({ classes: z.string().max(1_000_000) }),
    output: z.object({ css: z.string(), problem: z.string() }).partial(),
  },
  read: { input: z.object({ key: z.string() }), output: z.string().nullable() },
  write: { input: z.object({ key: z.string(), json: z.string().nullable() }), output: z.null() },
};

export type AskHost = <Name extends keyof typeof hostRequests>(
  name: Name,
  input: z.infer<(typeof hostRequests)[Name]['input']>,
) => Promise<z.infer<(typeof hostRequests)[Name]['output']>>;

/** The host name and port of an HTTP URL. Users allow network access per host and port. */
export function hostOf(url: string): string | undefined {
  try {
    return /^https?:\/\//i.test(url) ? new URL(url).host : undefined;
  } catch {
    return undefined;
  }
}
