/** Regions by currency. `Intl` formats any currency but cannot say which one a region uses. */
const CURRENCY_REGIONS: Readonly<Record<string, string>> = {
  EUR: 'AD AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MC ME MT NL PT SI SK SM VA',
  CHF: 'CH LI',
  GBP: 'GB GG IM JE',
  DKK: 'DK FO GL',
};

/** These codes start with their region's. */
const NATIONAL_CURRENCIES = (
  'AED ARS AUD BDT BRL CAD CLP CNY COP CZK EGP GEL HKD HUF IDR ILS INR IRR ISK JPY KES KRW KZT MAD MXN MYR ' +
  'NGN NOK NZD PEN PHP PKR PLN QAR RON RSD RUB SAR SEK SGD THB TRY TWD UAH VND ZAR'
).split(' ');

/** Reads `en_US` as well as `en-US`. Undefined for anything that is not a locale. */
export function parseLocale(identifier: string | undefined): Intl.Locale | undefined {
  try {
    return identifier ? new Intl.Locale(identifier.replaceAll('_', '-')) : undefined;
  } catch {
    return undefined;
  }
}

export function regionOf(locale: string): string {
  return parseLocale(locale)?.maximize().region ?? 'US';
}

export function languageOf(locale: string): string {
  return parseLocale(locale)?.language ?? 'en';
}

export function currencyOf(locale: string): string {
  const region = regionOf(locale);
  const shared = Object.entries(CURRENCY_REGIONS).find(([, regions]) => regions.includes(region));
  return shared?.[0] ?? NATIONAL_CURRENCIES.find((code) => code.startsWith(region)) ?? 'USD';
}

/** 0 is Sunday. */
export function firstWeekdayOf(locale: string): 0 | 1 | 6 {
  const region = regionOf(locale);
  if ('BR CA CO HK ID IL IN JP KR MX PE PH PK PT SA SG TH TW US ZA'.includes(region)) return 0;
  return 'AF BH DZ EG IQ IR JO KW LY OM QA SD SY'.includes(region) ? 6 : 1;
}
