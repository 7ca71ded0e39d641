import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { z } from 'zod';
import { readMessage } from '#shared/protocol/common';
import { deviceInfo } from '#shared/protocol/sharing';
import { FORBIDDEN_MESSAGE } from '../servers/guarded-server';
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
const nativePairing = deviceInfo.extend({ code: z.string().default(''), name: z.string().min(1).max(80) });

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
    .post('/pair', smallBody, async (context) => {
      // Another site's page must not be able to use up the tries.
      const origin = context.req.header('Origin');
      if (origin !== undefined && origin !== new URL(context.req.url).origin)
        return context.text(FORBIDDEN_MESSAGE, 403);
      const isApp = (await context.req.text()).trimStart().startsWith('{');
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
  const request = readMessage(nativePairing, await context.req.text());
  if (!request)
    return context.json({ error: 'Pairing takes JSON such as {"code": "123456", "name": "My phone"}.' }, 400);
  const { code, ...device } = request;
  const result = tryCode(code);
  if (result !== 'right') return context.json({ error: CODE_ERRORS[result] }, 403);
  const base = new URL(`/${pairings.pair({ ...device, kind: 'native' })}/`, context.req.url).href;
  return context.json({ package: base + PACKAGE_ROUTE, report: `${base}report` });
}
