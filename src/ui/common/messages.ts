import { type CodeProblem, MAX_CODE_TEXT } from '../../domain/code-input';
import type { Lookup, Outage, OutageReason } from '../../domain/lookup';
import type { StorageProblem } from '../../ports/storage';
import { counted, formatNumber } from './format';

export const STORAGE_MESSAGES: Record<StorageProblem, string> = {
  blocked: 'This browser is blocking storage for this site. Allow site data, or leave private browsing.',
  full: 'The storage on this device is full. Free some space and try again.',
  unreadable: 'It would replace a stored record that could not be read, and may be from a newer Snackscan.',
  failed: 'The browser’s storage did not respond. Try again, or reload the page.',
};

export function notSaved(problem: StorageProblem): string {
  return `Not saved. ${STORAGE_MESSAGES[problem]}`;
}

export function unreadableMessage(count: number): string {
  return `${counted(count, 'stored record is', 'stored records are')} damaged and could not be read. The rest is intact.`;
}

export function outageMessage({ service, reason }: Outage): string {
  const messages: Record<OutageReason, string> = {
    offline: 'This device is offline.',
    unreachable: `No reply came from ${service}. It may be busy or limiting requests, or the connection may be poor.`,
    'timed-out': `${service} took too long to answer.`,
    throttled: `${service} is busy and is limiting requests.`,
    'held-back': `Snackscan is waiting, so as not to send ${service} too many requests.`,
    'server-error': `${service} had an error.`,
    refused: `${service} refused the request.`,
    malformed: `${service} sent a reply that Snackscan cannot read.`,
    'too-large': `${service} sent a reply that is too large, over 5 MB.`,
    cancelled: 'The request was cancelled.',
  };
  return messages[reason];
}

export function headlineOf(lookup: Lookup | undefined): string {
  if (!lookup) return 'Looking it up…';
  if (lookup.kind === 'unavailable') return `Could not reach ${lookup.outage.service}`;
  if (lookup.kind === 'not-found') return 'Product not found';
  return lookup.kind === 'not-food' ? 'Not a food' : 'Calories unknown';
}

export function codeMessage(problem: CodeProblem): string {
  switch (problem.kind) {
    case 'empty':
      return 'Type the digits under the bars.';
    case 'too-long':
      return `That is too long for a product code: the limit is ${formatNumber(MAX_CODE_TEXT)} characters.`;
    case 'not-a-code':
      return 'That holds no product number. Type the digits under the bars.';
    case 'length':
      return `That has ${counted(problem.digits, 'digit')}, and a product code has 8, 12, 13 or 14, ending in a check digit. Include the small digits at both ends.`;
    case 'check-digit':
      return 'The check digit does not match, so one of the digits is wrong. Compare them with the pack.';
  }
}
