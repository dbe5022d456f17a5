import { type CodeProblem, MAX_CODE_TEXT } from '../../domain/codes/code-input';
import type { Lookup, Outage, OutageReason } from '../../domain/lookup';
import type { StorageProblem } from '../../ports/storage';
import type { Translator } from './language/translator';

export function storageMessage(t: Translator, problem: StorageProblem): string {
  const messages: Record<StorageProblem, string> = {
    blocked: t('This browser is blocking storage for this site. Allow site data, or leave private browsing.'),
    full: t('The storage on this device is full. Free some space and try again.'),
    unreadable: t('It would replace a stored record that could not be read, and may be from a newer Snackscan.'),
    failed: t('The browser’s storage did not respond. Try again, or reload the page.'),
  };
  return messages[problem];
}

export function notSaved(t: Translator, problem: StorageProblem): string {
  return `${t('Not saved.')} ${storageMessage(t, problem)}`;
}

export function unreadableMessage(t: Translator, count: number): string {
  return t(
    '{count, plural, one {{n} stored record is} other {{n} stored records are}} damaged and could not be read. The rest is intact.',
    { count },
  );
}

export function outageMessage(t: Translator, { service, reason }: Outage): string {
  const messages: Record<OutageReason, string> = {
    offline: t('This device is offline.'),
    unreachable: t(
      'No reply came from {service}. It may be busy or limiting requests, or the connection may be poor.',
      { service },
    ),
    'timed-out': t('{service} took too long to answer.', { service }),
    throttled: t('{service} is busy and is limiting requests.', { service }),
    'held-back': t('Snackscan is waiting, so as not to send {service} too many requests.', { service }),
    'server-error': t('{service} had an error.', { service }),
    refused: t('{service} refused the request.', { service }),
    malformed: t('{service} sent a reply that Snackscan cannot read.', { service }),
    'too-large': t('{service} sent a reply that is too large, over 5 MB.', { service }),
    cancelled: t('The request was cancelled.'),
  };
  return messages[reason];
}

export function headlineOf(t: Translator, lookup: Lookup | undefined): string {
  if (!lookup) return t('Looking it up…');
  if (lookup.kind === 'unavailable') return t('Could not reach {service}', { service: lookup.outage.service });
  if (lookup.kind === 'not-found') return t('Product not found');
  return lookup.kind === 'not-food' ? t('Not a food') : t('Calories unknown');
}

export function codeMessage(t: Translator, problem: CodeProblem): string {
  switch (problem.kind) {
    case 'empty':
      return t('Type the digits under the bars.');
    case 'too-long':
      return t('That is too long for a product code: the limit is {limit} characters.', {
        limit: t.number(MAX_CODE_TEXT),
      });
    case 'not-a-code':
      return t('That holds no product number. Type the digits under the bars.');
    case 'length':
      return t(
        'That has {count, plural, one {{n} digit} other {{n} digits}}, and a product code has 8, 12, 13 or 14, ending in a check digit. Include the small digits at both ends.',
        { count: problem.digits },
      );
    case 'check-digit':
      return t('The check digit does not match, so one of the digits is wrong. Compare them with the pack.');
  }
}
