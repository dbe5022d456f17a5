// What the tests of the scan screen share.
import type { ComponentProps, ReactNode } from 'react';
import { type Locator, page, userEvent } from 'vitest/browser';
import { useRoute } from 'wouter';
import { ScanScreen } from '../src/ui/scan/scan-screen';
import { fakePorts, show } from './screens';
import { UNKNOWN } from './snacks';

type ScanProps = Omit<ComponentProps<typeof ScanScreen>, 'digits'>;

export const card = (): Locator => page.getByRole('article', { name: 'Product' });
export const cardText = (): string | null => card().element().textContent;
export const codeField = (): Locator => page.getByRole('textbox', { name: 'Barcode' });

function Scan(props: ScanProps): ReactNode {
  return <ScanScreen {...props} digits={useRoute('/product/:digits')[1]?.digits} />;
}

export function open(ports: ScanProps, code?: string): ReturnType<typeof show> {
  return show(<Scan {...ports} />, code ? `/product/${code}` : '/');
}

export async function openRecord(
  record: object | undefined,
  { code = UNKNOWN, watched = [] }: { code?: string; watched?: string[] } = {},
): Promise<void> {
  const ports = fakePorts();
  if (record) ports.outside.products.set(code, record);
  await open({ ...ports, settings: { ...ports.settings, allergens: watched } }, code);
}

export async function enter(code: string): Promise<void> {
  await codeField().fill(code);
  await userEvent.keyboard('{Enter}');
}
