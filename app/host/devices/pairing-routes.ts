import { type Context, Hono, type MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { z } from 'zod';
import { readMessage } from '#shared/protocol/common';
import { deviceInfo } from '#shared/protocol/sharing';
import { FORBIDDEN_MESSAGE, LOOPBACK } from '../servers/guarded-server';
import { codePage } from './code-page';
import { PACKAGE_ROUTE } from './native-apps';
import type { Pairings } from './pairings';
import { UNNAMED_DEVICE } from './device-list';
import type { CodeCheckResult } from './short-code';

const CODE_ERRORS: Record<Exclude<CodeCheckResult, 'right'>, string> = {
  wrong: 'That is not the code that Tendril shows.',
  expired: 'The code has expired. Ask Tendril for a new one.',
  locked: 'Too many wrong tries. Ask Tendril for a new code.',
};

const smallBody = bodyLimit({ maxSize: 4096 });
const code = z.string().default('');
const appPairing = z.union([
  // The client names its device when it connects.
  z.object({ code, kind: z.literal('client') }),
  deviceInfo.extend({ code, name: z.string().min(1).max(80) }),
]);

/** Lets a client in another origin's page tell a revoked token from an unreachable host. Only the status is readable. */
export const shareHeadStatus: MiddlewareHandler = async (context, next) => {
  await next();
  if (context.req.method === 'HEAD') context.header('Access-Control-Allow-Origin', '*');
};

/** True for a page that this computer serves on another port, as an app's development server does. */
function isOnSameHost(origin: string, url: string): boolean {
  const hostnameOf = (address: string): string => new URL(address).hostname.replace(/^localhost$/, LOOPBACK);
  return URL.canParse(origin) && hostnameOf(origin) === hostnameOf(url);
}

/** `POST pair` under the invitation token, which gives a native app its own token. */
export function invitedPairing(pairings: Pairings, isInvited: (context: Context) => boolean): Hono {
  return new Hono().post('/pair', smallBody, (context) =>
    // If a paired device could pair again, it would still have a valid token after being revoked.
    isInvited(context) ? pairApp(context, pairings, () => 'right') : context.text(FORBIDDEN_MESSAGE, 403),
  );
}

/** The only routes that need no token: the short-code form, and its `POST /pair`. */
export function pairingByCode(pairings: Pairings, tryCode: (typed: string) => CodeCheckResult): Hono {
  const pairBrowser = async (context: Context): Promise<Response> => {
    const result = tryCode(new URLSearchParams(await context.req.text()).get('code') ?? '');
    if (result !== 'right') return codePage(context, CODE_ERRORS[result]);
    return context.redirect(`/${pairings.pair({ kind: 'browser', name: UNNAMED_DEVICE })}/`, 303);
  };

  return new Hono()
    .use(shareHeadStatus)
    .post('/pair', smallBody, async (context) => {
      // Another site's page must not be able to use up the tries.
      const origin = context.req.header('Origin');
      const isApp = (await context.req.text()).trimStart().startsWith('{');
      if (origin !== undefined && origin !== new URL(context.req.url).origin) {
        if (!isApp || !isOnSameHost(origin, context.req.url)) return context.text(FORBIDDEN_MESSAGE, 403);
        context.header('Access-Control-Allow-Origin', origin);
      }
      return isApp ? pairApp(context, pairings, tryCode) : pairBrowser(context);
    })
    .all('*', (context) =>
      context.req.header('Accept')?.includes('text/html') ? codePage(context) : context.text(FORBIDDEN_MESSAGE, 403),
    );
}

async function pairApp(
  context: Context,
  pairings: Pairings,
  tryCode: (typed: string) => CodeCheckResult,
): Promise<Response> {
  const request = readMessage(appPairing, await context.req.text());
  if (!request)
    return context.json({ error: 'Pairing takes JSON such as {"code": "123456", "name": "My phone"}.' }, 400);
  const { code: typed, ...device } = request;
  const result = tryCode(typed);
  if (result !== 'right') return context.json({ error: CODE_ERRORS[result] }, 403);
  const addressOf = (token: string): string => new URL(`/${token}/`, context.req.url).href;
  if ('kind' in device)
    return context.json({ url: addressOf(pairings.pair({ kind: 'browser', name: UNNAMED_DEVICE })) });
  const base = addressOf(pairings.pair({ ...device, kind: 'native' }));
  return context.json({ package: base + PACKAGE_ROUTE, report: `${base}report` });
}
