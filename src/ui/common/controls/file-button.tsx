import type { ChangeEvent, PropsWithChildren, ReactNode } from 'react';

export function FileButton({
  accept,
  onFile,
  children,
}: PropsWithChildren<{ accept: string; onFile: (file: File) => void }>): ReactNode {
  function onChange({ currentTarget: input }: ChangeEvent<HTMLInputElement>): void {
    const file = input.files?.[0];
    // Otherwise choosing the same file again would do nothing.
    input.value = '';
    if (file) onFile(file);
  }

  return (
    <label className="button file-button">
      {children}
      <input type="file" accept={accept} onChange={onChange} />
    </label>
  );
}
